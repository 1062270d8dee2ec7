package dev.fastinvoker.internal.access;

import dev.fastinvoker.internal.support.Failures;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;

/** Acts with a lookup that is passed in, and adds no access to it. */
public final class Lookups {
  private Lookups() {}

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
}
