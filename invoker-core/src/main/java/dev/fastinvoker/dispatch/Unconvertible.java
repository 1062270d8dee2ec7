package dev.fastinvoker.dispatch;

import org.jspecify.annotations.Nullable;

/** A value does not convert. The message gives the cause, never the value. */
final class Unconvertible extends Exception {
  private static final long serialVersionUID = 1L;

  Unconvertible(String reason) {
    this(reason, null);
  }

  /** Has no stack trace, since trying an overload that fails is routine. */
  Unconvertible(String reason, @Nullable Throwable cause) {
    super(reason, cause, false, false);
  }
}
