package dev.fastinvoker.proxy;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of a proxy's method, written against boxed arguments. */
@FunctionalInterface
interface BoxedBody {
  @Nullable Object handle(Object state, @Nullable Object[] args) throws Throwable;

  /** Returns a handle that takes a proxy's state and arguments of these types, and calls this. */
  default MethodHandle asHandle(List<Class<?>> parameterTypes) {
    try {
      return MethodHandles.lookup()
          .findVirtual(BoxedBody.class, "handle", MethodType.genericMethodType(1, true))
          .bindTo(this)
          .asCollector(Object[].class, parameterTypes.size())
          .asType(
              MethodType.methodType(Object.class, Object.class)
                  .appendParameterTypes(parameterTypes));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("An interface can find its own method", e);
    }
  }
}
