package dev.fastinvoker;

import org.jspecify.annotations.Nullable;

/**
 * A call does not fit its target: a wrong receiver, argument count or argument type. The target has
 * not run. The message names types and positions, never an argument's value.
 */
public class InvalidCallException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception without a cause. */
  public InvalidCallException(String message) {
    super(message);
  }

  /** Creates an exception with a cause. */
  public InvalidCallException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
