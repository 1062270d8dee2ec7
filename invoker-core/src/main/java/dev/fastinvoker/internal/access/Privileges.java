package dev.fastinvoker.internal.access;

import dev.fastinvoker.internal.support.Failures;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** The library's own access. No public member here or elsewhere returns a lookup that has it. */
public final class Privileges {
  private static final Lookup LIBRARY = MethodHandles.lookup();

  private Privileges() {}

  /** Returns private access to a class in a package that is open to the library. */
  private static Lookup privateLookupIn(Class<?> type) throws IllegalAccessException {
    Privileges.class.getModule().addReads(type.getModule()); // The edge keeps neither alive.
    return MethodHandles.privateLookupIn(type, LIBRARY);
  }

  /** Returns the handle of a member that all may use. It fails for a caller-sensitive method. */
  static MethodHandle handleForEveryone(Member member, boolean setter)
      throws IllegalAccessException {
    Lookup neverOriginal =
        isPublicToAll(member)
            ? MethodHandles.publicLookup()
            : privateLookupIn(member.getDeclaringClass());
    return unreflect(neverOriginal, member, setter);
  }

  /**
   * Returns the handle of a member that has been made accessible. From JDK 26 on, the module that
   * writes a final field is the one that needs leave to, so the library does that as itself.
   */
  static MethodHandle handleOfFlagged(Member member, boolean setter) throws IllegalAccessException {
    return unreflect(setter ? LIBRARY : MethodHandles.publicLookup(), member, setter);
  }

  static MethodHandle unreflect(Lookup lookup, Member member, boolean setter)
      throws IllegalAccessException {
    if (member instanceof Method method) {
      return lookup.unreflect(method);
    } else if (member instanceof Field field) {
      return setter ? lookup.unreflectSetter(field) : lookup.unreflectGetter(field);
    }
    return lookup.unreflectConstructor((Constructor<?>) member);
  }

  /**
   * Lets a caller's module read one that exports or opens a package to it. Reflection takes that
   * for granted and a lookup does not, and no framework requires its users' modules. The edge is
   * added as the caller, who may always do so.
   */
  public static void letRead(Lookup caller, Class<?> type) {
    Module reader = caller.lookupClass().getModule();
    if (!reader.canRead(type.getModule())
        && type.getModule().isExported(type.getPackageName(), reader)
        && (caller.lookupModes() & Lookup.ORIGINAL) != 0) {
      try {
        caller
            .findVirtual(
                Module.class, "addReads", MethodType.methodType(Module.class, Module.class))
            .invoke(reader, type.getModule());
      } catch (Throwable failure) {
        throw Failures.rethrow(failure);
      }
    }
  }

  /** Initializes a class, as reflection does before it checks a call's arguments. */
  public static void initialize(Class<?> type) {
    try {
      if (type.isHidden()) {
        privateLookupIn(type).ensureInitialized(type);
      } else {
        Class.forName(type.getName(), true, type.getClassLoader());
      }
    } catch (ReflectiveOperationException | SecurityException outOfReach) {
      // As for a hidden class in a closed package: the first call that fits initializes it.
    }
  }

  /** Returns whether all code may name a type. Protected member types are public to the JVM. */
  public static boolean isPublicToAll(Class<?> type) {
    return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && type.getModule().isExported(type.getPackageName());
  }

  /** Returns whether all code may name a member. */
  public static boolean isPublicToAll(Member member) {
    return Modifier.isPublic(member.getModifiers()) && isPublicToAll(member.getDeclaringClass());
  }

  static boolean isOpenToAll(Class<?> type) {
    return type.getModule().isOpen(type.getPackageName());
  }

  /** Returns whether somebody has called {@code setAccessible(true)} on this copy of a member. */
  @SuppressWarnings("deprecation") // The flag itself is the question; canAccess asks another.
  public static boolean isFlagged(Member member) {
    return ((AccessibleObject) member).isAccessible();
  }
}
