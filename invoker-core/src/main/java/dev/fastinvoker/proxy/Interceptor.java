package dev.fastinvoker.proxy;

import dev.fastinvoker.InvalidCallException;
import java.lang.reflect.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs around a call. The same shape serves {@code void} members, whose result is ignored. */
@FunctionalInterface
public interface Interceptor {
  /**
   * Handles a call, proceeding any number of times.
   *
   * @return the result, which must fit the member's return type
   * @throws Throwable anything; it reaches the caller unchanged
   */
  @Nullable Object intercept(Call call) throws Throwable;

  /** One call on its way to a member. It is immutable. */
  interface Call {
    /** Returns the member that is being called. */
    Member member();

    /** Returns the receiver, or null if the call needs none. */
    @Nullable Object receiver();

    /** Returns the arguments, as an unmodifiable list that can serve as a key. */
    List<@Nullable Object> arguments();

    /**
     * Runs the remaining interceptors and the member.
     *
     * @throws Throwable whatever they throw, unchanged
     */
    @Nullable Object proceed() throws Throwable;

    /**
     * Like {@link #proceed}, with other arguments.
     *
     * @throws InvalidCallException if they do not fit
     * @throws Throwable whatever the interceptors and the member throw, unchanged
     */
    @Nullable Object proceedWith(@Nullable Object... arguments) throws Throwable;
  }
}
