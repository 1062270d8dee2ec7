package dev.fastinvoker.bench.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One job of the application benchmark in one mix on one JDK: each competitor's totals by uses. */
final class Curve {
  private record Total(double nanos, double metaspace, double classes) {}

  final ApplicationJob job;
  final String mix;
  final Jdk jdk;
  private final Map<String, NavigableMap<Integer, List<Total>>> totals = new LinkedHashMap<>();
  private final Map<Integer, String> checksums = new TreeMap<>();

  Curve(ApplicationJob job, String mix, Jdk jdk) {
    this.job = job;
    this.mix = mix;
    this.jdk = jdk;
  }

  /** Takes a line that the application has printed. */
  void add(String competitor, String line) {
    String[] cells = line.split(" ", -1);
    int uses = Integer.parseInt(cells[1]);
    if (!checksums.computeIfAbsent(uses, first -> cells[5]).equals(cells[5])) {
      throw new IllegalStateException(competitor + " disagrees with the others on " + job.name());
    }
    totals
        .computeIfAbsent(competitor, name -> new TreeMap<>())
        .computeIfAbsent(uses, point -> new ArrayList<>())
        .add(
            new Total(
                Double.parseDouble(cells[2]),
                Double.parseDouble(cells[3]),
                Double.parseDouble(cells[4])));
  }

  Set<Integer> points() {
    return checksums.keySet();
  }

  private List<Total> at(String competitor, int uses) {
    return totals
        .getOrDefault(competitor, Collections.emptyNavigableMap())
        .getOrDefault(uses, List.of());
  }

  private double median(String competitor, int uses, Function<Total, Double> figure) {
    return Race.median(at(competitor, uses).stream().map(figure).toList());
  }

  Set<String> competitors() {
    return totals.keySet();
  }

  /** Returns a competitor's time over ours: the median of the ratios within each round. */
  double ratio(String competitor, int uses) {
    return ratio(nanos(competitor, uses), nanos(Race.OURS, uses));
  }

  private static double ratio(List<Double> theirs, List<Double> ours) {
    return Race.median(
        IntStream.range(0, Math.min(theirs.size(), ours.size()))
            .mapToObj(round -> theirs.get(round) / ours.get(round))
            .toList());
  }

  private List<Double> nanos(String competitor, int uses) {
    return at(competitor, uses).stream().map(Total::nanos).toList();
  }

  /** Returns for each round the mean time of a use, or of a plain call, in the last stretch. */
  private List<Double> lateNanos(String competitor) {
    List<Integer> points = List.copyOf(points());
    if (points.size() < 2) {
      return List.of();
    }
    int last = points.get(points.size() - 1);
    int before = points.get(points.size() - 2);
    double count = (job.isPlainCall() ? 2_000.0 : 200.0) * (last - before);
    List<Double> ends = nanos(competitor, last);
    List<Double> starts = nanos(competitor, before);
    return IntStream.range(0, ends.size())
        .mapToObj(round -> (ends.get(round) - starts.get(round)) / count)
        .toList();
  }

  static String markdown(List<Curve> curves) {
    StringBuilder text =
        new StringBuilder(
            """
        # An application of 200 types

        Each cell has a competitor's total time over ours, so above 1 we are ahead; and its total time,
        metaspace and classes loaded. The last column is the mean time of a use in the last stretch.
        The plain calls go to 2,000 members, "ours" is Invokers.lazy, and a use is one call.
        """);
    curves.stream().filter(curve -> !curve.totals.isEmpty()).forEach(curve -> curve.appendTo(text));
    return text.toString();
  }

  private void appendTo(StringBuilder text) {
    text.append(
        "\n## %s, %s, JDK %s\n\n| uses of each |".formatted(job.name(), mix, jdk.version()));
    points().forEach(uses -> text.append(' ').append(uses).append(" |"));
    text.append(" a late use |\n|---|---|").append("---|".repeat(points().size())).append('\n');
    for (String competitor : competitors()) {
      text.append("| ").append(competitor).append(" |");
      for (int uses : points()) {
        text.append(
            String.format(
                Locale.ROOT,
                " **%.2f** %.0f ms, %.2f MB, %.0f |",
                ratio(competitor, uses),
                median(competitor, uses, Total::nanos) / 1e6,
                median(competitor, uses, Total::metaspace) / 1e6,
                median(competitor, uses, Total::classes)));
      }
      List<Double> late = lateNanos(competitor);
      text.append(
          late.isEmpty()
              ? " |\n"
              : String.format(
                  Locale.ROOT,
                  " **%.2f** %.1f ns |\n",
                  ratio(late, lateNanos(Race.OURS)),
                  Race.median(late)));
    }
  }
}
