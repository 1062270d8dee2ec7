package dev.fastinvoker.internal.access;

import dev.fastinvoker.internal.model.Copies;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** The facts about a type or a member that hold whoever asks. */
public final class Exposure {
  private Exposure() {}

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
  static boolean isFlagged(Member member) {
    return ((AccessibleObject) member).isAccessible();
  }

  /** For a member that all may use: only an original lookup gets a caller-sensitive handle. */
  static boolean isCallerSensitive(Member member) {
    ClassLoader loader = member.getDeclaringClass().getClassLoader();
    if (!(member instanceof Method method)
        || (loader != null && loader != ClassLoader.getPlatformClassLoader())) {
      return false; // Only the JDK's methods can be.
    }
    if (!isPublicToAll(member)) {
      method = (Method) Copies.of(member);
      method.setAccessible(true); // Its package is open to all.
    }
    try {
      MethodHandles.publicLookup().unreflect(method);
      return false;
    } catch (IllegalAccessException e) {
      return true;
    }
  }
}
