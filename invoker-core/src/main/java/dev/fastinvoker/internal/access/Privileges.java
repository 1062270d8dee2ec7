package dev.fastinvoker.internal.access;

import dev.fastinvoker.internal.support.Callee;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * The library's own means, which carry out a {@link Grant} and decide nothing. No public member
 * here or elsewhere returns a lookup that has them.
 */
public final class Privileges {
  private static final Lookup LIBRARY = MethodHandles.lookup();

  private Privileges() {}

  /** Returns private access to a class in a package that is open to the library. */
  private static Lookup privateLookupIn(Class<?> type) throws IllegalAccessException {
    Privileges.class.getModule().addReads(type.getModule()); // The edge keeps neither alive.
    return MethodHandles.privateLookupIn(type, LIBRARY);
  }

  /** Returns a handle that takes the callee's inputs, or null if no handle can stand for it. */
  public static @Nullable MethodHandle handle(Grant grant) {
    Callee callee = grant.callee;
    if (callee.isTooWideForHandle() || callee.isSignaturePolymorphic()) {
      return null;
    }
    MethodHandle handle = grant.handle;
    if (handle == null) {
      try {
        Lookup neverOriginal =
            grant.ground == Grant.Ground.PUBLIC
                ? MethodHandles.publicLookup()
                : privateLookupIn(grant.entry.getDeclaringClass());
        handle = Lookups.unreflect(neverOriginal, grant.entry, callee.isSetter());
      } catch (IllegalAccessException e) {
        return null; // JDK 17 takes any interface's getContextClassLoader() for caller-sensitive.
      }
    }
    return handle
        .asFixedArity()
        .asType(MethodType.methodType(callee.returnType(), callee.inputTypes()));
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
}
