package dev.fastinvoker.internal.intercept;

import dev.fastinvoker.internal.invoke.CallChecks;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.proxy.Interceptor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call at one position in a chain of interceptors. A subclass holds the arguments. What
 * interceptors ask for most is final here, so that it is inlined however many subclasses they meet.
 */
abstract class InterceptedCall implements Interceptor.Call {
  /** Null in a call that serves only to {@link #start} others. */
  final @Nullable Chain chain;

  final @Nullable Object receiver;

  /** The place of the member's copy in the chain. */
  final int index;

  InterceptedCall(@Nullable Chain chain, @Nullable Object receiver, int index) {
    this.chain = chain;
    this.receiver = receiver;
    this.index = index;
  }

  /** Returns the member that interceptors are told of, whose types their values must fit. */
  abstract Callee callee();

  /** Returns what runs when the call proceeds, or null if that is the member. */
  final @Nullable Chain rest() {
    return Objects.requireNonNull(chain).rest;
  }

  /** Returns the arguments, each in the box of exactly its parameter's type. */
  abstract @Nullable Object[] boxed();

  /** Runs a chain, or with null just the member, on another call that has been checked. */
  abstract @Nullable Object start(
      @Nullable Chain chain, @Nullable Object receiver, @Nullable Object @Nullable [] args)
      throws Throwable;

  @Override
  public final Member member() {
    @Nullable Member[] members = Objects.requireNonNull(chain).members;
    Member known = members[index];
    return known != null ? known : Chain.copy(members, index, callee().member());
  }

  @Override
  public final Method method() {
    return member() instanceof Method method ? method : Interceptor.Call.super.method();
  }

  @Override
  public final @Nullable Object receiver() {
    return receiver;
  }

  @Override
  public final List<@Nullable Object> arguments() {
    return Collections.<@Nullable Object>unmodifiableList(Arrays.<@Nullable Object>asList(boxed()));
  }

  @Override
  public final @Nullable Object proceedWith(@Nullable Object... arguments) throws Throwable {
    CallChecks.check(callee(), receiver(), arguments);
    return start(rest(), receiver(), arguments);
  }

  /** Returns an interceptor's result as the member would give it, given the box of that type. */
  static @Nullable Object checked(@Nullable Object result, Class<?> box, Object callee) {
    return box.isInstance(result) ? result : widened(result, (Callee) callee);
  }

  static @Nullable Object widened(@Nullable Object result, Callee callee) {
    return Callee.checkResult(callee.member(), callee.returnType(), result);
  }
}
