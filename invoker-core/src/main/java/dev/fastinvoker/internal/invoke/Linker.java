package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.access.AccessCheck;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Member;
import org.jspecify.annotations.Nullable;

/** The way from a member to its invoker. No invoker leaves the cache without an access check. */
public final class Linker {
  private Linker() {}

  /** Returns the invoker of a member; for a field, its getter or setter. */
  public static Invoker link(@Nullable Lookup caller, Member member, boolean setter) {
    return linkThrough(caller, member.getDeclaringClass(), member, setter);
  }

  /** The same for a member that was found in {@code owner}, which may have inherited it. */
  public static Invoker linkThrough(
      @Nullable Lookup caller, Class<?> owner, Member member, boolean setter) {
    BaseInvoker cached = InvokerCache.SINGLE.get(member.getDeclaringClass(), member, setter);
    return cached != null && AccessCheck.stillHolds(cached.grant(), member)
        ? cached
        : Router.invoker(AccessCheck.require(caller, owner, member, setter));
  }

  /** Like {@link #linkThrough}, but the member gets a class only when it is hot. */
  public static BaseInvoker waiting(
      @Nullable Lookup caller, Class<?> owner, Member member, boolean setter) {
    return Waitlist.invoker(AccessCheck.require(caller, owner, member, setter));
  }

  /** Like {@link #link}, but the member gets a class only when it is hot. */
  public static Invoker lazy(@Nullable Lookup caller, Member member, boolean setter) {
    return waiting(caller, member.getDeclaringClass(), member, setter);
  }
}
