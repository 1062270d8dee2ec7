package dev.fastinvoker.proxy;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Implements whole interfaces at run time, and puts interceptors around calls.
 *
 * <p>In listeners and facades, {@code equals} and {@code hashCode} go by identity, and {@code
 * toString} names the interface. Exceptions pass through unchanged, checked or not. Their classes
 * are cached, and unload with the classes that they serve.
 *
 * <p>Where no class can be generated, as in a native image, they stand on {@link
 * java.lang.reflect.Proxy}, which wraps a checked exception that the method does not declare.
 */
public final class Proxies {
  /** Receives the calls of a listener. */
  @FunctionalInterface
  public interface Handler {
    /**
     * Handles a call.
     *
     * @param arguments never null, and the handler's to keep
     * @return the result; ignored for a {@code void} method. One of the wrong type makes the call
     *     throw {@link ClassCastException}.
     * @throws Throwable anything; it reaches the caller unchanged
     */
    @Nullable Object handle(Method method, @Nullable Object[] arguments) throws Throwable;
  }

  private Proxies() {}

  /**
   * Returns an implementation whose abstract methods all call one handler. Default methods keep
   * their bodies, unless the interface has no others.
   *
   * @throws LinkException if the type is not an interface that can be implemented
   */
  public static <I> I listener(Class<I> type, Handler handler) {
    return type.cast(
        Listeners.make(null, type, Objects.requireNonNull(handler, "handler"), Proxies::deliver));
  }

  /** Like {@link #listener(Class, Handler)}, for an interface that only the lookup can reach. */
  public static <I> I listener(Lookup lookup, Class<I> type, Handler handler) {
    Objects.requireNonNull(lookup, "lookup");
    return type.cast(
        Listeners.make(lookup, type, Objects.requireNonNull(handler, "handler"), Proxies::deliver));
  }

  private static @Nullable Object deliver(
      Object handler, Method method, @Nullable Object[] arguments) throws Throwable {
    return ((Handler) handler).handle(method, arguments);
  }

  /**
   * Returns an implementation that calls the public methods of a target, which need not implement
   * the interface. Each method calls the overload that a hand-written delegate would; a default
   * method with no match keeps its body.
   *
   * @param interceptors run around each call of the target, the first outermost
   * @throws LinkException listing every method that has no match, or one with an unfit result
   */
  public static <I> I facade(Class<I> type, Object target, Interceptor... interceptors) {
    return type.cast(Facades.make(null, type, target, List.of(interceptors)));
  }

  /** Like {@link #facade(Class, Object, Interceptor...)}, with a lookup's access. */
  public static <I> I facade(
      Lookup lookup, Class<I> type, Object target, Interceptor... interceptors) {
    return type.cast(
        Facades.make(
            Objects.requireNonNull(lookup, "lookup"), type, target, List.of(interceptors)));
  }

  /**
   * Returns an invoker that runs interceptors around another, the first outermost. A call that does
   * not fit is refused before they run.
   */
  public static Invoker intercept(Invoker invoker, Interceptor... interceptors) {
    return new InterceptedInvoker(BaseInvoker.of(invoker), Chain.of(List.of(interceptors), null));
  }
}
