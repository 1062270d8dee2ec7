package dev.fastinvoker.internal.intercept;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.invoke.CallChecks;
import dev.fastinvoker.internal.support.Failures;
import dev.fastinvoker.proxy.Interceptor;
import java.lang.reflect.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An invoker behind a chain of interceptors. */
public final class InterceptedInvoker extends BaseInvoker {
  private final BaseInvoker inner;
  private final InterceptedCall prototype;
  private final @Nullable Chain chain;

  public InterceptedInvoker(BaseInvoker inner, List<Interceptor> interceptors) {
    super(inner.callee(), inner.route(), null);
    this.inner = inner;
    this.prototype = InterceptedCalls.prototypeOf(inner);
    this.chain = Chain.of(interceptors, null, new Member[1]);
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
