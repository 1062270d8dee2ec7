package dev.fastinvoker.bench.run;

import dev.fastinvoker.bench.suites.cold.ColdAccessors;
import dev.fastinvoker.bench.suites.cold.ColdModels;
import dev.fastinvoker.bench.suites.cold.ColdStart;
import dev.fastinvoker.bench.suites.cold.ColdSubclasses;
import dev.fastinvoker.bench.suites.cold.Crowds;
import dev.fastinvoker.bench.suites.cold.Lifetimes;
import dev.fastinvoker.bench.suites.functions.Subclassing;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the cold-start programs in new JVMs, the competitors in turn. */
final class ColdRounds {
  /** One JVM: a competitor's name in the report, its route, and the program with its argument. */
  private record Start(String competitor, String route, Class<?> program, String means) {}

  private static final List<Start> STARTS = new ArrayList<>();

  static {
    add(ColdStart.class, ColdStart.MEANS);
    STARTS.add(new Start("oursOnHandle", "constant-handle", ColdStart.class, Race.OURS));
    add(ColdModels.class, ColdModels.MEANS);
    add(ColdAccessors.class, ColdAccessors.MEANS);
    add(ColdSubclasses.class, Subclassing.MEANS);
    add(Lifetimes.class, ColdStart.MEANS);
    add(Crowds.class, List.of(Race.OURS));
  }

  private static void add(Class<?> program, List<String> competitors) {
    competitors.forEach(means -> STARTS.add(new Start(means, "direct", program, means)));
  }

  private final Jdk jdk;
  private final Map<String, Race> races = new LinkedHashMap<>();
  private final List<Start> order;

  ColdRounds(Jdk jdk, Request request) {
    this.order = new ArrayList<>(STARTS);
    order.removeIf(start -> !request.includes(start.program().getName()));
    this.jdk = jdk;
  }

  boolean isEmpty() {
    return order.isEmpty();
  }

  void run() {
    for (Start start : order) {
      String output =
          Jdk.output(
              List.of(
                  jdk.java().toString(),
                  "-Ddev.fastinvoker.route=" + start.route(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  start.program().getName(),
                  start.means()));
      output
          .lines()
          .map(line -> line.split("\t", -1))
          .filter(cells -> cells.length == 3)
          .forEach(
              cells ->
                  races
                      .computeIfAbsent(cells[0], name -> new Race(Suite.COLD, jdk, name))
                      .add(start.competitor(), Double.parseDouble(cells[2]), cells[1]));
    }
    Collections.rotate(order, 1);
  }

  Collection<Race> races() {
    return races.values();
  }
}
