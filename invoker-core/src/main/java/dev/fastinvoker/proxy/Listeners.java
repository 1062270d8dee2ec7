package dev.fastinvoker.proxy;

import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.InterfaceHosts;
import dev.fastinvoker.internal.codegen.ReflectiveProxy;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.Copies;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.ClassCache;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes listeners, from one cached class for each interface. */
final class Listeners {
  /** Passes a call to the handler that is a listener's state. */
  interface Delivery {
    @Nullable Object deliver(Object handler, Method method, @Nullable Object[] args)
        throws Throwable;
  }

  private static final class Handled extends Forwarding {
    private final Delivery delivery;
    private final Method method;
    private final Class<?> resultType;
    private final List<Class<?>> parameterTypes;

    Handled(Delivery delivery, MethodFamily family) {
      this.delivery = delivery;
      this.method = (Method) Copies.of(family.method());
      this.resultType = family.returnType();
      this.parameterTypes = family.parameterTypes();
    }

    @Override
    public @Nullable Object run(Object handler, @Nullable Object[] args) throws Throwable {
      for (int i = 0; !Host.definesClasses() && i < args.length; i++) {
        ReflectiveProxy.cast(parameterTypes.get(i), args[i]);
      }
      return Callee.checkResult(method, resultType, delivery.deliver(handler, method, args));
    }
  }

  private static final ClassCache<Implementation> IMPLEMENTATIONS = new ClassCache<>();

  private Listeners() {}

  /** Makes a listener. The delivery must be the same for each call. */
  static Object make(@Nullable Lookup caller, Class<?> type, Object handler, Delivery delivery) {
    InterfaceHosts.check(caller, type);
    Implementation known = IMPLEMENTATIONS.get(type, "");
    return (known != null
            ? known
            : IMPLEMENTATIONS.putIfAbsent(type, "", implement(caller, type, delivery)))
        .make(handler);
  }

  private static Implementation implement(
      @Nullable Lookup caller, Class<?> type, Delivery delivery) {
    List<MethodFamily> methods = ClassModel.of(type, false).implementable();
    boolean onlyDefaults = true;
    for (MethodFamily family : methods) {
      onlyDefaults &= family.method().isDefault();
    }
    Map<MethodFamily, Forwarding> bodies = new LinkedHashMap<>();
    for (MethodFamily family : methods) {
      if (onlyDefaults || !family.method().isDefault()) {
        bodies.put(family, new Handled(delivery, family));
      }
    }
    return new Implementation(caller, type, "Listener", Object.class, bodies);
  }
}
