package dev.fastinvoker.bench.run;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * The geometric mean of the ratios within each round, with its 95% confidence interval. Pairing by
 * round cancels the drift that hits both competitors. With one round the bounds are NaN.
 */
record Ratio(double value, double low, double high) {
  static Ratio of(List<Double> numerators, List<Double> denominators) {
    SummaryStatistics logs = new SummaryStatistics();
    for (int i = 0; i < Math.min(numerators.size(), denominators.size()); i++) {
      logs.addValue(Math.log(numerators.get(i) / denominators.get(i)));
    }
    double rounds = (double) logs.getN();
    double margin =
        rounds < 2
            ? Double.NaN
            : new TDistribution(rounds - 1).inverseCumulativeProbability(0.975)
                * logs.getStandardDeviation()
                / Math.sqrt(rounds);
    return new Ratio(
        Math.exp(logs.getMean()),
        Math.exp(logs.getMean() - margin),
        Math.exp(logs.getMean() + margin));
  }

  boolean isTie() {
    return low <= 1 && 1 <= high;
  }

  @Override
  public String toString() {
    return number(value)
        + (Double.isNaN(low)
            ? " (one round)"
            : " (" + number(low) + "–" + number(high) + ")" + (isTie() ? " tie" : ""));
  }

  /** Formats a figure with about three digits. */
  static String number(double figure) {
    return String.format(
        Locale.ROOT, figure >= 100 ? "%.0f" : figure >= 10 ? "%.1f" : "%.2f", figure);
  }
}
