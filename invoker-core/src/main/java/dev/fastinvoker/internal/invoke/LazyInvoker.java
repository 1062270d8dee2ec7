package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.support.Settings;
import dev.fastinvoker.internal.support.UseCount;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Generates no class until its member is hot, and uses the member's shared invoker from then on.
 *
 * <p>The JDK generates a class of its own: its reflection does so on a method's 16th call on JDK
 * 17, and a method handle, which newer JDKs' reflection uses, on its 128th. That costs as much as
 * ours. So after {@link #PLAIN_CALLS}, cold calls go through a handle that is replaced by a copy
 * before it gets that far.
 */
class LazyInvoker extends BaseInvoker {
  /** The calls that core reflection makes without a class. */
  static final int PLAIN_CALLS = Runtime.version().feature() < 18 ? 15 : 100;

  /**
   * On JDK 17 and 25, the slower calls have by then cost about as much as a class for one member
   * and its compilation. The benchmark {@code Lifetimes} shows it.
   */
  private static final int HOT = 20_000;

  private static final int CALLS_OF_ONE_HANDLE = 100;

  final Grant granted;
  final UseCount count;

  // These race harmlessly: invokers are immutable, and a lost count only delays a change.
  private @Nullable BaseInvoker hot;
  private @Nullable BaseInvoker cold;
  private @Nullable MethodHandle original;
  private int callsLeft;

  LazyInvoker(Grant grant, int threshold) {
    super(grant.callee, Route.REFLECTION, grant);
    this.granted = grant;
    this.count = UseCount.alone(threshold);
  }

  static BaseInvoker of(Grant grant) {
    if (Settings.firstRoute() == Route.REFLECTION) {
      return Router.invoker(grant);
    }
    BaseInvoker known = generated(grant);
    known = known != null ? known : InvokerCache.LAZY.get(grant);
    return known != null
        ? known
        : InvokerCache.LAZY.putIfAbsent(grant, new LazyInvoker(grant, HOT));
  }

  /** Returns the invoker that the member has already, alone or in a group. */
  static @Nullable BaseInvoker generated(Grant grant) {
    BaseInvoker single = InvokerCache.SINGLE.get(grant);
    return single != null ? single : InvokerCache.GROUPED.get(grant);
  }

  /** Makes the invoker of a member that has turned hot. */
  BaseInvoker generate() {
    return Router.invoker(granted);
  }

  private BaseInvoker current() {
    BaseInvoker invoker = hot;
    return invoker != null ? invoker : whileCold();
  }

  private BaseInvoker whileCold() {
    BaseInvoker invoker = cold;
    boolean stale = --callsLeft < 0;
    if (count.use() || (stale && invoker != null && generated(granted) != null)) {
      try {
        return settled();
      } catch (VirtualMachineError | LinkageError cannotDefine) {
        count.postpone();
      }
    }
    if (invoker == null) {
      invoker = ReflectiveInvoker.of(granted);
      callsLeft = PLAIN_CALLS - 1;
    } else if (stale) {
      invoker = renewed(invoker);
      callsLeft = CALLS_OF_ONE_HANDLE;
    } else {
      return invoker;
    }
    cold = invoker;
    return invoker;
  }

  private BaseInvoker renewed(BaseInvoker used) {
    try {
      MethodHandle handle = original;
      if (handle == null) {
        handle = ReflectiveInvoker.spreading(granted);
        // Kept in this form, it can be copied without a class even after the JDK has emptied its
        // caches.
        handle = handle == null ? null : MethodHandles.dropArguments(handle, 0, Object.class);
        original = handle;
      }
      return handle == null ? used : ReflectiveInvoker.on(granted, handle.bindTo(null));
    } catch (VirtualMachineError | LinkageError cannotDefine) {
      return used; // A new shape of handle takes a class too.
    }
  }

  @Override
  public final BaseInvoker settled() {
    BaseInvoker invoker = hot;
    if (invoker == null) {
      invoker = generated(granted);
      invoker = invoker != null ? invoker : generate();
      hot = invoker;
      cold = null;
      original = null;
    }
    return invoker;
  }

  @Override
  public final boolean isSettled() {
    return hot != null;
  }

  @Override
  public Route route() {
    return hot == null && generated(granted) == null ? Route.REFLECTION : settled().route();
  }

  @Override
  public @Nullable Object invoke(@Nullable Object receiver, @Nullable Object @Nullable ... args) {
    return current().invoke(receiver, args);
  }

  @Override
  public @Nullable Object invoke0(@Nullable Object receiver) {
    return current().invoke0(receiver);
  }

  @Override
  public @Nullable Object invoke1(@Nullable Object receiver, @Nullable Object a) {
    return current().invoke1(receiver, a);
  }

  @Override
  public @Nullable Object invoke2(
      @Nullable Object receiver, @Nullable Object a, @Nullable Object b) {
    return current().invoke2(receiver, a, b);
  }

  @Override
  public @Nullable Object invoke3(
      @Nullable Object receiver, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return current().invoke3(receiver, a, b, c);
  }

  @Override
  public @Nullable Object invoke4(
      @Nullable Object receiver,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    return current().invoke4(receiver, a, b, c, d);
  }
}
