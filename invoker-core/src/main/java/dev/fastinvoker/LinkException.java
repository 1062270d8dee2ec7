package dev.fastinvoker;

import org.jspecify.annotations.Nullable;

/**
 * Thrown when a member does not exist, is out of reach, or cannot be used as asked. The message
 * says what to change.
 */
public class LinkException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception without a cause. */
  public LinkException(String message) {
    super(message);
  }

  /** Creates an exception with a cause. */
  public LinkException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
