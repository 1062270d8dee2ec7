package dev.fastinvoker.spring.internal.expression;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.Warmup;
import dev.fastinvoker.spring.internal.support.SharedCache;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One method or field, with its calls counted over all contexts and expressions. */
final class HotMember implements Supplier<Invoker> {
  /** Most expressions run once or very often, so this comes sooner than a lazy invoker's turn. */
  private static final int HOT = 100;

  private static final SharedCache<Member, HotMember> ALL = new SharedCache<>();

  private final Member member;

  // These race harmlessly: invokers are immutable, and a lost count only delays the switch.
  private Invoker invoker;
  private @Nullable Warmup warmup;

  private HotMember(Member member) {
    this.member = member;
    this.invoker =
        member instanceof Method method
            ? Invokers.lazy(method)
            : Invokers.lazyGetter((Field) member);
    this.warmup = Warmup.of(member.getDeclaringClass(), "expression " + member.getName(), HOT);
  }

  /** Takes a member that Spring has made accessible, or throws {@link LinkException}. */
  static HotMember of(Member member) {
    HotMember known = ALL.get(member);
    return known != null
        ? known
        : ALL.putIfAbsent(member, new HotMember(member), List.of(member.getDeclaringClass()));
  }

  Invoker invoker() {
    Warmup waiting = warmup;
    Invoker made = waiting == null ? null : waiting.whenHot(this);
    if (made != null) {
      invoker = made;
      warmup = null;
    }
    return invoker;
  }

  /** Generates the invoker. */
  @Override
  public Invoker get() {
    return member instanceof Method method ? Invokers.of(method) : Invokers.getter((Field) member);
  }
}
