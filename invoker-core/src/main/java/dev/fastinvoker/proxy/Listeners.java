package dev.fastinvoker.proxy;

import dev.fastinvoker.internal.ClassCache;
import dev.fastinvoker.internal.Host;
import dev.fastinvoker.internal.Linker;
import dev.fastinvoker.internal.Target;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes listeners, from one cached class for each interface. */
final class Listeners {
  /** The user's handler. */
  interface Sink {
    @Nullable Object handle(Method method, @Nullable Object[] arguments) throws Throwable;
  }

  private static final ClassCache<MethodHandle> CONSTRUCTORS = new ClassCache<>();

  private Listeners() {}

  static Object make(@Nullable Lookup caller, Class<?> type, Sink handler) {
    Linker.checkImplementable(caller, type);
    MethodHandle constructor = CONSTRUCTORS.get(type, "");
    if (constructor == null) {
      constructor = CONSTRUCTORS.putIfAbsent(type, "", generate(caller, type));
    }
    return Host.instantiate(constructor, handler);
  }

  private static MethodHandle generate(@Nullable Lookup caller, Class<?> type) {
    List<InterfaceMethod> methods = InterfaceMethod.allOf(type);
    boolean onlyDefaults = methods.stream().allMatch(m -> m.method().isDefault());
    Map<InterfaceMethod, MethodHandle> bodies = new LinkedHashMap<>();
    for (InterfaceMethod open : methods) {
      Method method = open.method();
      Class<?> resultType = open.signature().returnType();
      if (onlyDefaults || !method.isDefault()) {
        BoxedBody body =
            (state, args) ->
                Target.checkResult(method, resultType, ((Sink) state).handle(method, args));
        bodies.put(open, body.asHandle(open.signature().parameterList()));
      }
    }
    return ProxyEmitter.define(caller, type, "Listener", Object.class, bodies);
  }
}
