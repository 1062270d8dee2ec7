package dev.fastinvoker.internal.intercept;

import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.Primitives;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of an invoker that no generated class can stand in for. */
final class BoxedCall extends InterceptedCall {
  private final BaseInvoker invoker;
  private final Callee callee;
  private final @Nullable Object[] args;

  /** Makes a call that serves only to {@link #start} others. */
  BoxedCall(BaseInvoker invoker, Callee callee, int index) {
    this(invoker, callee, index, null, null, new Object[0]);
  }

  private BoxedCall(
      BaseInvoker invoker,
      Callee callee,
      int index,
      @Nullable Chain chain,
      @Nullable Object receiver,
      @Nullable Object[] args) {
    super(chain, receiver, index);
    this.invoker = invoker;
    this.callee = callee;
    this.args = args;
  }

  @Override
  Callee callee() {
    return callee;
  }

  @Override
  @Nullable Object[] boxed() {
    return args;
  }

  @Override
  public @Nullable Object proceed() throws Throwable {
    return run(rest(), receiver, args);
  }

  @Override
  @Nullable Object start(
      @Nullable Chain next, @Nullable Object target, @Nullable Object @Nullable [] given)
      throws Throwable {
    List<Class<?>> types = invoker.parameterTypes();
    @Nullable Object[] exact = new Object[types.size()];
    for (int i = 0; given != null && i < exact.length; i++) {
      exact[i] = Primitives.widen(types.get(i), given[i]);
    }
    return run(next, invoker.needsReceiver() ? target : null, exact);
  }

  private @Nullable Object run(
      @Nullable Chain next, @Nullable Object target, @Nullable Object[] exact) throws Throwable {
    if (next == null) {
      return invoker.invoke(target, exact);
    }
    return widened(
        next.interceptor.intercept(new BoxedCall(invoker, callee, index, next, target, exact)),
        callee);
  }
}
