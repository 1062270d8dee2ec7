package dev.fastinvoker.proxy;

import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.support.Callee;
import java.lang.reflect.Member;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call at one position in a chain of interceptors. A subclass holds its receiver and arguments.
 */
abstract class InterceptedCall implements Interceptor.Call {
  /** What runs when the call proceeds. */
  final Chain rest;

  InterceptedCall(Chain rest) {
    this.rest = rest;
  }

  abstract BaseInvoker invoker();

  /** Returns the arguments, each in the box of exactly its parameter's type. */
  abstract @Nullable Object[] boxed();

  /** Runs a chain on another call of the same member, which has been checked. */
  abstract @Nullable Object start(
      Chain chain, @Nullable Object receiver, @Nullable Object @Nullable [] args) throws Throwable;

  @Override
  public final Member member() {
    return invoker().member();
  }

  @Override
  public final List<@Nullable Object> arguments() {
    return Collections.<@Nullable Object>unmodifiableList(Arrays.<@Nullable Object>asList(boxed()));
  }

  @Override
  public final @Nullable Object proceedWith(@Nullable Object... arguments) throws Throwable {
    invoker().check(receiver(), arguments);
    return start(rest, receiver(), arguments);
  }

  /** Returns an interceptor's result as the member would give it, given the box of that type. */
  static @Nullable Object checked(@Nullable Object result, Class<?> box, Object invoker) {
    return box.isInstance(result) ? result : widened(result, ((BaseInvoker) invoker).callee());
  }

  static @Nullable Object widened(@Nullable Object result, Callee callee) {
    return Callee.checkResult(callee.member(), callee.returnType(), result);
  }
}
