package dev.fastinvoker.internal.convert;

import dev.fastinvoker.InvalidCallException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value does not convert. The message gives the cause, never the value. */
public final class Unconvertible extends Exception {
  private static final long serialVersionUID = 1L;

  /** Is worded only when asked for, since trying an overload that fails is routine. */
  private final transient Supplier<String> reason;

  /** The parameter that the value was for, or -1. */
  private int index = -1;

  private @Nullable String name;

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

  /** Like {@link #at(Supplier)}, for the parameter that the value was for. */
  public Unconvertible at(Supplier<String> place, int parameter, @Nullable String parameterName) {
    Unconvertible located = at(place);
    located.index = parameter;
    located.name = parameterName;
    return located;
  }

  /** Returns what the caller gets. */
  public InvalidCallException refusal() {
    return new InvalidCallException(getMessage(), getCause(), index, name);
  }

  Unconvertible at(String place) {
    return at(() -> place);
  }
}
