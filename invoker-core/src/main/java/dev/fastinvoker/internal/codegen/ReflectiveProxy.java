package dev.fastinvoker.internal.codegen;

import dev.fastinvoker.internal.access.Exposure;
import dev.fastinvoker.internal.model.MethodSearch;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Implements an interface with {@link Proxy}, for a runtime in which no class can be generated. */
public final class ReflectiveProxy implements InvocationHandler {
  /** What a method does, with boxed arguments. Its result fits the method. */
  public interface Body {
    @Nullable Object run(Object state, @Nullable Object[] args) throws Throwable;
  }

  /** What all instances for one interface and one set of bodies share. */
  public static final class Factory {
    private final Class<?> type;
    private final String text;
    private final Map<Method, Body> bodies = new HashMap<>();

    /** For an interface that is not public, which {@code invokeDefault} would refuse. */
    private final Map<Method, MethodHandle> defaults = new HashMap<>();

    /**
     * Takes an interface that {@link InterfaceHosts#check} has passed.
     *
     * @param text what {@code toString} gives
     * @param given the body of each abstract declaration, and perhaps of default ones
     */
    public Factory(
        @Nullable Lookup caller, Class<?> type, String text, Map<Method, ? extends Body> given) {
      this.type = type;
      this.text = text;
      Map<String, Body> bySlot = new HashMap<>();
      for (Map.Entry<Method, ? extends Body> entry : given.entrySet()) {
        bySlot.putIfAbsent(Reach.slotOf(entry.getKey()), entry.getValue());
      }
      // A proxy also hears of bridges, each of which stands for the declaration that it overrides.
      for (Method method : MethodSearch.withBridges(type)) {
        Body body = bySlot.get(Reach.slotOf(method));
        if (body != null) {
          bodies.put(method, body);
        } else if (method.isDefault() && !Exposure.isPublicToAll(method)) {
          defaults.put(
              method,
              InterfaceHosts.defaultBody(
                  caller,
                  Exposure.isPublicToAll(type) ? method.getDeclaringClass() : type,
                  method));
        }
      }
    }

    public Object make(Object state) {
      return Proxy.newProxyInstance(
          type.getClassLoader(), new Class<?>[] {type}, new ReflectiveProxy(this, state));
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
    Body body = factory.bodies.get(method);
    if (body != null) {
      return body.run(state, args);
    }
    MethodHandle own = factory.defaults.get(method);
    return own != null
        ? own.bindTo(proxy).invokeWithArguments(args)
        : InvocationHandler.invokeDefault(proxy, method, args);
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
