package dev.fastinvoker.subclass;

import dev.fastinvoker.proxy.Interceptor;
import java.lang.reflect.Member;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call at one position in its chain. Each method has a generated subclass that holds the
 * arguments.
 */
abstract class SuperCall implements Interceptor.Call {
  final @Nullable Chain rest;
  final Object receiver;

  SuperCall(@Nullable Chain rest, Object receiver) {
    this.rest = rest;
    this.receiver = receiver;
  }

  abstract InterceptedMethod method();

  abstract @Nullable Object[] boxed();

  /** Returns the same call with other arguments, each in the box of exactly its type. */
  abstract SuperCall with(@Nullable Object[] exact);

  @Override
  public final Member member() {
    return method().member();
  }

  @Override
  public final Object receiver() {
    return receiver;
  }

  @Override
  public final List<@Nullable Object> arguments() {
    return Collections.<@Nullable Object>unmodifiableList(Arrays.<@Nullable Object>asList(boxed()));
  }

  @Override
  public final @Nullable Object proceedWith(@Nullable Object... arguments) throws Throwable {
    return with(method().checked(arguments)).proceed();
  }
}
