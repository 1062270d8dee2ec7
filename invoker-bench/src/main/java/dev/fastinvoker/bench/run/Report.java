package dev.fastinvoker.bench.run;

import dev.fastinvoker.bench.suites.cold.ColdStart;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes races as Markdown: one table for each suite. */
final class Report {
  private Report() {}

  static String markdown(List<Race> races, int rounds) {
    StringBuilder text = new StringBuilder();
    text.append(
        """
        # Benchmark report

        %d processors, %s on %s; rounds: %d.

        "ours" is the median of the rounds, with the bytes that a call allocates. Each other column is that competitor's
        figure divided by ours, so above 1 we are ahead, with a 95%% confidence interval. A tie is an interval that holds 1.
        """
            .formatted(
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                rounds));
    bySuite(races)
        .forEach(
            (suite, rows) ->
                text.append("\n## ")
                    .append(suite.label())
                    .append(": ")
                    .append(suite.title)
                    .append("\n\n")
                    .append(table(rows)));
    return text.append(breakEven(races)).toString();
  }

  static Map<Suite, List<Race>> bySuite(List<Race> races) {
    return races.stream()
        .collect(Collectors.groupingBy(race -> race.suite, TreeMap::new, Collectors.toList()));
  }

  static List<String> others(List<Race> races) {
    return races.stream()
        .flatMap(race -> race.figures.keySet().stream().sorted())
        .distinct()
        .filter(name -> !name.equals(Race.OURS))
        .toList();
  }

  private static String table(List<Race> races) {
    List<String> others = others(races);
    StringBuilder text = new StringBuilder("| case | JDK | ours |");
    others.forEach(name -> text.append(' ').append(name).append(" |"));
    text.append("\n|---|---|---|").append("---|".repeat(others.size())).append('\n');
    for (Race race : races) {
      text.append("| ")
          .append(race.name)
          .append(" | ")
          .append(race.jdk.version())
          .append(" | ")
          .append(figure(race, Race.OURS))
          .append(" |");
      for (String other : others) {
        Ratio ratio = race.ratio(other);
        text.append(' ')
            .append(ratio != null ? ratio.toString() : figure(race, other))
            .append(" |");
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String figure(Race race, String competitor) {
    List<Double> bytes = race.bytesPerCall.get(competitor);
    return !race.figures.containsKey(competitor)
        ? ""
        : Ratio.number(race.median(competitor))
            + " "
            + race.unit
            + (bytes == null ? "" : ", " + Math.round(Race.median(bytes)) + " B");
  }

  /** Divides what one more invoker costs to make by what each of its calls saves. */
  private static String breakEven(List<Race> races) {
    StringBuilder rows = new StringBuilder();
    for (Race cold : races) {
      for (Race hot : races) {
        if (cold.suite == Suite.COLD
            && cold.name.equals(ColdStart.NEXT + 1000)
            && hot.suite == Suite.TARGETS
            && hot.name.matches("1-polluted|16")
            && hot.jdk.equals(cold.jdk)
            && hot.unit.equals("ns")) {
          rows.append(
              "| %s | %s | %s | %s |\n"
                  .formatted(
                      hot.name,
                      hot.jdk.version(),
                      calls(cold, hot, "reflection"),
                      calls(cold, hot, "handle")));
        }
      }
    }
    return rows.isEmpty()
        ? ""
        : "\n## Calls after which generation has paid for itself\n\n| case | JDK | reflection | handle |\n|---|---|---|---|\n"
            + rows;
  }

  private static String calls(Race cold, Race hot, String other) {
    double extraNanos = 1000 * (cold.median(Race.OURS) - cold.median(other));
    double savedNanos = hot.median(other) - hot.median(Race.OURS);
    if (Double.isNaN(savedNanos)) {
      return "";
    }
    return savedNanos <= 0
        ? "never"
        : String.format(
            Locale.ROOT, "%,d", Math.max(0, Math.round(extraNanos / savedNanos / 1000)) * 1000);
  }
}
