package dev.fastinvoker.spring.internal.support;

import dev.fastinvoker.Warmup;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** When a job gets a class, and how many it may get. Neither is forgotten with a weak cache. */
public final class Budget {
  /**
   * Spring calls by reflection, which makes a class for each member: after 15 calls on JDK 17, and
   * after 127 on newer ones. One class for the whole type, made just before, costs less than those.
   */
  private static final int THRESHOLD = Runtime.version().feature() < 18 ? 15 : 100;

  /** Spring still maps the first row of each list of columns, which must fit below that limit. */
  private static final int WATCHED_ROWS = 3;

  /** Callers may compute lists of names or columns, so only the first few of a job get a class. */
  private static final int MOST_VARIANTS = 8;

  /** It holds JDK types alone, so it keeps no loader alive in either direction. */
  private static final class Variants extends ClassValue<Map<String, Set<String>>> {
    static final Variants ADMITTED = new Variants();

    @Override
    protected Map<String, Set<String>> computeValue(Class<?> type) {
      return new HashMap<>();
    }
  }

  private Budget() {}

  public static Warmup warmup(Class<?> type, String job) {
    return Warmup.of(type, job, THRESHOLD);
  }

  public static Warmup rowWarmup(Class<?> type) {
    return Warmup.of(type, "rows", THRESHOLD - WATCHED_ROWS);
  }

  /** Returns whether one variant of a job may have a class. */
  public static boolean admits(Class<?> type, String job, String variant) {
    Map<String, Set<String>> jobs = Variants.ADMITTED.get(type);
    synchronized (jobs) {
      jobs.putIfAbsent(job, new HashSet<>());
      Set<String> admitted = Objects.requireNonNull(jobs.get(job));
      return admitted.contains(variant)
          || (admitted.size() < MOST_VARIANTS && admitted.add(variant));
    }
  }
}
