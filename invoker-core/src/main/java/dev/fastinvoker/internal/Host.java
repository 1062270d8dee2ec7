package dev.fastinvoker.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodHandles.Lookup.ClassOption;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A package in which the library can define hidden classes, and what code there can name. */
public final class Host {
  static final Host LIBRARY = new Host(Privileges.LIBRARY, false);

  private static final int LONGEST_NAME_PART = 60;

  private final Lookup lookup;
  private final boolean nestmate;

  Host(Lookup lookup, boolean nestmate) {
    this.lookup = lookup;
    this.nestmate = nestmate;
  }

  /** Returns whether classes may be generated at all. */
  public static boolean definesClasses() {
    return !Settings.NATIVE_IMAGE;
  }

  /**
   * Returns a host from which a plain instruction reaches a target and which can name some further
   * types, or null if there is none. The caller must have checked access to the target.
   */
  public static @Nullable Host forDirectCall(Target target, List<Class<?>> alsoNamed) {
    Class<?> declaring = target.member().getDeclaringClass();
    List<Class<?>> types = target.inputTypes();
    types.add(declaring);
    types.add(target.returnType());
    types.addAll(alsoNamed);
    if (Modifier.isPublic(target.member().getModifiers()) && LIBRARY.canNameAll(types)) {
      return LIBRARY;
    } else if (declaring.getModule() != Privileges.MODULE) {
      return null;
    }
    try {
      Host nest = new Host(Privileges.privateLookupIn(declaring), true);
      return nest.canNameAll(types) ? nest : null;
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("A module is always open to itself", e);
    }
  }

  boolean canNameAll(List<Class<?>> types) {
    for (Class<?> type : types) {
      if (!canName(type)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the type's name means that type here, and code here may use it. */
  public boolean canName(Class<?> type) {
    if (type.isArray()) {
      return canName(type.getComponentType());
    } else if (type.isPrimitive()) {
      return true;
    }
    Class<?> here = lookup.lookupClass();
    boolean sameLoader = type.getClassLoader() == here.getClassLoader();
    if (type.isHidden() || !(sameLoader || sees(here, type))) {
      return false;
    } else if (sameLoader && type.getPackageName().equals(here.getPackageName())) {
      return true;
    } else if (here.getModule() == Privileges.MODULE) {
      Privileges.read(type);
    }
    return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && here.getModule().canRead(type.getModule())
        && type.getModule().isExported(type.getPackageName(), here.getModule());
  }

  private boolean sees(Class<?> here, Class<?> type) {
    // Resolving a name ties the type to this loader, which the library's must not do to a plug-in.
    if (here.getModule() == Privileges.MODULE && !ClassCache.keepsAlive(here, type)) {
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
        member instanceof Constructor<?> ? Names.CONSTRUCTOR : member.getName(),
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

  private static String legal(String part) {
    char[] chars = part.substring(0, Math.min(part.length(), LONGEST_NAME_PART)).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isJavaIdentifierPart(chars[i]) ? chars[i] : '_';
    }
    return new String(chars);
  }

  /**
   * Defines a hidden class, and returns its constructor as a handle from Object to Object.
   *
   * @param constants the class data
   * @param permanent whether it may stay as long as this host's loader, which takes less metaspace
   */
  public MethodHandle define(String name, byte[] bytes, List<?> constants, boolean permanent) {
    Settings.dump(name, bytes);
    ClassOption[] options = new ClassOption[(nestmate ? 1 : 0) + (permanent ? 1 : 0)];
    Arrays.fill(options, ClassOption.STRONG);
    if (nestmate) {
      options[0] = ClassOption.NESTMATE;
    }
    List<Object> data = new ArrayList<>(constants);
    try {
      Lookup defined = lookup.defineHiddenClassWithClassData(bytes, data, true, options);
      MethodHandle constructor =
          defined
              .findConstructor(
                  defined.lookupClass(), MethodType.methodType(void.class, Object.class))
              .asType(MethodType.genericMethodType(1));
      if (!permanent) {
        data.add(
            constructor); // A weak cache entry for it then lasts as long as the class is in use.
      }
      return constructor;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot define " + name + " or find its constructor", e);
    }
  }

  /** Calls a constructor that {@link #define} returned. */
  public static Object instantiate(MethodHandle constructor, @Nullable Object argument) {
    try {
      return (Object) constructor.invokeExact(argument);
    } catch (Throwable failure) {
      throw BaseInvoker.rethrow(failure);
    }
  }
}
