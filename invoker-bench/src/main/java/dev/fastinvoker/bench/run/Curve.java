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

  final String job;
  final String mix;
  final Jdk jdk;
  private final Map<String, NavigableMap<Integer, List<Total>>> totals = new LinkedHashMap<>();
  private final Map<Integer, String> checksums = new TreeMap<>();

  Curve(String job, String mix, Jdk jdk) {
    this.job = job;
    this.mix = mix;
    this.jdk = jdk;
  }

  /** Takes a line that the application has printed. */
  void add(String competitor, String line) {
    String[] cells = line.split(" ", -1);
    int uses = Integer.parseInt(cells[1]);
    if (!checksums.computeIfAbsent(uses, first -> cells[5]).equals(cells[5])) {
      throw new IllegalStateException(competitor + " disagrees with the others on " + job);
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

  /** Returns a competitor's time over stock's: the median of the ratios within each round. */
  double ratio(String competitor, int uses) {
    List<Total> own = at(competitor, uses);
    List<Total> stock = at("stock", uses);
    return Race.median(
        IntStream.range(0, Math.min(own.size(), stock.size()))
            .mapToObj(round -> own.get(round).nanos() / stock.get(round).nanos())
            .toList());
  }

  static String markdown(List<Curve> curves) {
    StringBuilder text =
        new StringBuilder(
            """
        # An application of 200 types

        Each cell has a competitor's total time over stock's, so below 1 it is ahead; and its total
        time, metaspace and classes loaded. The last column is the mean time of a use in the last stretch.
        """);
    curves.stream().filter(curve -> !curve.totals.isEmpty()).forEach(curve -> curve.appendTo(text));
    return text.toString();
  }

  private void appendTo(StringBuilder text) {
    text.append("\n## %s, %s, JDK %s\n\n| uses of each |".formatted(job, mix, jdk.version()));
    points().forEach(uses -> text.append(' ').append(uses).append(" |"));
    text.append(" a late use |\n|---|---|").append("---|".repeat(points().size())).append('\n');
    totals.forEach(
        (competitor, own) -> {
          text.append("| ").append(competitor).append(" |");
          for (int uses : points()) {
            text.append(
                String.format(
                    Locale.ROOT,
                    " **%.2f** %.0f ms, %.1f MB, %.0f |",
                    ratio(competitor, uses),
                    median(competitor, uses, Total::nanos) / 1e6,
                    median(competitor, uses, Total::metaspace) / 1e6,
                    median(competitor, uses, Total::classes)));
          }
          int last = own.lastKey();
          Integer before = own.lowerKey(last);
          text.append(
              before == null
                  ? " |\n"
                  : String.format(
                      Locale.ROOT,
                      " %.0f ns |\n",
                      (at(competitor, last).get(0).nanos() - at(competitor, before).get(0).nanos())
                          / (200.0 * (last - before))));
        });
  }
}
