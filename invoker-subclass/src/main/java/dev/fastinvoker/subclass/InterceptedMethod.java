package dev.fastinvoker.subclass;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.proxy.Interceptor;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One intercepted method at run time. It is a record, and generated code holds it in a constant
 * handle, so the JIT compiler can inline the whole way to the body and allocate nothing.
 *
 * @param body takes the receiver and an array; null for an abstract method
 * @param parameters the types that the subclass's method takes
 * @param result the type that it returns
 * @param box that type, or its box
 */
record InterceptedMethod(
    Method method,
    @Nullable MethodHandle body,
    List<Class<?>> parameters,
    Class<?> result,
    Class<?> box) {
  /** One call at one position in its chain. */
  private static final class SuperCall implements Interceptor.Call {
    private final InterceptedMethod target;
    private final @Nullable Chain rest;
    private final Object receiver;
    private final @Nullable Object[] args;

    SuperCall(
        InterceptedMethod target, @Nullable Chain rest, Object receiver, @Nullable Object[] args) {
      this.target = target;
      this.rest = rest;
      this.receiver = receiver;
      this.args = args;
    }

    /** A copy, since whoever made a shared one accessible would lend that access to all. */
    @Override
    public Member member() {
      try {
        return target
            .method
            .getDeclaringClass()
            .getDeclaredMethod(target.method.getName(), target.method.getParameterTypes());
      } catch (NoSuchMethodException e) {
        throw new IllegalStateException(describe(target.method) + " is no longer in its class", e);
      }
    }

    @Override
    public Object receiver() {
      return receiver;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return Collections.<@Nullable Object>unmodifiableList(Arrays.<@Nullable Object>asList(args));
    }

    @Override
    public @Nullable Object proceed() throws Throwable {
      return rest == null ? target.callBody(receiver, args) : target.proceed(rest, receiver, args);
    }

    @Override
    public @Nullable Object proceedWith(@Nullable Object... arguments) throws Throwable {
      return new SuperCall(target, rest, receiver, target.checked(arguments)).proceed();
    }
  }

  /** Generated code calls this, with the instance's first interceptor and the chain after it. */
  @Nullable Object enter(
      @Nullable Object first, @Nullable Object rest, Object receiver, @Nullable Object[] args)
      throws Throwable {
    return first == null
        ? callBody(receiver, args)
        : fitting(
            ((Interceptor) first).intercept(new SuperCall(this, (Chain) rest, receiver, args)));
  }

  private @Nullable Object proceed(Chain chain, Object receiver, @Nullable Object[] args)
      throws Throwable {
    return fitting(chain.first().intercept(new SuperCall(this, chain.rest(), receiver, args)));
  }

  private @Nullable Object callBody(Object receiver, @Nullable Object[] args) throws Throwable {
    if (body == null) {
      throw new AbstractMethodError(
          describe(method)
              + " is abstract, so there is no body to proceed to; return a result from an interceptor");
    }
    return (Object) body.invokeExact(receiver, args);
  }

  private @Nullable Object fitting(@Nullable Object value) {
    return result == void.class ? null : box.isInstance(value) ? value : otherResult(value);
  }

  private @Nullable Object otherResult(@Nullable Object value) {
    try {
      return widened(result, value);
    } catch (IllegalArgumentException unfit) {
      throw new ClassCastException(describe(method) + ": the result " + mismatch(result, value));
    }
  }

  private @Nullable Object[] checked(@Nullable Object @Nullable [] given) {
    @Nullable Object[] exact =
        given == null ? new Object[0] : Arrays.copyOf(given, given.length, Object[].class);
    if (exact.length != parameters.size()) {
      throw new InvalidCallException(
          describe(method)
              + ": takes "
              + parameters.size()
              + (parameters.size() == 1 ? " argument" : " arguments")
              + ", but got "
              + exact.length);
    }
    for (int i = 0; i < exact.length; i++) {
      try {
        exact[i] = widened(parameters.get(i), exact[i]);
      } catch (IllegalArgumentException unfit) {
        throw new InvalidCallException(
            describe(method)
                + ": argument "
                + (i + 1)
                + " of "
                + exact.length
                + " "
                + mismatch(parameters.get(i), exact[i]),
            unfit);
      }
    }
    return exact;
  }

  /** An array takes and widens just what reflection does. */
  private static @Nullable Object widened(Class<?> type, @Nullable Object value) {
    if (value == null && type.isPrimitive()) {
      throw new IllegalArgumentException("null for a primitive");
    }
    if (value == null || type.isInstance(value)) {
      return value;
    }
    Object cell = Array.newInstance(type, 1);
    Array.set(cell, 0, value);
    return Array.get(cell, 0);
  }

  private static String mismatch(Class<?> type, @Nullable Object value) {
    return "must be "
        + type.getSimpleName()
        + ", but is "
        + (value == null ? "null" : value.getClass().getSimpleName());
  }

  static String describe(Method method) {
    StringJoiner text =
        new StringJoiner(
            ", ", method.getDeclaringClass().getSimpleName() + "." + method.getName() + "(", ")");
    for (Class<?> parameter : method.getParameterTypes()) {
      text.add(parameter.getSimpleName());
    }
    return text.toString();
  }
}
