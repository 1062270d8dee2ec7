package dev.fastinvoker;

import org.jspecify.annotations.Nullable;

/** There is no such member, or no access to it. The message says what to pass or open. */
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
