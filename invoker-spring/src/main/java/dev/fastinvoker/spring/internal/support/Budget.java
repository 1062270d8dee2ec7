package dev.fastinvoker.spring.internal.support;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** How many classes a job may get, which is not forgotten with a weak cache. */
public final class Budget {
  /** Callers may compute lists of names or columns, so only the first few of a job get a class. */
  public static final int MOST_VARIANTS = 8;

  /** It holds JDK types alone, so it keeps no loader alive in either direction. */
  private static final class Variants extends ClassValue<Map<String, Set<String>>> {
    static final Variants ADMITTED = new Variants();

    @Override
    protected Map<String, Set<String>> computeValue(Class<?> type) {
      return new HashMap<>();
    }
  }

  private Budget() {}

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
