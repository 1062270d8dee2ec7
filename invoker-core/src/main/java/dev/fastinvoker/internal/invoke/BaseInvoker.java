package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.Handover;
import dev.fastinvoker.internal.support.Callee;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The superclass of every invoker, with what generated code and the other packages need. */
public abstract class BaseInvoker extends Invoker {
  static final int MOST_WITHOUT_ARRAY = 4;

  /** What a generated invoker starts from. In a group, it is a case of one of the switches. */
  static final class Seed {
    final Grant grant;
    final Route route;
    final int chunk;
    final int index;

    Seed(Grant grant, Route route, int chunk, int index) {
      this.grant = grant;
      this.route = route;
      this.chunk = chunk;
      this.index = index;
    }
  }

  private final Callee callee;
  private final Route route;

  /** Null in an invoker that does more than call its member. */
  private final @Nullable Grant grant;

  /** In a lazy invoker that is hot, the one that it passes calls on to. It races harmlessly. */
  @Nullable BaseInvoker hot;

  /** With a null grant, for an invoker that works on top of another. */
  protected BaseInvoker(Callee callee, Route route, @Nullable Grant grant) {
    super(callee);
    this.callee = callee;
    this.route = route;
    this.grant = grant;
  }

  /** For generated classes. */
  @SuppressWarnings("this-escape") // Nothing uses the instance before its class is initialized.
  protected BaseInvoker() {
    this((Seed) Handover.seed());
    Handover.made(this);
  }

  BaseInvoker(Seed seed) {
    this(seed.grant.callee, seed.route, seed.grant);
  }

  /** Returns the library's view of an invoker that a user passed in. */
  public static BaseInvoker of(Invoker invoker) {
    return (BaseInvoker) Objects.requireNonNull(invoker, "invoker");
  }

  public final Callee callee() {
    return callee;
  }

  /** Returns the grant if a call is exactly a call of the member, and otherwise null. */
  public final @Nullable Grant grant() {
    return grant;
  }

  /** Returns the grant if a class made from it could stand in for this invoker, for any caller. */
  public final @Nullable Grant sharedGrant() {
    return grant == null || grant.callerSensitive || route() == Route.REFLECTION ? null : grant;
  }

  @Override
  public Route route() {
    return route;
  }

  /** Returns an invoker of the same member that does not wait: itself, unless it is lazy. */
  public BaseInvoker settled() {
    return this;
  }

  /**
   * Returns the invoker that does the work now. Calling that one saves a lazy invoker's hop; ask
   * for each call, since the answer changes.
   */
  public final BaseInvoker current() {
    BaseInvoker generated = hot;
    return generated != null ? generated : this;
  }

  /** Whose failure it is gets judged afterwards, at no cost to calls that succeed. */
  @Override
  public @Nullable Object invokeWrapped(
      @Nullable Object receiver, @Nullable Object @Nullable ... args)
      throws InvocationTargetException {
    try {
      return invoke(receiver, args);
    } catch (Throwable failure) {
      throw (InvocationTargetException) wrap(failure, receiver);
    }
  }

  /** Returns or throws what {@link #invokeWrapped} throws for a failure of {@code invoke}. */
  protected final Throwable wrap(Object failure, @Nullable Object receiver) {
    return CallChecks.wrap(callee, receiver, (Throwable) failure);
  }

  /** Throws unless a receiver fits. */
  public final void checkReceiver(@Nullable Object receiver) {
    Class<?> type = callee.receiverType();
    if (type != null && !type.isInstance(receiver)) {
      check(receiver, null); // The receiver is what it looks at first.
    }
  }

  /** Throws unless a call fits. */
  public final void check(@Nullable Object receiver, @Nullable Object @Nullable [] args) {
    CallChecks.check(callee, receiver, args);
  }

  /** Throws something, for {@code reject} to replace, on a wrong count. */
  public static void expect(@Nullable Object @Nullable [] args, int count) {
    if ((args == null ? 0 : args.length) != count) {
      throw new IllegalArgumentException();
    }
  }

  // The next two stay above 35 bytes. The quick JIT compiler copies anything shorter into each
  // invoker, even from a handler that never runs, and thousands of those crowd the caches.

  /** Returns what to throw when generated code could not unpack a call. */
  public final Throwable reject(
      Object cause, @Nullable Object receiver, @Nullable Object @Nullable [] args) {
    if (cause instanceof Error error) {
      return error;
    }
    check(receiver, args);
    return new InvalidCallException(
        callee + ": another thread changed the arguments during the call");
  }

  /** Returns what to throw when the call instruction has failed, as it does for a null receiver. */
  public final Throwable pass(Object failure, @Nullable Object receiver) {
    if (receiver == null && callee.receiverType() != null) {
      return new NullPointerException(callee + CallChecks.NO_RECEIVER);
    }
    return CallChecks.fromMember(failure);
  }
}
