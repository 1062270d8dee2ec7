package dev.fastinvoker.proxy;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.InterfaceHosts;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.support.Names;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The way to the one class that needs Byte Buddy, which may have been left out. */
final class ProxyClasses {
  private ProxyClasses() {}

  /**
   * Defines a class and returns its constructor, which takes the state.
   *
   * @param stateType the class of the state; a field of that type spares each call a cast
   * @param bodies for each method to implement, a handle that takes the state and the arguments
   */
  static MethodHandle define(
      @Nullable Lookup caller,
      Class<?> type,
      String marker,
      Class<?> stateType,
      Map<MethodFamily, MethodHandle> bodies) {
    if (!Host.definesClasses()) {
      throw new UnsupportedOperationException(
          "Cannot implement " + Names.simple(type) + ": a native image defines no classes");
    }
    List<Class<?>> mentioned = new ArrayList<>();
    bodies.keySet().forEach(body -> mentioned.addAll(body.mentionedTypes()));
    try {
      return ProxyEmitter.define(
          InterfaceHosts.find(caller, type, mentioned), type, marker, stateType, bodies);
    } catch (NoClassDefFoundError | TypeNotPresentException e) {
      String missing =
          e instanceof TypeNotPresentException absent
              ? absent.typeName()
              : String.valueOf(e.getMessage()).replace('/', '.');
      throw new LinkException(
          "Cannot implement "
              + Names.simple(type)
              + " without the missing class "
              + missing
              + (missing.startsWith("net.bytebuddy")
                  ? "; listeners and facades need Byte Buddy, net.bytebuddy:byte-buddy"
                  : ""),
          e);
    }
  }
}
