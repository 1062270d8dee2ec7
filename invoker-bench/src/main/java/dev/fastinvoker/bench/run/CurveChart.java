package dev.fastinvoker.bench.run;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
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

/** Draws other ways' total time over ours against the uses, in a panel for each JDK. */
final class CurveChart {
  private static final int WIDTH = 460;
  private static final int HEIGHT = 400;

  private CurveChart() {}

  private record Line(String label, Curve curve, String competitor) {}

  /** Draws a line for each job: the framework's or the JDK's own way to do it. */
  static String ofJobs(List<Curve> curves) {
    return svg(
        curves.stream().map(c -> new Line(c.job.name(), c, ApplicationJob.STOCK)).toList(),
        "uses of each of 200 types",
        "total time without Fast Invoker, over that with it");
  }

  /** Draws a line for each competitor in one job of plain calls. */
  static String ofCalls(List<Curve> curves) {
    List<Line> lines = new ArrayList<>();
    for (Curve curve : curves) {
      curve.competitors().stream()
          .filter(name -> !name.equals(Race.OURS))
          .forEach(name -> lines.add(new Line(Labels.competitor(name), curve, name)));
    }
    return svg(lines, "calls of each of 2,000 members", "total time over that of Invokers.lazy");
  }

  private static String svg(List<Line> lines, String across, String up) {
    List<Jdk> jdks = lines.stream().map(line -> line.curve.jdk).distinct().toList();
    SVGGraphics2D canvas = new SVGGraphics2D(Math.max(1, WIDTH * jdks.size()), HEIGHT);
    canvas.setDefsKeyPrefix("d");
    for (Jdk jdk : jdks) {
      panel(lines.stream().filter(line -> line.curve.jdk.equals(jdk)).toList(), across, up)
          .draw(canvas, new Rectangle(WIDTH * jdks.indexOf(jdk), 0, WIDTH, HEIGHT));
    }
    return canvas.getSVGDocument();
  }

  private static JFreeChart panel(List<Line> lines, String across, String up) {
    XYSeriesCollection all = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    for (Line line : lines) {
      XYSeries series = new XYSeries(line.label);
      for (int uses : line.curve.points()) {
        series.add(uses, line.curve.ratio(line.competitor, uses));
      }
      renderer.setSeriesPaint(all.getSeriesCount(), Charts.colour(all.getSeriesCount()));
      renderer.setSeriesStroke(all.getSeriesCount(), new BasicStroke(2));
      all.addSeries(series);
    }
    LogAxis ratios = axis(up, 2);
    ratios.setRange(1 / 20.0, 40);
    XYPlot plot = new XYPlot(all, axis(across, 10), ratios, renderer);
    plot.addRangeMarker(new ValueMarker(1, Color.BLACK, new BasicStroke(1)));
    plot.setOutlineVisible(false);
    JFreeChart chart =
        new JFreeChart(
            "JDK " + lines.get(0).curve.jdk.version(),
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
