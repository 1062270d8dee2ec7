package dev.fastinvoker.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;

/** The library's own lookup. Nothing that holds it or acts as it may leave this package. */
final class Privileges {
  static final Lookup LIBRARY = MethodHandles.lookup();
  static final Module MODULE = Privileges.class.getModule();

  private Privileges() {}

  /** Returns private access to a class in a package that is open to the library. */
  static Lookup privateLookupIn(Class<?> type) throws IllegalAccessException {
    read(type);
    return MethodHandles.privateLookupIn(type, LIBRARY);
  }

  /** Lets the library's module read that of a type. The edge keeps neither alive. */
  static void read(Class<?> type) {
    MODULE.addReads(type.getModule());
  }

  /** Returns whether all code may name a type. Protected member types are public to the JVM. */
  static boolean isPublicToAll(Class<?> type) {
    return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && type.getModule().isExported(type.getPackageName());
  }

  static boolean isPublicToAll(Member member) {
    return Modifier.isPublic(member.getModifiers()) && isPublicToAll(member.getDeclaringClass());
  }

  static boolean isOpenToAll(Class<?> type) {
    return type.getModule().isOpen(type.getPackageName());
  }
}
