package dev.fastinvoker;

import org.jspecify.annotations.Nullable;

/**
 * Thrown when a call does not fit its target, because of a wrong receiver, a wrong number of values
 * or a value of the wrong type. The target has not run. The message names types and positions, and
 * never shows a value.
 *
 * <p>If one value was wrong, {@link #index} and {@link #name} tell which, so that a framework can
 * throw an exception of its own about it.
 */
public class InvalidCallException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** The index plus one, so that a serialized exception without this field has no index. */
  private final int position;

  /** The name of the property or parameter. */
  private final @Nullable String name;

  /** Creates an exception without a cause. */
  public InvalidCallException(String message) {
    super(message);
    this.position = 0;
    this.name = null;
  }

  /** Creates an exception with a cause. */
  public InvalidCallException(String message, @Nullable Throwable cause) {
    this(message, cause, -1, null);
  }

  /** Creates an exception about one value; see {@link #index} and {@link #name}. */
  @SuppressWarnings("this-escape") // A missing cause can still be set later, as is usual.
  public InvalidCallException(
      String message, @Nullable Throwable cause, int index, @Nullable String name) {
    super(message);
    this.position = Math.max(index, -1) + 1;
    this.name = name;
    if (cause != null) {
      initCause(cause);
    }
  }

  /**
   * Returns the position, counted from 0, of the parameter or property whose value was wrong. For
   * an accessor, that is its position in {@code names()}. A copier that goes by names has an order
   * of its own, so ask {@link #name} there.
   *
   * @return -1 if no single value is to blame, as with a wrong receiver or a wrong count
   */
  public final int index() {
    return position - 1;
  }

  /**
   * Returns the name of the property whose value was wrong. In a call by name, it is the
   * parameter's name.
   *
   * @return null if no single value is to blame or it has no known name, and for an invoker's call
   */
  public final @Nullable String name() {
    return name;
  }
}
