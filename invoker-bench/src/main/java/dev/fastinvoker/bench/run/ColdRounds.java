package dev.fastinvoker.bench.run;

import dev.fastinvoker.bench.suites.ColdStart;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Runs the cold-start program in new JVMs, the competitors in turn. */
final class ColdRounds {
  /** Each competitor's JVM option and argument. */
  private static final Map<String, List<String>> COMPETITORS = new TreeMap<>();

  static {
    ColdStart.MEANS.forEach(
        means -> COMPETITORS.put(means, List.of("-Ddev.fastinvoker.route=direct", means)));
    COMPETITORS.put("oursOnHandle", List.of("-Ddev.fastinvoker.route=constant-handle", Race.OURS));
  }

  private final Jdk jdk;
  private final Map<String, Race> races = new LinkedHashMap<>();
  private int runs;

  ColdRounds(Jdk jdk) {
    this.jdk = jdk;
  }

  void run() {
    List<String> order = new ArrayList<>(COMPETITORS.keySet());
    Collections.rotate(order, runs++);
    for (String competitor : order) {
      List<String> how = Objects.requireNonNull(COMPETITORS.get(competitor));
      String output =
          Jdk.output(
              List.of(
                  jdk.java().toString(),
                  how.get(0),
                  "-cp",
                  System.getProperty("java.class.path"),
                  ColdStart.class.getName(),
                  how.get(1)));
      output
          .lines()
          .map(line -> line.split("\t", -1))
          .filter(cells -> cells.length == 3)
          .forEach(
              cells ->
                  races
                      .computeIfAbsent(cells[0], name -> new Race(Suite.COLD, jdk, name))
                      .add(competitor, Double.parseDouble(cells[2]), cells[1]));
    }
  }

  Collection<Race> races() {
    return races.values();
  }
}
