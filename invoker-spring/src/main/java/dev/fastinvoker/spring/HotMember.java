package dev.fastinvoker.spring;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;

/** One method or field, with its calls counted over all contexts and expressions. */
final class HotMember {
  /** Most expressions run once or very often, so this comes sooner than a lazy invoker's turn. */
  private static final int HOT = 100;

  private static final SharedCache<Member, HotMember> ALL = new SharedCache<>();

  private final Member member;

  // These race harmlessly: invokers are immutable, and a lost count only delays the switch.
  private Invoker invoker;
  private int calls;

  private HotMember(Member member) {
    this.member = member;
    this.invoker =
        member instanceof Method method ? Invokers.lazy(method) : Invokers.getter((Field) member);
    this.calls = member instanceof Method ? 0 : HOT;
  }

  /** Takes a member that Spring has made accessible, or throws {@link LinkException}. */
  static HotMember of(Member member) {
    HotMember known = ALL.get(member);
    return known != null
        ? known
        : ALL.putIfAbsent(member, new HotMember(member), List.of(member.getDeclaringClass()));
  }

  Invoker invoker() {
    if (calls < HOT && ++calls >= HOT) {
      invoker = Invokers.of((Method) member);
    }
    return invoker;
  }
}
