package dev.fastinvoker.jackson3;

import dev.fastinvoker.Warmup;

/** The warm-ups of this module, whose counts all mappers share. */
final class Jobs {
  static final String READING = "reading";
  static final String WRITING = "writing";
  static final String CREATING = "creating";

  /**
   * Jackson 3 calls through method handles, for which every JDK makes a class at the 128th call.
   * One class for the whole type, made just before, costs less than those.
   */
  private static final int THRESHOLD = 100;

  private Jobs() {}

  static Warmup warmup(Class<?> type, String job) {
    return Warmup.of(type, "Jackson 3 " + job, THRESHOLD);
  }
}
