package dev.fastinvoker.internal.intercept;

import dev.fastinvoker.internal.model.Copies;
import dev.fastinvoker.proxy.Interceptor;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Member;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One interceptor and those that run after it. Generated code reads its fields. It is serialized
 * with the instance of a subclass that holds it.
 */
public final class Chain implements Serializable {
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
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // If it is not serializable, neither is its chain.
  final Interceptor interceptor;

  /** Which copy calls this interceptor. Any would do the same, so a stream may bring its own. */
  final int lane;

  /** Null if the member runs next. */
  final @Nullable Chain rest;

  /** A facade's target. */
  final transient @Nullable Object target;

  private final int memberCount;

  /**
   * What {@code Call.member()} returns, filled on demand. Each facade, invoker and {@code Subclass}
   * has its own copies, since whoever made a shared one accessible would lend that access to all.
   */
  transient @Nullable Member[] members;

  private Chain(
      Interceptor interceptor,
      @Nullable Chain rest,
      @Nullable Object target,
      @Nullable Member[] members) {
    this.interceptor = interceptor;
    this.lane = LANE_OF.get(interceptor.getClass());
    this.rest = rest;
    this.target = target;
    this.memberCount = members.length;
    this.members = members;
    VarHandle.releaseFence(); // As if that field were final.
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

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (memberCount < 0 || memberCount > 0xffff) {
      throw new InvalidObjectException("No class has " + memberCount + " methods");
    }
    members = new Member[memberCount];
  }
}
