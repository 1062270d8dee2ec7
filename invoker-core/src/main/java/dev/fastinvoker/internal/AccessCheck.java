package dev.fastinvoker.internal;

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
final class AccessCheck {
  private AccessCheck() {}

  /** Returns the access to a member as reached through {@code owner}, or null if there is none. */
  static @Nullable Access check(
      @Nullable Lookup caller, Class<?> owner, Member member, boolean setter) {
    Class<?> declaring = member.getDeclaringClass();
    Target target = Target.of(declaring, member, setter);
    if (target.writesFinalField()) {
      return byFlag(target);
    } else if (member instanceof Constructor<?>
        && (Modifier.isAbstract(declaring.getModifiers())
            || Enum.class.isAssignableFrom(declaring))) {
      return null;
    }
    Member entry =
        Privileges.isPublicToAll(member) || Privileges.isOpenToAll(declaring)
            ? member
            : overridden(declaring, member);
    if (entry != null) {
      return isCallerSensitive(entry)
          ? byLookup(caller, target, entry)
          : new Access(target, entry, true, false, null);
    }
    Access access = byFlag(target);
    if (access == null) {
      access = byLookup(caller, target, member);
    }
    return access != null || owner == declaring ? access : byInheritance(owner, member, setter);
  }

  /** Returns a method that all may call and that a member overrides in {@code owner}. */
  private static @Nullable Method overridden(Class<?> owner, Member member) {
    if (member instanceof Method method
        && Modifier.isPublic(method.getModifiers())
        && !Modifier.isStatic(method.getModifiers())) {
      for (Class<?> type : Types.supertypes(owner)) {
        for (Method upper : type.getMethods()) {
          if (upper.getDeclaringClass() == type
              && !Modifier.isStatic(upper.getModifiers())
              && Types.overrides(method, upper, owner)
              && Privileges.isPublicToAll(upper)) {
            return upper;
          }
        }
      }
    }
    return null;
  }

  /** For a member that all may use: only an original lookup gets a caller-sensitive handle. */
  private static boolean isCallerSensitive(Member member) {
    ClassLoader loader = member.getDeclaringClass().getClassLoader();
    if (!(member instanceof Method)
        || (loader != null && loader != ClassLoader.getPlatformClassLoader())) {
      return false; // Only the JDK's methods can be.
    }
    try {
      Access.unreflect(Access.lookupFor(member), member, false);
      return false;
    } catch (IllegalAccessException e) {
      return true;
    }
  }

  private static @Nullable Access byFlag(Target target) {
    Member member = target.member();
    if (!Access.isFlagged(member)) {
      return null;
    }
    try {
      // The handle is taken now, because the flag's owner may clear it later.
      MethodHandle handle =
          Access.isTooWide(target)
              ? null
              : Access.unreflect(MethodHandles.publicLookup(), member, target.isSetter());
      return new Access(target, member, false, false, handle);
    } catch (IllegalAccessException callerSensitiveOrReadOnly) {
      return null;
    }
  }

  private static @Nullable Access byLookup(@Nullable Lookup caller, Target target, Member entry) {
    if (caller == null || Access.isTooWide(target)) {
      return null;
    }
    Class<?> declaring = entry.getDeclaringClass();
    MethodHandle handle = tryUnreflect(privateLookupIn(declaring, caller), entry, target);
    if (handle == null) {
      // This is the caller's own lookup, except that it is no longer an original one.
      handle = tryUnreflect(privateLookupIn(caller.lookupClass(), caller), entry, target);
    }
    boolean callerSensitive = false;
    if (handle == null) {
      handle = tryUnreflect(caller, entry, target);
      callerSensitive = (caller.lookupModes() & Lookup.ORIGINAL) != 0;
    }
    if (handle == null) {
      return null;
    }
    // A protected member is granted only for receivers of the caller's class.
    Class<?> receiver = target.receiverType();
    if (receiver != null && !handle.type().parameterType(0).isAssignableFrom(receiver)) {
      target = target.taking(handle.type().parameterType(0), target.parameterTypes());
    }
    return new Access(target, entry, false, callerSensitive, handle);
  }

  /** A public class passes on the public members of a supertype that is not public. */
  private static @Nullable Access byInheritance(Class<?> owner, Member member, boolean setter) {
    Target target = Target.of(owner, member, setter);
    Method upper = overridden(owner, member);
    if (upper != null) {
      return isCallerSensitive(upper) ? null : new Access(target, upper, true, false, null);
    }
    for (Class<?> heir : Types.supertypes(owner)) {
      if (member.getDeclaringClass().isAssignableFrom(heir) && Privileges.isPublicToAll(heir)) {
        try {
          return new Access(target, member, false, false, findPublic(heir, target));
        } catch (ReflectiveOperationException notPublic) {
          return null;
        }
      }
    }
    return null;
  }

  private static MethodHandle findPublic(Class<?> heir, Target target)
      throws ReflectiveOperationException {
    Lookup anyone = MethodHandles.publicLookup();
    String name = target.member().getName();
    boolean isStatic = target.receiverType() == null;
    if (!(target.member() instanceof Field field)) {
      MethodType type = MethodType.methodType(target.returnType(), target.parameterTypes());
      return isStatic ? anyone.findStatic(heir, name, type) : anyone.findVirtual(heir, name, type);
    }
    Class<?> type = field.getType();
    if (target.isSetter()) {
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
      @Nullable Lookup lookup, Member member, Target target) {
    try {
      return lookup == null ? null : Access.unreflect(lookup, member, target.isSetter());
    } catch (IllegalAccessException refused) {
      return null;
    }
  }
}
