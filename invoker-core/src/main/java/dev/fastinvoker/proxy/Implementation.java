package dev.fastinvoker.proxy;

import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.ReflectiveProxy;
import dev.fastinvoker.internal.support.Names;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One way to implement an interface: a generated class, or where there can be none, a JDK proxy.
 */
final class Implementation {
  /** A generated class's constructor, or a {@link ReflectiveProxy.Factory}. */
  private final Object maker;

  /** The number of declarations that have a body. */
  final int size;

  /**
   * Implements an interface that {@link InterfaceHosts#check} has passed.
   *
   * @param stateType the class of the state; a field of that type spares each call a cast
   * @param bodies by declaration; of those with the same descriptor, the first counts
   */
  Implementation(
      @Nullable Lookup caller,
      Class<?> type,
      String marker,
      Class<?> stateType,
      Map<Method, Forwarding> bodies) {
    String text = Names.simple(type) + " " + marker.toLowerCase(Locale.ROOT);
    this.size = bodies.size();
    Object made = null;
    try {
      // The class keeps this object, whose cache entry may be weak.
      made =
          Host.definesClasses()
              ? ProxyEmitter.define(caller, type, marker, text, stateType, bodies, this)
              : null;
    } catch (UnsupportedOperationException | SecurityException cannotDefineClasses) {
      // This runtime did not say so beforehand.
    }
    this.maker = made != null ? made : new ReflectiveProxy.Factory(caller, type, text, bodies);
  }

  Object make(Object state) {
    return maker instanceof MethodHandle constructor
        ? Host.instantiate(constructor, state)
        : ((ReflectiveProxy.Factory) maker).make(state);
  }
}
