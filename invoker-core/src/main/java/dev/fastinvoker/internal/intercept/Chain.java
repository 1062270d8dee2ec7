package dev.fastinvoker.internal.intercept;

import dev.fastinvoker.internal.model.Copies;
import dev.fastinvoker.proxy.Interceptor;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One interceptor and those that run after it. Generated code reads its fields. */
public final class Chain {
  /** Deals the classes of interceptors to the lanes in turn. Its values keep no loader alive. */
  private static final class Lanes extends ClassValue<Integer> {
    private final AtomicInteger dealt = new AtomicInteger();

    @Override
    protected Integer computeValue(Class<?> type) {
      return Math.floorMod(dealt.getAndIncrement(), LANES);
    }
  }

  /** How many copies of the call of an interceptor each generated class has. */
  static final int LANES = 4;

  private static final Lanes LANE_OF = new Lanes();

  final Interceptor interceptor;

  /** Which copy calls this interceptor. */
  final int lane;

  /** Null if the member runs next. */
  final @Nullable Chain rest;

  /** A facade's target. */
  final @Nullable Object target;

  /**
   * What {@code Call.member()} returns, filled on demand. Each facade, invoker and {@code Subclass}
   * has its own copies, since whoever made a shared one accessible would lend that access to all.
   */
  final @Nullable Member[] members;

  private Chain(
      Interceptor interceptor,
      @Nullable Chain rest,
      @Nullable Object target,
      @Nullable Member[] members) {
    this.interceptor = interceptor;
    this.lane = LANE_OF.get(interceptor.getClass());
    this.rest = rest;
    this.target = target;
    this.members = members;
  }

  /**
   * Links interceptors, and returns null if there are none.
   *
   * @param members has a place for the copy of each member that the chain serves
   */
  public static @Nullable Chain of(
      List<? extends Interceptor> interceptors,
      @Nullable Object target,
      @Nullable Member[] members) {
    Chain chain = null;
    for (int i = Objects.requireNonNull(interceptors, "interceptors").size() - 1; i >= 0; i--) {
      Interceptor next = Objects.requireNonNull(interceptors.get(i), "an interceptor is null");
      chain = new Chain(next, chain, target, members);
    }
    return chain;
  }

  /** Returns the interceptors of a chain, or none for null. */
  public static List<Interceptor> interceptorsOf(@Nullable Chain chain) {
    List<Interceptor> all = new ArrayList<>();
    for (Chain link = chain; link != null; link = link.rest) {
      all.add(link.interceptor);
    }
    return all;
  }

  /** Returns the copy of a member at its place, which gets one unless another thread was first. */
  public static Member copy(@Nullable Member[] members, int index, Member shared) {
    Member fresh = Copies.of(shared);
    VarHandle.releaseFence(); // Readers take no lock.
    synchronized (members) {
      Member first = Objects.requireNonNullElse(members[index], fresh);
      members[index] = first;
      return first;
    }
  }
}
