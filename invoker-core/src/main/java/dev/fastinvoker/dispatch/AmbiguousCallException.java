package dev.fastinvoker.dispatch;

import dev.fastinvoker.InvalidCallException;

/** Several overloads fit a call and none is the most specific. The message lists them. */
public class AmbiguousCallException extends InvalidCallException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception. */
  public AmbiguousCallException(String message) {
    super(message);
  }
}
