package dev.fastinvoker.internal.convert;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value does not convert. The message gives the cause, never the value. */
public final class Unconvertible extends Exception {
  private static final long serialVersionUID = 1L;

  /** Is worded only when asked for, since trying an overload that fails is routine. */
  private final transient Supplier<String> reason;

  /** Gives a cause in words. */
  public Unconvertible(String reason) {
    this(reason, null);
  }

  Unconvertible(String reason, @Nullable Throwable cause) {
    this(() -> reason, cause);
  }

  private Unconvertible(Supplier<String> reason, @Nullable Throwable cause) {
    super(null, cause, false, false);
    this.reason = reason;
  }

  @Override
  public String getMessage() {
    return reason.get();
  }

  /** Returns the same failure with the place of the value in front, such as "element 2". */
  public Unconvertible at(Supplier<String> place) {
    return new Unconvertible(() -> place.get() + ": " + getMessage(), getCause());
  }

  Unconvertible at(String place) {
    return at(() -> place);
  }
}
