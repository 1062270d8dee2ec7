package dev.fastinvoker.proxy;

import dev.fastinvoker.InvalidCallException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Code that runs around a call. It can look at the call, change its arguments or its result, repeat
 * it, or answer in its place.
 */
@FunctionalInterface
public interface Interceptor {
  /**
   * Handles a call. It may proceed once, several times or not at all.
   *
   * @return the result, which must fit the member's return type; it is ignored if that is {@code
   *     void}
   * @throws Throwable anything; it reaches the caller unchanged
   */
  @Nullable Object intercept(Call call) throws Throwable;

  /** One call on its way to a method, a constructor or a field. It is immutable. */
  interface Call {
    /**
     * Returns the member that is being called. Each facade, intercepted invoker and {@code
     * Subclass} keeps its own copy, so asking is cheap, and making the copy accessible affects
     * nobody else.
     */
    Member member();

    /**
     * Returns the method that is being called, which is {@link #member} as a {@link Method}.
     *
     * @throws IllegalStateException if the member is a constructor or a field
     */
    default Method method() {
      Member member = member();
      if (member instanceof Method method) {
        return method;
      }
      throw new IllegalStateException(member + " is not a method; ask for member() instead");
    }

    /** Returns the object that is being called, or null if the call needs none. */
    @Nullable Object receiver();

    /** Returns the arguments, as an unmodifiable list that can serve as a key in a map. */
    List<@Nullable Object> arguments();

    /**
     * Runs the remaining interceptors and then the member, and returns the result.
     *
     * @throws Throwable whatever they throw, unchanged
     */
    @Nullable Object proceed() throws Throwable;

    /**
     * Like {@link #proceed}, with other arguments.
     *
     * @throws InvalidCallException if the arguments do not fit the member
     * @throws Throwable whatever the interceptors and the member throw, unchanged
     */
    @Nullable Object proceedWith(@Nullable Object... arguments) throws Throwable;
  }
}
