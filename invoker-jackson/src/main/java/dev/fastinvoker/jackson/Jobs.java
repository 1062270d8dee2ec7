package dev.fastinvoker.jackson;

import dev.fastinvoker.Warmup;

/** The warm-ups of this module, whose counts all mappers share. */
final class Jobs {
  static final String READING = "reading";
  static final String WRITING = "writing";
  static final String CREATING = "creating";

  private Jobs() {}

  static Warmup warmup(Class<?> type, String job) {
    return Warmup.of(type, "Jackson 2 " + job);
  }
}
