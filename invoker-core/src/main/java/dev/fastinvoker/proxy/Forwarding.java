package dev.fastinvoker.proxy;

import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.ReflectiveProxy;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** Where one method of a listener or a facade leads, for generated code and for a JDK proxy. */
abstract class Forwarding implements ReflectiveProxy.Body {
  /** Returns the member if a plain instruction on the state could do the whole call; else null. */
  @Nullable Grant plainCall() {
    return null;
  }

  /** Returns a handle that takes the state, and then arguments of these types. */
  MethodHandle handle(MethodType given) {
    try {
      return MethodHandles.lookup()
          .findVirtual(ReflectiveProxy.Body.class, "run", MethodType.genericMethodType(1, true))
          .bindTo(this)
          .asCollector(Object[].class, given.parameterCount());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("An interface has its own method", e);
    }
  }
}
