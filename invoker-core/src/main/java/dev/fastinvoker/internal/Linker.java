package dev.fastinvoker.internal;

import dev.fastinvoker.Invoker;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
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
    BaseInvoker cached = Routes.cached(member.getDeclaringClass(), member, setter);
    // These two grounds for access take no work to confirm; any other is checked in full.
    if (cached != null
        && ((cached.access != null && cached.access.forEveryone) || Access.isFlagged(member))) {
      return cached;
    }
    return Routes.invoker(require(caller, owner, member, setter));
  }

  /** Returns an invoker that generates its class only when it is hot. */
  public static Invoker lazy(@Nullable Lookup caller, Method method) {
    return LazyInvoker.of(require(caller, method.getDeclaringClass(), method, false));
  }

  /** Returns whether a member is within reach, leaving aside whether it is caller-sensitive. */
  public static boolean isReachable(@Nullable Lookup caller, Class<?> owner, Member member) {
    return Privileges.isPublicToAll(member)
        || Privileges.isOpenToAll(member.getDeclaringClass())
        || AccessCheck.check(caller, owner, member, false) != null;
  }

  /** Throws unless the library can implement an interface for this caller. */
  public static void checkImplementable(@Nullable Lookup caller, Class<?> type) {
    InterfaceHosts.check(caller, type);
  }

  /** Returns where to define a class that implements an interface and names some other types. */
  public static Host hostFor(@Nullable Lookup caller, Class<?> type, List<Class<?>> alsoNamed) {
    return InterfaceHosts.find(caller, type, alsoNamed);
  }

  private static Access require(
      @Nullable Lookup caller, Class<?> owner, Member member, boolean setter) {
    Access access = AccessCheck.check(caller, owner, member, setter);
    if (access == null) {
      throw Refusals.of(caller, member, setter);
    }
    return access;
  }
}
