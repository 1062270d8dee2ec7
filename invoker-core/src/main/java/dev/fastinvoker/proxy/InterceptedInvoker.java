package dev.fastinvoker.proxy;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.invoke.CallChecks;
import dev.fastinvoker.internal.support.Failures;
import org.jspecify.annotations.Nullable;

/** An invoker behind a chain of interceptors. */
final class InterceptedInvoker extends BaseInvoker {
  private final BaseInvoker inner;
  private final InterceptedCall prototype;
  private final Chain chain;

  InterceptedInvoker(BaseInvoker inner, Chain chain) {
    super(inner.callee(), inner.route(), null);
    this.inner = inner;
    this.prototype = InterceptedCalls.prototypeOf(inner);
    this.chain = chain;
  }

  @Override
  public Route route() {
    return inner.route();
  }

  @Override
  public @Nullable Object invoke(@Nullable Object receiver, @Nullable Object @Nullable ... args) {
    check(receiver, args); // Interceptors see only calls that fit.
    try {
      return prototype.start(chain, receiver, args);
    } catch (Throwable failure) {
      throw Failures.rethrow(CallChecks.fromMember(failure));
    }
  }
}
