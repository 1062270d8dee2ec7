package dev.fastinvoker.proxy;

import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.support.Primitives;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of an invoker that no generated class can stand in for. */
final class BoxedCall extends InterceptedCall {
  private final BaseInvoker invoker;
  private final @Nullable Object receiver;
  private final @Nullable Object[] args;

  BoxedCall(Chain rest, BaseInvoker invoker, @Nullable Object receiver, @Nullable Object[] args) {
    super(rest);
    this.invoker = invoker;
    this.receiver = receiver;
    this.args = args;
  }

  /** Returns a call whose {@code start} runs any chain. */
  static BoxedCall of(BaseInvoker invoker) {
    return new BoxedCall(Chain.of(List.of(), null), invoker, null, new Object[0]);
  }

  @Override
  BaseInvoker invoker() {
    return invoker;
  }

  @Override
  @Nullable Object[] boxed() {
    return args;
  }

  @Override
  public @Nullable Object receiver() {
    return receiver;
  }

  @Override
  public @Nullable Object proceed() throws Throwable {
    return run(rest, receiver, args);
  }

  @Override
  @Nullable Object start(Chain chain, @Nullable Object target, @Nullable Object @Nullable [] given)
      throws Throwable {
    List<Class<?>> types = invoker.parameterTypes();
    @Nullable Object[] exact = new Object[types.size()];
    for (int i = 0; given != null && i < exact.length; i++) {
      exact[i] = Primitives.widen(types.get(i), given[i]);
    }
    return run(chain, invoker.needsReceiver() ? target : null, exact);
  }

  private @Nullable Object run(Chain chain, @Nullable Object target, @Nullable Object[] exact)
      throws Throwable {
    if (chain.interceptor == null || chain.rest == null) {
      return invoker.invoke(target, exact);
    }
    return widened(
        chain.interceptor.intercept(new BoxedCall(chain.rest, invoker, target, exact)),
        invoker.callee());
  }
}
