package dev.fastinvoker.proxy;

import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.InterfaceHosts;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.Copies;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.ClassCache;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes listeners, from one cached class for each interface. */
final class Listeners {
  private static final ClassCache<MethodHandle> CONSTRUCTORS = new ClassCache<>();

  private Listeners() {}

  /**
   * Makes a listener.
   *
   * @param bodyOf the body of a method, which gets the handler as its state; the same for each call
   */
  static Object make(
      @Nullable Lookup caller, Class<?> type, Object handler, Function<Method, BoxedBody> bodyOf) {
    InterfaceHosts.check(caller, type);
    MethodHandle constructor = CONSTRUCTORS.get(type, "");
    if (constructor == null) {
      constructor = CONSTRUCTORS.putIfAbsent(type, "", generate(caller, type, bodyOf));
    }
    return Host.instantiate(constructor, handler);
  }

  private static MethodHandle generate(
      @Nullable Lookup caller, Class<?> type, Function<Method, BoxedBody> bodyOf) {
    List<MethodFamily> methods = ClassModel.of(type, false).implementable();
    boolean onlyDefaults = methods.stream().allMatch(family -> family.method().isDefault());
    Map<MethodFamily, MethodHandle> bodies = new LinkedHashMap<>();
    for (MethodFamily family : methods) {
      if (onlyDefaults || !family.method().isDefault()) {
        Method method = (Method) Copies.of(family.method());
        Class<?> resultType = family.returnType();
        BoxedBody unchecked = bodyOf.apply(method);
        BoxedBody body =
            (state, args) -> Callee.checkResult(method, resultType, unchecked.handle(state, args));
        bodies.put(family, body.asHandle(family.parameterTypes()));
      }
    }
    return ProxyClasses.define(caller, type, "Listener", Object.class, bodies);
  }
}
