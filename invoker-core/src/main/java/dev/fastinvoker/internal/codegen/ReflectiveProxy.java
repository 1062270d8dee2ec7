package dev.fastinvoker.internal.codegen;

import dev.fastinvoker.internal.access.Privileges;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Implements an interface with {@link Proxy}, for a runtime in which no class can be generated. */
public final class ReflectiveProxy implements InvocationHandler {
  /** What a method does, with boxed arguments. */
  public interface Body {
    @Nullable Object run(Object state, @Nullable Object[] args) throws Throwable;
  }

  /** What all instances for one interface and one set of bodies share. */
  public static final class Factory {
    private final Class<?> type;
    private final String text;
    private final Map<Method, MethodFamily> families = new HashMap<>();
    private final Map<MethodFamily, ? extends Body> bodies;

    /** For an interface that is not public, which {@code invokeDefault} would refuse. */
    private final Map<Method, MethodHandle> defaults = new HashMap<>();

    /**
     * Takes an interface that {@link InterfaceHosts#check} has passed.
     *
     * @param text what {@code toString} gives
     * @param bodies those of all but default methods, and perhaps of those
     */
    public Factory(
        @Nullable Lookup caller,
        Class<?> type,
        String text,
        Map<MethodFamily, ? extends Body> bodies) {
      this.type = type;
      this.text = text;
      this.bodies = bodies;
      for (MethodFamily family : bodies.keySet()) {
        for (Method declaration : family.declarations()) {
          families.put(declaration, family);
        }
      }
      for (MethodFamily family : ClassModel.of(type, false).implementable()) {
        Method method = family.method();
        if (!families.containsKey(method) && !Privileges.isPublicToAll(method)) {
          defaults.put(
              method,
              InterfaceHosts.defaultBody(
                  caller,
                  Privileges.isPublicToAll(type) ? method.getDeclaringClass() : type,
                  method));
        }
      }
    }

    public Object make(Object state) {
      return Proxy.newProxyInstance(
          type.getClassLoader(), new Class<?>[] {type}, new ReflectiveProxy(this, state));
    }

    /** A bridge in an interface stands for the declaration whose erasure it has. */
    private @Nullable MethodFamily familyOf(Method called) {
      for (Map.Entry<Method, MethodFamily> known :
          called.isBridge() ? families.entrySet() : Set.<Map.Entry<Method, MethodFamily>>of()) {
        if (known.getKey().getName().equals(called.getName())
            && Arrays.equals(known.getKey().getParameterTypes(), called.getParameterTypes())) {
          return known.getValue();
        }
      }
      return families.get(called);
    }
  }

  private final Factory factory;
  private final Object state;

  private ReflectiveProxy(Factory factory, Object state) {
    this.factory = factory;
    this.state = state;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    @Nullable Object[] args = given == null ? new Object[0] : given;
    if (method.getDeclaringClass() == Object.class) {
      return args.length == 1
          ? (Object) (proxy == args[0])
          : method.getName().equals("hashCode")
              ? (Object) System.identityHashCode(proxy)
              : factory.text;
    }
    MethodFamily family = factory.familyOf(method);
    if (family != null) {
      return cast(
          family.returnType(), Objects.requireNonNull(factory.bodies.get(family)).run(state, args));
    }
    MethodHandle body = factory.defaults.get(method);
    return body != null
        ? body.bindTo(proxy).invokeWithArguments(args)
        : method.isBridge() && !Privileges.isPublicToAll(method)
            ? viaBridge(proxy, method, args)
            : InvocationHandler.invokeDefault(proxy, method, args);
  }

  /** Runs the default method that a bridge leads to. */
  private @Nullable Object viaBridge(Object proxy, Method bridge, @Nullable Object[] args)
      throws Throwable {
    for (MethodFamily family : ClassModel.of(factory.type, false).methods(bridge.getName())) {
      for (Method declaration : family.declarations()) {
        if (Arrays.equals(declaration.getParameterTypes(), bridge.getParameterTypes())) {
          return invoke(proxy, family.method(), args);
        }
      }
    }
    throw new AbstractMethodError(Names.describe(bridge));
  }

  /** Converts a value as generated code does, and fails like it. */
  public static @Nullable Object cast(Class<?> type, @Nullable Object value) {
    if (type == void.class || Primitives.fits(type, value)) {
      return type == void.class ? null : Primitives.widen(type, value);
    }
    String message = "The value " + Names.mismatch(type, value);
    throw value == null ? new NullPointerException(message) : new ClassCastException(message);
  }
}
