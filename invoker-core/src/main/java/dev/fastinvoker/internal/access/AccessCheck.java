package dev.fastinvoker.internal.access;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.Grant.Ground;
import dev.fastinvoker.internal.model.Hierarchy;
import dev.fastinvoker.internal.model.MethodSearch;
import dev.fastinvoker.internal.support.Callee;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a caller may use a member. It counts only what everyone may do and what the
 * caller brings: a package opened to the library alone grants nothing, since anyone can call the
 * library.
 */
public final class AccessCheck {
  private AccessCheck() {}

  /**
   * Grants a member as reached through {@code owner}.
   *
   * @throws LinkException saying what to pass or open
   */
  public static Grant require(
      @Nullable Lookup caller, Class<?> owner, Member member, boolean setter) {
    Grant grant = check(caller, owner, member, setter);
    if (grant == null) {
      throw Refusals.of(caller, member, setter);
    }
    return grant;
  }

  /** Returns whether a member is within reach, leaving aside whether it is caller-sensitive. */
  public static boolean isReachable(@Nullable Lookup caller, Class<?> owner, Member member) {
    return Exposure.isPublicToAll(member)
        || Exposure.isOpenToAll(member.getDeclaringClass())
        || check(caller, owner, member, false) != null;
  }

  /** Returns whether an earlier grant plainly holds for this caller's copy of its member too. */
  public static boolean stillHolds(@Nullable Grant earlier, Member member) {
    return (earlier != null && earlier.forEveryone) || Exposure.isFlagged(member);
  }

  /** Like {@link #require}, with null for a refusal. */
  public static @Nullable Grant check(
      @Nullable Lookup caller, Class<?> owner, Member member, boolean setter) {
    Class<?> declaring = member.getDeclaringClass();
    Callee callee = Callee.of(declaring, member, setter);
    if (callee.writesFinalField()) {
      return byFlag(callee);
    } else if (member instanceof Constructor<?>
        && (Modifier.isAbstract(declaring.getModifiers())
            || Enum.class.isAssignableFrom(declaring))) {
      return null;
    }
    boolean isPublic = Exposure.isPublicToAll(member);
    boolean onlyOpen = !isPublic && Exposure.isOpenToAll(declaring);
    Member entry = isPublic || onlyOpen ? member : overridden(declaring, member);
    if (entry != null) {
      return Exposure.isCallerSensitive(entry)
          ? byLookup(caller, callee, entry)
          : new Grant(callee, entry, onlyOpen ? Ground.OPEN : Ground.PUBLIC, null);
    }
    Grant grant = byFlag(callee);
    if (grant == null) {
      grant = byLookup(caller, callee, member);
    }
    return grant != null || owner == declaring ? grant : byInheritance(owner, member, setter);
  }

  /** Returns a method that all may call and that a member overrides in {@code owner}. */
  private static @Nullable Method overridden(Class<?> owner, Member member) {
    if (member instanceof Method method
        && Modifier.isPublic(method.getModifiers())
        && !Modifier.isStatic(method.getModifiers())) {
      for (Method upper : MethodSearch.overriddenBy(method, owner)) {
        if (Exposure.isPublicToAll(upper)) {
          return upper;
        }
      }
    }
    return null;
  }

  private static @Nullable Grant byFlag(Callee callee) {
    Member member = callee.member();
    if (!Exposure.isFlagged(member)) {
      return null;
    }
    try {
      // The handle is taken now, because the flag's owner may clear it later.
      // From JDK 26 on, the module that writes a final field needs leave to, so that is this one.
      Lookup taker = callee.isSetter() ? MethodHandles.lookup() : MethodHandles.publicLookup();
      MethodHandle handle =
          callee.isTooWideForHandle() ? null : Lookups.unreflect(taker, member, callee.isSetter());
      return new Grant(callee, member, Ground.HANDLE, handle);
    } catch (IllegalAccessException callerSensitiveOrReadOnly) {
      return null;
    }
  }

  private static @Nullable Grant byLookup(@Nullable Lookup caller, Callee callee, Member entry) {
    if (caller == null || callee.isTooWideForHandle()) {
      return null;
    }
    Class<?> declaring = entry.getDeclaringClass();
    Lookups.letRead(caller, declaring);
    MethodHandle handle = tryUnreflect(privateLookupIn(declaring, caller), entry, callee);
    if (handle == null) {
      // This is the caller's own lookup, except that it is no longer an original one.
      handle = tryUnreflect(privateLookupIn(caller.lookupClass(), caller), entry, callee);
    }
    boolean callerSensitive = false;
    if (handle == null) {
      handle = tryUnreflect(caller, entry, callee);
      callerSensitive = (caller.lookupModes() & Lookup.ORIGINAL) != 0;
    }
    if (handle == null) {
      return null;
    }
    // A protected member is granted only for receivers of the caller's class.
    Class<?> receiver = callee.receiverType();
    if (receiver != null && !handle.type().parameterType(0).isAssignableFrom(receiver)) {
      callee = callee.taking(handle.type().parameterType(0), callee.parameterTypes());
    }
    return new Grant(callee, entry, callerSensitive ? Ground.CALLER : Ground.HANDLE, handle);
  }

  /** A public class passes on the public members of a supertype that is not public. */
  private static @Nullable Grant byInheritance(Class<?> owner, Member member, boolean setter) {
    Callee callee = Callee.of(owner, member, setter);
    Method upper = overridden(owner, member);
    if (upper != null) {
      return Exposure.isCallerSensitive(upper)
          ? null
          : new Grant(callee, upper, Ground.PUBLIC, null);
    }
    for (Class<?> heir : Hierarchy.supertypes(owner)) {
      if (member.getDeclaringClass().isAssignableFrom(heir) && Exposure.isPublicToAll(heir)) {
        try {
          return new Grant(callee, member, Ground.HANDLE, findPublic(heir, callee));
        } catch (ReflectiveOperationException notPublic) {
          return null;
        }
      }
    }
    return null;
  }

  private static MethodHandle findPublic(Class<?> heir, Callee callee)
      throws ReflectiveOperationException {
    Lookup anyone = MethodHandles.publicLookup();
    String name = callee.member().getName();
    boolean isStatic = callee.receiverType() == null;
    if (!(callee.member() instanceof Field field)) {
      MethodType type = MethodType.methodType(callee.returnType(), callee.parameterTypes());
      return isStatic ? anyone.findStatic(heir, name, type) : anyone.findVirtual(heir, name, type);
    }
    Class<?> type = field.getType();
    if (callee.isSetter()) {
      return isStatic
          ? anyone.findStaticSetter(heir, name, type)
          : anyone.findSetter(heir, name, type);
    }
    return isStatic
        ? anyone.findStaticGetter(heir, name, type)
        : anyone.findGetter(heir, name, type);
  }

  private static @Nullable Lookup privateLookupIn(Class<?> type, Lookup caller) {
    try {
      return MethodHandles.privateLookupIn(type, caller);
    } catch (IllegalAccessException | IllegalArgumentException closed) {
      return null;
    }
  }

  private static @Nullable MethodHandle tryUnreflect(
      @Nullable Lookup lookup, Member member, Callee callee) {
    try {
      return lookup == null ? null : Lookups.unreflect(lookup, member, callee.isSetter());
    } catch (IllegalAccessException refused) {
      return null;
    }
  }
}
