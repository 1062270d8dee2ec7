package dev.fastinvoker.proxy;

import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.ReflectiveProxy;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** Where one method of a listener or a facade leads, for generated code and for a JDK proxy. */
abstract class Forwarding implements ReflectiveProxy.Body {
  /** The types that the arguments and the result are converted to. */
  final MethodType signature;

  Forwarding(MethodType signature) {
    this.signature = signature;
  }

  /** Returns the member if a plain instruction on the state could do the whole call; else null. */
  @Nullable Grant plainCall() {
    return null;
  }

  /**
   * Returns a handle that takes the state and the arguments, or null to have {@code run} called.
   */
  @Nullable MethodHandle handle() {
    return null;
  }
}
