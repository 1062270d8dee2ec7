package dev.fastinvoker.internal.codegen;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.model.Hierarchy;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Failures;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Settings;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodHandles.Lookup.ClassOption;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A package in which the library can define hidden classes, and what code there can name and reach.
 * It remembers the types that it was asked about, so it serves one task and is not kept.
 */
public final class Host {
  static final Module MODULE = Host.class.getModule();

  private static final Lookup OWN = MethodHandles.lookup();
  private static final int LONGEST_NAME_PART = 60;

  private final Lookup lookup;
  private final boolean nestmate;
  private final Map<Class<?>, Boolean> nameable = new HashMap<>();

  private Host(Lookup lookup, boolean nestmate) {
    this.lookup = lookup;
    this.nestmate = nestmate;
  }

  /** Returns whether classes may be generated at all. */
  public static boolean definesClasses() {
    return !Settings.NATIVE_IMAGE;
  }

  /** Returns the library's own package. */
  public static Host library() {
    return new Host(OWN, false);
  }

  /** Returns the package of a lookup with full privileges. */
  public static Host at(Lookup lookup) {
    return new Host(lookup, false);
  }

  /** Returns the nest of a class, or null if the library may not define hidden classes there. */
  public static @Nullable Host nestOf(Class<?> type) {
    try {
      return type.getModule() == MODULE && !type.isHidden()
          ? new Host(privateLookupIn(type), true)
          : null;
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("A module is always open to itself", e);
    }
  }

  static Lookup privateLookupIn(Class<?> type) throws IllegalAccessException {
    MODULE.addReads(type.getModule()); // The edge keeps neither alive.
    return MethodHandles.privateLookupIn(type, OWN);
  }

  /** Returns the library's package, or a member's nest if a plain instruction needs that. */
  public static Host nearest(List<Grant> grants) {
    Host library = library();
    for (int i = 0; i < grants.size(); i++) {
      Grant grant = grants.get(i);
      if (!library.reaches(grant)) {
        Host nest = nestOf(grant.entry.getDeclaringClass());
        if (nest != null && nest.reaches(grant)) {
          return nest;
        }
      }
    }
    return library;
  }

  /** The one list of why a plain instruction here may not reach a granted member. */
  public boolean reaches(Grant grant) {
    Callee callee = grant.instructionTarget;
    Class<?> declaring = callee.member().getDeclaringClass();
    return Settings.firstRoute() == Route.DIRECT
        && !grant.callerSensitive // It must see the user's class, not the generated one.
        && !callee.writesFinalField() // Only the field's own class may use putfield on it.
        && !callee.isSignaturePolymorphic() // Reflection refuses to call it.
        && mayUse(declaring, callee.member().getModifiers())
        && canName(declaring) // A type may be hidden, in another loader, or not accessible.
        && canName(callee.returnType())
        && canNameAll(callee.parameterTypes());
  }

  private boolean mayUse(Class<?> declaring, int modifiers) {
    Class<?> here = lookup.lookupClass();
    if (Modifier.isPublic(modifiers) || !nestmate) {
      return Modifier.isPublic(modifiers);
    }
    return Modifier.isPrivate(modifiers)
        ? here == declaring || here.isNestmateOf(declaring)
        : Hierarchy.samePackage(here, declaring);
  }

  /** Returns whether {@link #canName} holds for each type. */
  public boolean canNameAll(List<Class<?>> types) {
    for (int i = 0; i < types.size(); i++) {
      if (!canName(types.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the type's name means that type here, and code here may use it. */
  public boolean canName(Class<?> type) {
    if (type.isPrimitive()) {
      return true;
    }
    Boolean known = nameable.get(type);
    if (known == null) {
      known = type.isArray() ? canName(type.getComponentType()) : isNameable(type);
      nameable.put(type, known);
    }
    return known;
  }

  private boolean isNameable(Class<?> type) {
    Class<?> here = lookup.lookupClass();
    boolean sameLoader = type.getClassLoader() == here.getClassLoader();
    if (type.isHidden() || !(sameLoader || sees(here, type))) {
      return false;
    } else if (sameLoader && type.getPackageName().equals(here.getPackageName())) {
      return true;
    } else if (here.getModule() == MODULE) {
      MODULE.addReads(type.getModule());
    }
    return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && here.getModule().canRead(type.getModule())
        && type.getModule().isExported(type.getPackageName(), here.getModule());
  }

  private static boolean sees(Class<?> here, Class<?> type) {
    if (type.getClassLoader() == null && type.getPackageName().equals("java.lang")) {
      return true;
    }
    // Resolving a name ties the type to this loader, which the library's must not do to a plug-in.
    if (here.getModule() == MODULE && !ClassCache.keepsAlive(here, type)) {
      return false;
    }
    try {
      return Class.forName(type.getName(), false, here.getClassLoader()) == type;
    } catch (ClassNotFoundException | LinkageError invisible) {
      return false;
    }
  }

  /** Returns a name that shows a member. */
  public String className(Member member, String marker) {
    return className(
        member.getDeclaringClass(),
        member instanceof Constructor<?> ? Names.NEW : member.getName(),
        marker);
  }

  /** Returns an internal name in this package, such as {@code pkg/Calculator$add$$Invoker}. */
  public String className(Class<?> subject, String detail, String marker) {
    String folder = lookup.lookupClass().getPackageName().replace('.', '/');
    return (folder.isEmpty() ? "" : folder + "/")
        + legal(Names.withoutPackage(subject))
        + "$"
        + legal(detail)
        + "$$"
        + marker;
  }

  /** JVMS 4.2.2. */
  private static String legal(String part) {
    String cut = part.length() > LONGEST_NAME_PART ? part.substring(0, LONGEST_NAME_PART) : part;
    return cut.replace('/', '_').replace(';', '_').replace('[', '_');
  }

  /**
   * Defines and initializes a hidden class.
   *
   * @param permanent whether it may stay as long as this host's loader, which takes less metaspace
   */
  Lookup define(String name, byte[] bytes, Object classData, boolean permanent) {
    Settings.dump(name, bytes);
    ClassOption[] options = new ClassOption[(nestmate ? 1 : 0) + (permanent ? 1 : 0)];
    Arrays.fill(options, ClassOption.STRONG);
    if (nestmate) {
      options[0] = ClassOption.NESTMATE;
    }
    try {
      return lookup.defineHiddenClassWithClassData(bytes, classData, true, options);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot define " + name, e);
    }
  }

  /**
   * Defines a class that has many instances, and returns its constructor, from Object to Object.
   *
   * @param classData a list that can grow, for the constructor to join: a weak cache entry for that
   *     then lasts as long as the class is in use
   */
  MethodHandle defineWithConstructor(String name, byte[] bytes, List<Object> classData) {
    Lookup defined = define(name, bytes, classData, false);
    try {
      MethodHandle constructor =
          defined
              .findConstructor(
                  defined.lookupClass(), MethodType.methodType(void.class, Object.class))
              .asType(MethodType.genericMethodType(1));
      classData.add(constructor);
      return constructor;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(name + " has no constructor", e);
    }
  }

  /** Calls a constructor that {@link #defineWithConstructor} returned. */
  public static Object instantiate(MethodHandle constructor, @Nullable Object argument) {
    try {
      return (Object) constructor.invokeExact(argument);
    } catch (Throwable failure) {
      throw Failures.rethrow(failure);
    }
  }
}
