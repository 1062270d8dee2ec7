package dev.fastinvoker.spring.internal.row;

/** Which of Spring's mappers is being stood in for. */
public enum Dialect {
  /** {@code DataClassRowMapper}: the constructor, and then setters. */
  DATA_CLASS,
  /** {@code BeanPropertyRowMapper}: the constructor without parameters, and then setters. */
  BEAN,
  /** {@code SimplePropertyRowMapper}: the constructor, and then setters and fields. */
  SIMPLE
}
