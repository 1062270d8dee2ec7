package dev.fastinvoker.bench.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One case on one JDK: each competitor's figure in each round. */
final class Race {
  static final String OURS = "ours";

  final Suite suite;
  final Jdk jdk;
  final String name;
  final Map<String, List<Double>> figures = new LinkedHashMap<>();
  final Map<String, List<Double>> bytesPerCall = new HashMap<>();
  String unit = "";

  Race(Suite suite, Jdk jdk, String name) {
    this.suite = suite;
    this.jdk = jdk;
    this.name = name;
  }

  void add(String competitor, double figure, String figureUnit) {
    figures.computeIfAbsent(competitor, c -> new ArrayList<>()).add(figure);
    unit = figureUnit;
  }

  double median(String competitor) {
    return median(figures.getOrDefault(competitor, List.of()));
  }

  /** Returns NaN if there are no values. */
  static double median(Collection<Double> values) {
    double[] sorted = values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** Returns a competitor's figure divided by ours, or null unless both ran. */
  @Nullable Ratio ratio(String competitor) {
    List<Double> theirs = figures.get(competitor);
    List<Double> ours = figures.get(OURS);
    return theirs == null || ours == null ? null : Ratio.of(theirs, ours);
  }
}
