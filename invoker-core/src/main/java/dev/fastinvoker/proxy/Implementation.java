package dev.fastinvoker.proxy;

import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.ReflectiveProxy;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.support.Names;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One way to implement an interface: a generated class, or where there can be none, a JDK proxy.
 */
final class Implementation {
  /** A generated class's constructor, or a {@link ReflectiveProxy.Factory}. */
  private final Object maker;

  /**
   * Implements an interface that {@link InterfaceHosts#check} has passed.
   *
   * @param stateType the class of the state; a field of that type spares each call a cast
   */
  Implementation(
      @Nullable Lookup caller,
      Class<?> type,
      String marker,
      Class<?> stateType,
      Map<MethodFamily, Forwarding> bodies) {
    String text = Names.simple(type) + " " + marker.toLowerCase(Locale.ROOT);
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
