package dev.fastinvoker.jackson3;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** A creator that gets its invoker when it is hot. Threads race harmlessly here. */
final class WaitingMember {
  private final Member member;
  private @Nullable Waiting waiting;
  private @Nullable Invoker invoker;
  private boolean refused;

  /** Throws {@link LinkException} or {@link SecurityException} if it can have no invoker. */
  WaitingMember(Member member) {
    this.member = member;
    this.invoker = MemberAccess.mayBeRefused(member) ? link() : null;
  }

  /** Returns the invoker, or null if Jackson must make this call. */
  @Nullable Invoker invoker() {
    Invoker known = invoker;
    return known != null || refused ? known : whileCold();
  }

  private @Nullable Invoker whileCold() {
    Waiting known = waiting;
    if (known == null) {
      known = new Waiting(member.getDeclaringClass(), member.getName(), false);
      waiting = known;
    }
    try {
      if (known.isOver()) {
        invoker = link();
      }
    } catch (LinkException | SecurityException e) {
      refused = true;
    } catch (OutOfMemoryError | LinkageError cannotDefine) {
      known.postpone();
    }
    return invoker;
  }

  private Invoker link() {
    return member instanceof Method method
        ? Invokers.of(method)
        : Invokers.of((Constructor<?>) member);
  }
}
