package dev.fastinvoker.spring.internal.row;

import dev.fastinvoker.Warmup;

/** Which of Spring's mappers is being stood in for. */
public enum Dialect {
  /** The constructor, and then setters. */
  DATA_CLASS("rows as by DataClassRowMapper"),
  /** The constructor without parameters, and then setters. */
  BEAN("rows as by BeanPropertyRowMapper"),
  /** The constructor, and then setters and fields. */
  SIMPLE("rows as by SimplePropertyRowMapper");

  /**
   * JDK 17 makes a class for each member at its 16th reflective call. Spring still maps the first
   * row of each list of columns, so a few calls must be left for that.
   */
  private static final int THRESHOLD_ON_17 = 12;

  final String job;

  Dialect(String job) {
    this.job = job;
  }

  Warmup warmup(Class<?> type) {
    return Runtime.version().feature() < 18
        ? Warmup.of(type, job, THRESHOLD_ON_17)
        : Warmup.of(type, job);
  }
}
