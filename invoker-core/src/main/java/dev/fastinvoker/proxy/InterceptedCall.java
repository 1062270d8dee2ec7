package dev.fastinvoker.proxy;

import dev.fastinvoker.internal.BaseInvoker;
import dev.fastinvoker.internal.Primitives;
import dev.fastinvoker.internal.Target;
import java.lang.reflect.Member;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call at one position in a chain of interceptors. */
final class InterceptedCall implements Interceptor.Call {
  private final BaseInvoker invoker;
  private final List<Interceptor> chain;
  private final int next;
  private final @Nullable Object receiver;
  private final @Nullable Object[] args;

  private InterceptedCall(
      BaseInvoker invoker,
      List<Interceptor> chain,
      int next,
      @Nullable Object receiver,
      @Nullable Object[] args) {
    this.invoker = invoker;
    this.chain = chain;
    this.next = next;
    this.receiver = receiver;
    this.args = args;
  }

  /** Runs a whole chain. Interceptors see only calls that fit. */
  static @Nullable Object run(
      BaseInvoker invoker,
      List<Interceptor> chain,
      @Nullable Object receiver,
      @Nullable Object[] args)
      throws Throwable {
    return new InterceptedCall(invoker, chain, 0, invoker.needsReceiver() ? receiver : null, args)
        .proceedWith(args);
  }

  @Override
  public Member member() {
    return invoker.member();
  }

  @Override
  public @Nullable Object receiver() {
    return receiver;
  }

  @Override
  public List<@Nullable Object> arguments() {
    return Collections.<@Nullable Object>unmodifiableList(Arrays.<@Nullable Object>asList(args));
  }

  @Override
  public @Nullable Object proceed() throws Throwable {
    return advance(args);
  }

  @Override
  public @Nullable Object proceedWith(@Nullable Object... arguments) throws Throwable {
    invoker.check(receiver, arguments);
    List<Class<?>> types = invoker.parameterTypes();
    @Nullable Object[] exact = new Object[types.size()];
    for (int i = 0; i < exact.length; i++) {
      exact[i] = Primitives.widen(types.get(i), arguments[i]);
    }
    return advance(exact);
  }

  private @Nullable Object advance(@Nullable Object[] arguments) throws Throwable {
    if (next == chain.size()) {
      return invoker.invoke(receiver, arguments);
    }
    Object result =
        chain
            .get(next)
            .intercept(new InterceptedCall(invoker, chain, next + 1, receiver, arguments));
    return Target.checkResult(invoker.target().member(), invoker.returnType(), result);
  }
}
