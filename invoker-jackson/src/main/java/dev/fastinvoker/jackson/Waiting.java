package dev.fastinvoker.jackson;

import dev.fastinvoker.Warmup;

/**
 * Keeps one job on one type with Jackson's own code until it pays for a class. The count is shared
 * by all mappers. Threads race harmlessly here.
 */
final class Waiting {
  /**
   * The JDK makes a class for each member: reflection after 15 calls on JDK 17, and a method handle
   * after 127. One class for the whole type, made just before, costs less than those.
   */
  private static final int THRESHOLD = Runtime.version().feature() < 18 ? 15 : 100;

  private final Warmup warmup;

  /** Takes whether a member may be refused, which is then found out at the first use. */
  Waiting(Class<?> type, String job, boolean doubtful) {
    this.warmup = Warmup.of(type, job, doubtful ? 0 : THRESHOLD);
  }

  /** Counts a use, and returns whether to generate now. */
  boolean isOver() {
    return warmup.use();
  }

  /** Waits again, after a class could not be defined. */
  void postpone() {
    warmup.postpone();
  }
}
