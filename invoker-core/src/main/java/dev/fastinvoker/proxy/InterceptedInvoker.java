package dev.fastinvoker.proxy;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.BaseInvoker;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An invoker behind a chain of interceptors. */
final class InterceptedInvoker extends BaseInvoker {
  private final BaseInvoker inner;
  private final List<Interceptor> chain;

  InterceptedInvoker(BaseInvoker inner, List<Interceptor> chain) {
    super(inner.target(), inner.route());
    this.inner = inner;
    this.chain = chain;
  }

  @Override
  public Route route() {
    return inner.route();
  }

  @Override
  public @Nullable Object invoke(@Nullable Object receiver, @Nullable Object @Nullable ... args) {
    try {
      return InterceptedCall.run(inner, chain, receiver, args == null ? new Object[0] : args);
    } catch (Throwable failure) {
      throw rethrow(failure);
    }
  }
}
