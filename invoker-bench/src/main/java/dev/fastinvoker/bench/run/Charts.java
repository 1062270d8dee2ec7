package dev.fastinvoker.bench.run;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.svg.SVGGraphics2D;

/** Draws one suite's races on one JDK as bars of cost relative to ours. */
final class Charts {
  private static final int WIDTH = 760;
  private static final int BAR = 15;

  /** Colours that readers with colour blindness can tell apart; the first is ours. */
  private static final int[] COLOURS = {
    0x0072B2, 0x999999, 0xE69F00, 0x009E73, 0xD55E00, 0xCC79A7, 0x56B4E9
  };

  private Charts() {}

  static Color colour(int series) {
    return new Color(COLOURS[series % COLOURS.length]);
  }

  static String svg(String title, List<Race> races) {
    DefaultCategoryDataset bars = new DefaultCategoryDataset();
    for (Race race : races) {
      bars.addValue(1, Labels.competitor(Race.OURS), Labels.of(race));
      for (String other : Report.others(races)) {
        Ratio ratio = race.ratio(other);
        bars.addValue(
            ratio == null ? null : (Number) ratio.value(),
            Labels.competitor(other),
            Labels.of(race));
      }
    }
    NumberAxis axis = new NumberAxis("cost relative to Fast Invoker (shorter is better)");
    axis.setUpperMargin(0.15);
    CategoryAxis cases = new CategoryAxis();
    cases.setLowerMargin(0.01);
    cases.setUpperMargin(0.01);
    cases.setMaximumCategoryLabelWidthRatio(0.22f);
    cases.setMaximumCategoryLabelLines(3);
    CategoryPlot plot = new CategoryPlot(bars, cases, axis, renderer(races));
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setOutlineVisible(false);
    plot.setRangeGridlinesVisible(false);
    JFreeChart chart = new JFreeChart(title, new Font(Font.SANS_SERIF, Font.BOLD, 14), plot, true);
    chart.setBackgroundPaint(Color.WHITE);

    int height = 120 + bars.getColumnCount() * (bars.getRowCount() + 1) * BAR;
    SVGGraphics2D canvas = new SVGGraphics2D(WIDTH, height);
    canvas.setDefsKeyPrefix("d");
    chart.draw(canvas, new Rectangle(WIDTH, height));
    return canvas.getSVGDocument();
  }

  private static BarRenderer renderer(List<Race> races) {
    BarRenderer renderer = new BarRenderer();
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setItemMargin(0.05);
    for (int i = 0; i < COLOURS.length; i++) {
      renderer.setSeriesPaint(i, colour(i));
    }
    renderer.setDefaultItemLabelsVisible(true);
    renderer.setDefaultPositiveItemLabelPosition(
        new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
    renderer.setDefaultItemLabelGenerator(
        new StandardCategoryItemLabelGenerator() {
          private static final long serialVersionUID = 1L;

          @Override
          public String generateLabel(CategoryDataset bars, int row, int column) {
            Race race = races.get(column);
            Ratio ratio = row == 0 ? null : race.ratio(Report.others(races).get(row - 1));
            return ratio == null
                ? Ratio.number(race.median(Race.OURS)) + " " + race.unit
                : Ratio.number(ratio.value()) + "×" + (ratio.isTie() ? " (tie)" : "");
          }
        });
    return renderer;
  }
}
