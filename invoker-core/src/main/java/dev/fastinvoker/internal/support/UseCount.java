package dev.fastinvoker.internal.support;

import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The one judge of "hot": it counts uses until they pay for a generated class. Threads race
 * harmlessly, since a lost count only delays the switch.
 */
public final class UseCount {
  /** It holds JDK types alone, so it keeps no loader alive in either direction. */
  private static final class Shared extends ClassValue<ConcurrentHashMap<String, int[]>> {
    static final Shared COUNTS = new Shared();

    @Override
    protected ConcurrentHashMap<String, int[]> computeValue(Class<?> type) {
      return new ConcurrentHashMap<>(4);
    }
  }

  /** Each failed try may cost a full garbage collection. */
  private static final int USES_BETWEEN_TRIES = 50_000;

  private final int[] uses;
  private final int threshold;

  private UseCount(int[] uses, int usualThreshold) {
    this.uses = uses;
    this.threshold = Settings.threshold(usualThreshold);
  }

  /** Returns a count of its own. */
  public static UseCount alone(int usualThreshold) {
    return new UseCount(new int[1], usualThreshold);
  }

  /** Returns the count that all share who do this job on this class. */
  public static UseCount shared(Class<?> type, String job, int usualThreshold) {
    ConcurrentHashMap<String, int[]> jobs = Shared.COUNTS.get(type);
    int[] known = jobs.get(job);
    if (known == null) {
      int[] first = new int[1];
      known = Objects.requireNonNullElse(jobs.putIfAbsent(job, first), first);
    }
    return new UseCount(known, usualThreshold);
  }

  /** Counts a use, and returns whether it and all later ones should run generated code. */
  public boolean use() {
    int before = uses[0];
    if (before >= threshold) {
      return !Settings.NATIVE_IMAGE;
    }
    uses[0] = before + 1;
    return false;
  }

  /** Returns whether the count is half way, so that it may share a class that is being made. */
  public boolean isWarm() {
    return uses[0] >= threshold / 2;
  }

  /** Starts another wait, after a class could not be defined. */
  public void postpone() {
    uses[0] = threshold - USES_BETWEEN_TRIES;
  }
}
