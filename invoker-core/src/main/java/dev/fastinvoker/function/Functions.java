package dev.fastinvoker.function;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.invoke.PartialInvoker;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns invokers into functional interfaces, and fixes their arguments.
 *
 * <pre>{@code
 * IntBinaryOperator max = Functions.of(IntBinaryOperator.class, Invokers.of(Math.class, "max", int.class, int.class));
 * }</pre>
 *
 * <p>A function converts its arguments and its result as a method reference would. If a value does
 * not fit, it throws {@link ClassCastException} or {@link NullPointerException}. Where the types
 * agree, it neither boxes nor allocates. Whatever the member throws reaches the caller unchanged,
 * even a checked exception that the interface does not declare.
 */
public final class Functions {
  private Functions() {}

  /**
   * Returns a function that calls an invoker. If the invoker needs a receiver, that is the
   * function's first parameter.
   *
   * @throws LinkException if the type is not a functional interface, if it can never fit the
   *     invoker, or if the library has no access to it
   */
  public static <F> F of(Class<F> type, Invoker invoker) {
    return type.cast(FunctionClasses.make(null, type, BaseInvoker.of(invoker), null));
  }

  /** Like {@link #of(Class, Invoker)}, for an interface that only the lookup can reach. */
  public static <F> F of(Lookup lookup, Class<F> type, Invoker invoker) {
    return type.cast(
        FunctionClasses.make(
            Objects.requireNonNull(lookup, "lookup"), type, BaseInvoker.of(invoker), null));
  }

  /**
   * Returns a function that calls an invoker on one receiver, which is ignored if none is needed.
   *
   * @throws LinkException as {@link #of(Class, Invoker)} does
   * @throws InvalidCallException if the receiver is of the wrong class
   * @throws NullPointerException if a receiver is needed and is null
   */
  public static <F> F bound(Class<F> type, Invoker invoker, @Nullable Object receiver) {
    return type.cast(
        FunctionClasses.make(null, type, BaseInvoker.of(invoker), checked(invoker, receiver)));
  }

  /**
   * Like {@link #bound(Class, Invoker, Object)}, for an interface that only the lookup can reach.
   */
  public static <F> F bound(
      Lookup lookup, Class<F> type, Invoker invoker, @Nullable Object receiver) {
    Objects.requireNonNull(lookup, "lookup");
    return type.cast(
        FunctionClasses.make(lookup, type, BaseInvoker.of(invoker), checked(invoker, receiver)));
  }

  /**
   * Returns an invoker that needs no receiver, because it always uses this one.
   *
   * @throws InvalidCallException if the receiver is of the wrong class
   * @throws NullPointerException if a receiver is needed and is null
   */
  public static Invoker withReceiver(Invoker invoker, @Nullable Object receiver) {
    Object needed = checked(invoker, receiver);
    return needed == null
        ? invoker
        : PartialInvoker.view(BaseInvoker.of(invoker)).withReceiver(needed).generated();
  }

  /**
   * Returns an invoker with one parameter fewer, because that argument is fixed. Nothing is called.
   *
   * @param position the index in {@link Invoker#parameterTypes}, from 0
   * @throws InvalidCallException if there is no such position, or the value does not fit it
   */
  public static Invoker withArgument(Invoker invoker, int position, @Nullable Object value) {
    return PartialInvoker.view(BaseInvoker.of(invoker)).withArgument(position, value).generated();
  }

  private static @Nullable Object checked(Invoker invoker, @Nullable Object receiver) {
    BaseInvoker.of(invoker).checkReceiver(receiver);
    return invoker.needsReceiver() ? receiver : null;
  }
}
