package dev.fastinvoker;

import dev.fastinvoker.internal.model.Copies;
import dev.fastinvoker.internal.signature.SignaturePrinter;
import dev.fastinvoker.internal.support.Callee;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Calls one method, constructor or field, with the results and failures of {@link Method#invoke}.
 * Invokers are immutable and thread-safe, and come from {@code Invokers}.
 *
 * <p>An invoker carries the access of whoever made it: hand it only to code that may call its
 * member. For the same reason it is not serializable.
 */
public abstract class Invoker {
  /** How an invoker reaches its member. */
  public enum Route {
    /** A generated class with a plain call or field instruction. */
    DIRECT,
    /** A generated class that calls a constant method handle, which the JIT compiler inlines. */
    CONSTANT_HANDLE,
    /** Reflection or a plain method handle, without a generated class. */
    REFLECTION
  }

  private final Callee callee;

  /** For the library's own subclasses only. */
  @SuppressWarnings("exports") // The unexported parameter type is what keeps other subclasses out.
  protected Invoker(Callee callee) {
    this.callee = Objects.requireNonNull(callee);
  }

  /**
   * Calls the member. Whatever it throws, checked or not, reaches the caller unchanged.
   *
   * @param receiver the object to call; ignored unless {@link #needsReceiver}
   * @param args one value for each parameter, or null if there are none. A varargs parameter takes
   *     an array. Primitives are unboxed and widened, never narrowed.
   * @return the boxed result; null for a {@code void} method or a setter
   * @throws NullPointerException if a receiver is needed and is null
   * @throws InvalidCallException if the receiver or the arguments do not fit
   * @throws ExceptionInInitializerError if this call initializes the member's class, and that fails
   */
  public abstract @Nullable Object invoke(
      @Nullable Object receiver, @Nullable Object @Nullable ... args);

  /** Like {@link #invoke} with no arguments, and without an array. */
  public @Nullable Object invoke0(@Nullable Object receiver) {
    return invoke(receiver);
  }

  /** Like {@link #invoke} with one argument, and without an array. */
  public @Nullable Object invoke1(@Nullable Object receiver, @Nullable Object a) {
    return invoke(receiver, a);
  }

  /** Like {@link #invoke} with two arguments, and without an array. */
  public @Nullable Object invoke2(
      @Nullable Object receiver, @Nullable Object a, @Nullable Object b) {
    return invoke(receiver, a, b);
  }

  /** Like {@link #invoke} with three arguments, and without an array. */
  public @Nullable Object invoke3(
      @Nullable Object receiver, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return invoke(receiver, a, b, c);
  }

  /** Like {@link #invoke} with four arguments, and without an array. */
  public @Nullable Object invoke4(
      @Nullable Object receiver,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    return invoke(receiver, a, b, c, d);
  }

  /**
   * Like {@link #invoke}, but wraps what the member throws, as {@link Method#invoke} does.
   *
   * @throws InvocationTargetException if the member throws anything at all
   * @throws NullPointerException if a receiver is needed and is null
   * @throws InvalidCallException if the receiver or the arguments do not fit
   * @throws ExceptionInInitializerError if this call initializes the member's class, and that fails
   */
  public abstract @Nullable Object invokeWrapped(
      @Nullable Object receiver, @Nullable Object @Nullable ... args)
      throws InvocationTargetException;

  /**
   * Like {@link #invoke}, with a typed result. If the type is primitive, the result is widened to
   * it.
   *
   * @throws ClassCastException if the result is not of that type; the message names both types
   */
  @SuppressWarnings("unchecked") // checkResult has tested it; Class.cast refuses primitive types.
  public final <T> @Nullable T invokeAs(
      Class<T> resultType, @Nullable Object receiver, @Nullable Object @Nullable ... args) {
    Objects.requireNonNull(resultType, "resultType");
    return (T) Callee.checkResult(callee.member(), resultType, invoke(receiver, args));
  }

  /**
   * Returns the {@link Method}, {@link Constructor} or {@link Field}. Each call looks up a new copy
   * that is not accessible, so keep it if you need it often.
   */
  public final Member member() {
    return Copies.of(callee.member());
  }

  /** Returns the types of the arguments, without the receiver; a setter has one. */
  public final List<Class<?>> parameterTypes() {
    return callee.parameterTypes();
  }

  /** Returns the result's type: the class for a constructor, {@code void} for a setter. */
  public final Class<?> returnType() {
    return callee.returnType();
  }

  /** Returns whether calls need a receiver; static members and constructors do not. */
  public final boolean needsReceiver() {
    return callee.receiverType() != null;
  }

  /** Returns how calls reach the member now. Only a lazy invoker's route ever changes. */
  public abstract Route route();

  /**
   * Returns the member's signature text, such as {@code java.lang.String#substring(int, int)},
   * which {@code Dispatcher.find} reads back.
   */
  @Override
  public final String toString() {
    return SignaturePrinter.print(callee);
  }
}
