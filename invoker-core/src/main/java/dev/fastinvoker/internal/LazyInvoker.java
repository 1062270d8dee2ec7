package dev.fastinvoker.internal;

import dev.fastinvoker.Invoker.Route;
import org.jspecify.annotations.Nullable;

/** Uses reflection until it is hot, and the member's shared invoker from then on. */
final class LazyInvoker extends BaseInvoker {
  private static final int HOT = 100;

  private final Access granted;

  // These race harmlessly: invokers are immutable, and a lost count only delays the switch.
  private @Nullable BaseInvoker hot;
  private @Nullable BaseInvoker cold;
  private int calls;

  private LazyInvoker(Access access) {
    super(access, Route.REFLECTION);
    this.granted = access;
  }

  static BaseInvoker of(Access access) {
    return new LazyInvoker(access);
  }

  private BaseInvoker current() {
    BaseInvoker invoker = hot;
    return invoker != null ? invoker : whileCold();
  }

  private BaseInvoker whileCold() {
    if (++calls > HOT) {
      return settled();
    }
    BaseInvoker invoker = cold;
    if (invoker == null) {
      invoker = ReflectiveInvoker.of(granted, Host.definesClasses());
      cold = invoker;
    }
    return invoker;
  }

  @Override
  public BaseInvoker settled() {
    BaseInvoker invoker = hot;
    if (invoker == null) {
      invoker = Routes.invoker(granted);
      hot = invoker;
      cold = null;
    }
    return invoker;
  }

  @Override
  public Route route() {
    BaseInvoker invoker = hot;
    return invoker == null ? Route.REFLECTION : invoker.route();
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
