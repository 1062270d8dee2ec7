package dev.fastinvoker.internal;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The superclass of every invoker, with what generated code and the other packages need. */
public abstract class BaseInvoker extends Invoker {
  private final Target target;
  private final Route route;

  /** Null in an invoker that does more than call its member. */
  final @Nullable Access access;

  BaseInvoker(Target target, Route route, @Nullable Access access) {
    super(target);
    this.target = target;
    this.route = route;
    this.access = access;
  }

  /** For an invoker that works on top of another. */
  protected BaseInvoker(Target target, Route route) {
    this(target, route, null);
  }

  /** For generated classes, which pass on an array of their access and route. */
  protected BaseInvoker(Object seed) {
    this((Access) ((Object[]) seed)[0], (Route) ((Object[]) seed)[1]);
  }

  BaseInvoker(Access access, Route route) {
    this(access.target, route, access);
  }

  /** Returns the library's view of an invoker that a user passed in. */
  public static BaseInvoker of(Invoker invoker) {
    return (BaseInvoker) Objects.requireNonNull(invoker, "invoker");
  }

  public final Target target() {
    return target;
  }

  @Override
  public Route route() {
    return route;
  }

  /** Returns the invoker that this one ends up using: itself, unless it is lazy. */
  public BaseInvoker settled() {
    return this;
  }

  /** Returns whether a call is exactly a call of the member, the same for every caller. */
  public final boolean isPlain() {
    return access != null && !access.callerSensitive;
  }

  /** Returns a handle that takes the target's inputs and calls the member, if there can be one. */
  public final @Nullable MethodHandle handle() {
    return access == null ? null : access.handle();
  }

  @Override
  public @Nullable Object invokeWrapped(
      @Nullable Object receiver, @Nullable Object @Nullable ... args)
      throws InvocationTargetException {
    check(receiver, args);
    try {
      return invoke(receiver, args);
    } catch (Throwable failure) {
      throw rethrow(wrap(failure));
    }
  }

  /** Throws unless a call fits. */
  protected final void check(@Nullable Object receiver, @Nullable Object @Nullable [] args) {
    RuntimeException rejection = CallChecks.rejection(target, receiver, args);
    if (rejection != null) {
      throw rejection;
    }
  }

  /** Throws something, for {@code reject} to replace, unless there are that many arguments. */
  public static void expect(@Nullable Object @Nullable [] args, int count) {
    if ((args == null ? 0 : args.length) != count) {
      throw new IllegalArgumentException();
    }
  }

  /** Returns what to throw when generated code could not unpack a call. */
  public final Throwable reject(
      Throwable cause, @Nullable Object receiver, @Nullable Object @Nullable [] args) {
    if (cause instanceof Error) {
      return cause;
    }
    check(receiver, args);
    return new InvalidCallException(
        target + ": another thread changed the arguments during the call");
  }

  /** The same for a call without an array; arguments beyond the target's count are padding. */
  public final Throwable reject(
      Throwable cause,
      @Nullable Object receiver,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    @Nullable Object[] padded = {a, b, c, d};
    return reject(cause, receiver, Arrays.copyOf(padded, target.parameterTypes().size()));
  }

  /** Returns what {@code invokeWrapped} throws for a failure of the call itself. */
  public final Throwable wrap(Throwable failure) {
    return CallChecks.isInitializationFailure(target, failure)
        ? failure
        : new InvocationTargetException(failure);
  }

  /** Throws a failure unchanged, checked or not. The return type lets callers write "throw". */
  @SuppressWarnings("unchecked") // The cast is erased, which is the point.
  public static <T extends Throwable> RuntimeException rethrow(Throwable failure) throws T {
    throw (T) failure;
  }
}
