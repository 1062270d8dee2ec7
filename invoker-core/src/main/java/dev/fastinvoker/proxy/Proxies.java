package dev.fastinvoker.proxy;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.codegen.InterfaceHosts;
import dev.fastinvoker.internal.intercept.InterceptedInvoker;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.Copies;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.model.MethodSearch;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.ClassCache;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Implements interfaces at run time, and puts interceptors around calls.
 *
 * <p>A <em>listener</em> sends every call of an interface to one handler. A <em>facade</em> sends
 * each call to the matching method of another object. In both, {@code equals} and {@code hashCode}
 * compare by identity, and {@code toString} gives the interface's name. An exception reaches the
 * caller unchanged, whether it is checked or not. The generated classes are reused, and are
 * unloaded with the classes that they serve.
 *
 * <p>Where no class can be generated, as in a native image, listeners and facades are made with
 * {@link java.lang.reflect.Proxy}. That class wraps a checked exception which the method does not
 * declare.
 */
public final class Proxies {
  /** Receives the calls of a listener. */
  @FunctionalInterface
  public interface Handler {
    /**
     * Handles a call.
     *
     * @param arguments a new array for each call, which is never null
     * @return the result, which is ignored for a {@code void} method. If it does not fit the
     *     method's erased return type, the call throws {@link ClassCastException}.
     * @throws Throwable anything; it reaches the caller unchanged
     */
    @Nullable Object handle(Method method, @Nullable Object[] arguments) throws Throwable;
  }

  /** One declaration of a listener, whose state is its handler. */
  private static final class Handled extends Forwarding {
    private final Method method;

    Handled(Method declaration, Method reported) {
      super(MethodSearch.typeOf(declaration));
      this.method = reported;
    }

    @Override
    public @Nullable Object run(Object handler, @Nullable Object[] args) throws Throwable {
      return Callee.checkResult(
          method, signature.returnType(), ((Handler) handler).handle(method, args));
    }
  }

  private static final ClassCache<Implementation> LISTENERS = new ClassCache<>();

  private Proxies() {}

  /**
   * Returns an implementation of an interface whose abstract methods all call one handler. Default
   * methods keep their bodies. If the interface has only default methods, they call the handler.
   *
   * @throws LinkException if the type is not an interface that can be implemented
   */
  public static <I> I listener(Class<I> type, Handler handler) {
    return listen(null, type, handler);
  }

  /** Like {@link #listener(Class, Handler)}, for an interface that only the lookup can access. */
  public static <I> I listener(Lookup lookup, Class<I> type, Handler handler) {
    return listen(Objects.requireNonNull(lookup, "lookup"), type, handler);
  }

  private static <I> I listen(@Nullable Lookup caller, Class<I> type, Handler handler) {
    Objects.requireNonNull(handler, "handler");
    InterfaceHosts.check(caller, type);
    Implementation known = LISTENERS.get(type, "");
    if (known == null) {
      Implementation made =
          new Implementation(caller, type, "Listener", Object.class, handledMethods(type));
      known = LISTENERS.putIfAbsent(type, "", made);
    }
    return type.cast(known.make(handler));
  }

  private static Map<Method, Forwarding> handledMethods(Class<?> type) {
    List<MethodFamily> methods = ClassModel.of(type, false).implementable();
    boolean onlyDefaults = true;
    for (MethodFamily family : methods) {
      onlyDefaults &= family.method().isDefault();
    }
    Map<Method, Forwarding> bodies = new LinkedHashMap<>();
    for (MethodFamily family : methods) {
      if (onlyDefaults || !family.method().isDefault()) {
        Method reported = (Method) Copies.of(family.method());
        for (Method declaration : family.declarations()) {
          bodies.put(declaration, new Handled(declaration, reported));
        }
      }
    }
    return bodies;
  }

  /**
   * Returns an implementation of an interface that calls the public methods of a target.
   *
   * <p>If the target implements the interface, each call does what it would do on the target.
   * Otherwise each method calls the overload that a hand-written wrapper would call, and a default
   * method without a match keeps its body.
   *
   * @param interceptors run around each call of the target; the first is the outermost
   * @throws LinkException if methods have no match, or a match whose result cannot fit; the message
   *     lists them all
   */
  public static <I> I facade(Class<I> type, Object target, Interceptor... interceptors) {
    return type.cast(Facades.make(null, type, target, List.of(interceptors)));
  }

  /** Like {@link #facade(Class, Object, Interceptor...)}, with the access that a lookup has. */
  public static <I> I facade(
      Lookup lookup, Class<I> type, Object target, Interceptor... interceptors) {
    return type.cast(
        Facades.make(
            Objects.requireNonNull(lookup, "lookup"), type, target, List.of(interceptors)));
  }

  /**
   * Returns an invoker that runs interceptors around another invoker. The first interceptor is the
   * outermost. A call with a wrong receiver or wrong arguments is refused before any of them runs.
   */
  public static Invoker intercept(Invoker invoker, Interceptor... interceptors) {
    return new InterceptedInvoker(BaseInvoker.of(invoker), List.of(interceptors));
  }
}
