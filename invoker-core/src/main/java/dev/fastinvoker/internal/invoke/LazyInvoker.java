package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.access.Privileges;
import dev.fastinvoker.internal.support.Settings;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Generates no class until its member is hot, and uses the member's shared invoker from then on.
 *
 * <p>The JDK would generate a class much sooner: its reflection does so on a method's 16th call on
 * JDK 17, and a method handle, which newer JDKs' reflection uses, on its 128th. That costs as much
 * as ours. So cold calls go through a handle that is replaced by a copy before it gets that far.
 */
final class LazyInvoker extends BaseInvoker {
  /**
   * On JDK 17 and 25, the slower calls have by then cost about as much as a class and its
   * compilation. The benchmark {@code Lifetimes} shows it.
   */
  private static final int HOT = 20_000;

  /** Before JDK 18, these first calls are native, and need no handle. */
  private static final int NATIVE_CALLS = Runtime.version().feature() < 18 ? 15 : 0;

  private static final int CALLS_OF_ONE_HANDLE = 100;

  private final Grant granted;

  // These race harmlessly: invokers are immutable, and a lost count only delays the switch.
  private @Nullable BaseInvoker hot;
  private @Nullable BaseInvoker cold;
  private @Nullable MethodHandle original;
  private int calls;
  private int nextChange;

  private LazyInvoker(Grant grant) {
    super(grant.callee, Route.REFLECTION, grant);
    this.granted = grant;
  }

  static BaseInvoker of(Grant grant) {
    if (Settings.firstRoute() == Route.REFLECTION) {
      return Router.invoker(grant);
    }
    BaseInvoker known = generated(grant);
    known = known != null ? known : InvokerCache.LAZY.get(grant);
    return known != null ? known : InvokerCache.LAZY.putIfAbsent(grant, new LazyInvoker(grant));
  }

  private static @Nullable BaseInvoker generated(Grant grant) {
    BaseInvoker single = InvokerCache.SINGLE.get(grant);
    return single != null ? single : InvokerCache.GROUPED.get(grant);
  }

  private BaseInvoker current() {
    BaseInvoker invoker = hot;
    return invoker != null ? invoker : whileCold();
  }

  private BaseInvoker whileCold() {
    BaseInvoker invoker = cold;
    return ++calls <= nextChange && invoker != null ? invoker : change();
  }

  private BaseInvoker change() {
    if (calls > HOT || generated(granted) != null) {
      return settled();
    }
    BaseInvoker next;
    MethodHandle handle = original;
    nextChange = calls + CALLS_OF_ONE_HANDLE;
    if (calls <= NATIVE_CALLS && Privileges.isPublicToAll(granted.entry)) {
      nextChange = NATIVE_CALLS;
      next = ReflectiveInvoker.of(granted);
    } else if (handle == null) {
      handle = ReflectiveInvoker.spreading(granted);
      original = handle;
      next = handle == null ? settled() : ReflectiveInvoker.on(granted, handle);
    } else {
      next =
          ReflectiveInvoker.on(
              granted, MethodHandles.dropArguments(handle, 0, Object.class).bindTo(null));
    }
    cold = next;
    return next;
  }

  @Override
  public BaseInvoker settled() {
    BaseInvoker invoker = hot;
    if (invoker == null) {
      invoker = generated(granted);
      invoker = invoker != null ? invoker : Router.invoker(granted);
      hot = invoker;
      cold = null;
      original = null;
    }
    return invoker;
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
