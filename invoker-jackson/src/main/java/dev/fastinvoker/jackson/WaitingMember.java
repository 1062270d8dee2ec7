package dev.fastinvoker.jackson;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.Warmup;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A creator that gets its invoker when it is hot. Threads race harmlessly here. */
final class WaitingMember implements Supplier<Invoker> {
  private final Member member;
  private final Leftovers leftovers;
  private final Warmup warmup;
  private @Nullable Invoker invoker;

  WaitingMember(Member member, Leftovers leftovers) {
    this.member = member;
    this.leftovers = leftovers;
    this.warmup = Jobs.warmup(member.getDeclaringClass(), Jobs.CREATING);
  }

  /** Returns the invoker, or null if Jackson must make this call. */
  @Nullable Invoker invoker() {
    Invoker known = invoker;
    return known != null ? known : warmup.whenHot(this);
  }

  /** Generates the invoker. */
  @Override
  public Invoker get() {
    try {
      Invoker made =
          member instanceof Method method
              ? Invokers.of(method)
              : Invokers.of((Constructor<?>) member);
      invoker = made;
      return made;
    } catch (LinkException | SecurityException refusal) {
      leftovers.add(member.getDeclaringClass(), "new", Jobs.READING, refusal.getMessage());
      throw refusal;
    }
  }
}
