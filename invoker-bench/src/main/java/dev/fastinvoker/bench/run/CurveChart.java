package dev.fastinvoker.bench.run;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.svg.SVGGraphics2D;

/** Draws our time over stock's against uses: a line for each job, and a panel for each JDK. */
final class CurveChart {
  private static final int WIDTH = 460;
  private static final int HEIGHT = 400;

  private CurveChart() {}

  static String svg(List<Curve> curves) {
    List<Jdk> jdks = curves.stream().map(curve -> curve.jdk).distinct().toList();
    SVGGraphics2D canvas = new SVGGraphics2D(WIDTH * jdks.size(), HEIGHT);
    canvas.setDefsKeyPrefix("d");
    for (Jdk jdk : jdks) {
      panel(curves.stream().filter(curve -> curve.jdk.equals(jdk)).toList())
          .draw(canvas, new Rectangle(WIDTH * jdks.indexOf(jdk), 0, WIDTH, HEIGHT));
    }
    return canvas.getSVGDocument();
  }

  private static JFreeChart panel(List<Curve> curves) {
    XYSeriesCollection lines = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    for (Curve curve : curves) {
      XYSeries line = new XYSeries(curve.job);
      curve.points().forEach(uses -> line.add(uses.doubleValue(), curve.ratio(Race.OURS, uses)));
      renderer.setSeriesPaint(lines.getSeriesCount(), Charts.colour(lines.getSeriesCount()));
      renderer.setSeriesStroke(lines.getSeriesCount(), new BasicStroke(2));
      lines.addSeries(line);
    }
    LogAxis ratios = axis("our total time over stock's (lower is better)", 2);
    ratios.setRange(1 / 40.0, 20);
    XYPlot plot = new XYPlot(lines, axis("uses of each of 200 types", 10), ratios, renderer);
    plot.addRangeMarker(new ValueMarker(1, Color.BLACK, new BasicStroke(1)));
    plot.setOutlineVisible(false);
    JFreeChart chart =
        new JFreeChart(
            "JDK " + curves.get(0).jdk.version(),
            new Font(Font.SANS_SERIF, Font.BOLD, 14),
            plot,
            true);
    chart.setBackgroundPaint(Color.WHITE);
    return chart;
  }

  private static LogAxis axis(String label, int base) {
    LogAxis axis = new LogAxis(label);
    axis.setBase(base);
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }
}
