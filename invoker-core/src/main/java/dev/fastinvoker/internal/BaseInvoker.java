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
  static final int MOST_WITHOUT_ARRAY = 4;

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

  /**
   * A failure is the member's if the call fitted. That is judged afterwards, at no cost to calls
   * that succeed, and on arguments that the member cannot have changed.
   */
  @Override
  public final @Nullable Object invokeWrapped(
      @Nullable Object receiver, @Nullable Object @Nullable ... args)
      throws InvocationTargetException {
    @Nullable Object[] given = args == null ? new Object[0] : args;
    int count = given.length;
    if (count > MOST_WITHOUT_ARRAY) {
      return invokeCopyWrapped(receiver, given.clone());
    }
    Object a = count > 0 ? given[0] : null;
    Object b = count > 1 ? given[1] : null;
    Object c = count > 2 ? given[2] : null;
    Object d = count > 3 ? given[3] : null;
    try {
      return switch (count) {
        case 0 -> invoke0(receiver);
        case 1 -> invoke1(receiver, a);
        case 2 -> invoke2(receiver, a, b);
        case 3 -> invoke3(receiver, a, b, c);
        default -> invoke4(receiver, a, b, c, d);
      };
    } catch (Throwable failure) {
      @Nullable Object[] padded = {a, b, c, d};
      throw wrap(failure, receiver, Arrays.copyOf(padded, count));
    }
  }

  private @Nullable Object invokeCopyWrapped(@Nullable Object receiver, @Nullable Object[] copy)
      throws InvocationTargetException {
    try {
      return invoke(receiver, copy);
    } catch (Throwable failure) {
      throw wrap(failure, receiver, copy);
    }
  }

  private InvocationTargetException wrap(
      Throwable failure, @Nullable Object receiver, @Nullable Object[] args) {
    if (CallChecks.problem(target, receiver, args) != null
        || CallChecks.isInitializationFailure(target, failure)) {
      throw rethrow(failure);
    }
    return new InvocationTargetException(failure);
  }

  /** Throws unless a receiver fits. */
  public final void checkReceiver(@Nullable Object receiver) {
    Class<?> type = target.receiverType();
    if (type != null && !type.isInstance(receiver)) {
      check(receiver, null); // The receiver is what it looks at first.
    }
  }

  /** Throws unless a call fits. */
  public final void check(@Nullable Object receiver, @Nullable Object @Nullable [] args) {
    RuntimeException rejection = CallChecks.rejection(target, receiver, args);
    if (rejection != null) {
      throw rejection;
    }
  }

  /** Throws something, for {@code reject} to replace, on a null receiver or a wrong count. */
  public static void expect(
      @Nullable Object receiver, @Nullable Object @Nullable [] args, int count) {
    if (receiver == null || (args == null ? 0 : args.length) != count) {
      throw new IllegalArgumentException();
    }
  }

  /** Returns what to throw when generated code could not unpack a call. */
  public final Throwable reject(
      Object cause, @Nullable Object receiver, @Nullable Object @Nullable [] args) {
    if (cause instanceof Error error) {
      return error;
    }
    check(receiver, args);
    return new InvalidCallException(
        target + ": another thread changed the arguments during the call");
  }

  /** Throws a failure unchanged, checked or not. The return type lets callers write "throw". */
  @SuppressWarnings("unchecked") // The cast is erased, which is the point.
  public static <T extends Throwable> RuntimeException rethrow(Throwable failure) throws T {
    throw (T) failure;
  }
}
