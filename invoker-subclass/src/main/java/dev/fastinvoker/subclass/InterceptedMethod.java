package dev.fastinvoker.subclass;

import dev.fastinvoker.InvalidCallException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One intercepted method at run time. It is a record, so the JIT compiler takes its parts for
 * constants.
 *
 * @param body takes the receiver and the arguments
 * @param parameters the types that the subclass's method takes
 * @param result the type that it returns
 * @param box that type, or its box
 */
record InterceptedMethod(
    Method method, MethodHandle body, List<Class<?>> parameters, Class<?> result, Class<?> box) {

  /** Returns a copy, since whoever made a shared one accessible would lend that access to all. */
  Method member() {
    try {
      return method
          .getDeclaringClass()
          .getDeclaredMethod(method.getName(), method.getParameterTypes());
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(describe(method) + " is no longer in its class", e);
    }
  }

  /** Returns what stands for the body of an abstract method: a handle of this type that says so. */
  static MethodHandle missingBody(Method method, MethodType type)
      throws ReflectiveOperationException {
    MethodHandle failure =
        MethodHandles.lookup()
            .findStatic(
                InterceptedMethod.class,
                "failAsAbstract",
                MethodType.methodType(Object.class, Method.class));
    return MethodHandles.dropArguments(failure.bindTo(method), 0, type.parameterList());
  }

  static Object failAsAbstract(Method method) {
    throw new AbstractMethodError(
        describe(method)
            + " is abstract, so there is no body to proceed to; return a result from an interceptor");
  }

  @Nullable Object fitting(@Nullable Object value) {
    return result == void.class ? null : box.isInstance(value) ? value : otherResult(value);
  }

  private @Nullable Object otherResult(@Nullable Object value) {
    try {
      return widened(result, value);
    } catch (IllegalArgumentException unfit) {
      throw new ClassCastException(describe(method) + ": the result " + mismatch(result, value));
    }
  }

  @Nullable Object[] checked(@Nullable Object @Nullable [] given) {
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
