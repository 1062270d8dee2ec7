package dev.fastinvoker.subclass;

import dev.fastinvoker.LinkException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.description.modifier.Ownership;
import net.bytebuddy.description.modifier.SyntheticState;
import net.bytebuddy.description.modifier.TypeManifestation;
import net.bytebuddy.dynamic.scaffold.subclass.ConstructorStrategy;
import net.bytebuddy.implementation.MethodCall;
import org.jspecify.annotations.Nullable;

/**
 * Where a subclass is defined, and what it can reach there.
 *
 * <p>The subclass is hidden, so that it keeps nothing alive from the type's loader. Defining a
 * hidden class takes a lookup from its module, which a small ordinary class supplies:
 *
 * <pre>{@code
 * final class Shop$$InvokerSite {
 *   static Lookup lookup() { return MethodHandles.lookup(); }
 * }
 * }</pre>
 */
final class Site {
  /** For a type whose package is closed: a loader that sees just what the type's own does. */
  private static final class Beneath extends ClassLoader {
    Beneath(@Nullable ClassLoader parent) {
      super(parent);
    }

    Class<?> define(String name, byte[] bytes) {
      return defineClass(name, bytes, 0, bytes.length);
    }
  }

  private static final String OUTSIDE = "dev.fastinvoker.generated.";

  final Class<?> type;

  /** Null if the subclass must stand outside the type's package. */
  private final @Nullable Lookup inside;

  private Site(Class<?> type, @Nullable Lookup inside) {
    this.type = type;
    this.inside = inside;
  }

  /** Checks a caller's access, or throws {@link LinkException}. */
  static Site of(@Nullable Lookup caller, Class<?> type) {
    if (System.getProperty("org.graalvm.nativeimage.imagecode") != null) {
      throw new UnsupportedOperationException(
          "Cannot extend " + type.getTypeName() + ": a native image defines no classes");
    } else if (Modifier.isFinal(type.getModifiers())
        || type.isSealed()
        || type.isHidden()
        || Enum.class.isAssignableFrom(type)
        || type == Record.class) {
      throw refusal(
          type,
          "it is "
              + (type.isSealed()
                  ? "sealed"
                  : Modifier.isFinal(type.getModifiers())
                      ? "final"
                      : type.isHidden() ? "hidden" : "for the compiler alone to extend"));
    }
    Site site = new Site(type, inside(caller, type));
    if (!site.canName(type)) {
      throw refusal(
          type,
          type.getModule()
              + " does not open "
              + type.getPackageName()
              + ". Pass MethodHandles.lookup() from inside that module, or open the package to your module and pass your own lookup");
    }
    return site;
  }

  static LinkException refusal(Class<?> type, String reason) {
    return new LinkException("Cannot extend " + type.getTypeName() + ": " + reason);
  }

  private static @Nullable Lookup inside(@Nullable Lookup caller, Class<?> type) {
    try {
      if (type.getModule().isOpen(type.getPackageName())) {
        return ownLookupIn(type);
      }
      if (caller == null
          || !type.getModule().isOpen(type.getPackageName(), caller.lookupClass().getModule())
          || type.getName().startsWith("java.")) {
        return null;
      }
      Module reader = caller.lookupClass().getModule();
      if (!reader.canRead(type.getModule())) {
        // A framework does not require its users' modules. The edge is added as the caller, who
        // may.
        caller
            .findVirtual(
                Module.class, "addReads", MethodType.methodType(Module.class, Module.class))
            .invoke(reader, type.getModule());
      }
      return MethodHandles.privateLookupIn(type, caller);
    } catch (IllegalAccessException closed) {
      return null;
    } catch (Throwable e) {
      throw new IllegalStateException("Cannot get a lookup in " + type.getName(), e);
    }
  }

  private static Lookup ownLookupIn(Class<?> type) throws IllegalAccessException {
    Site.class.getModule().addReads(type.getModule()); // The edge keeps neither alive.
    return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
  }

  boolean isInside() {
    return inside != null;
  }

  /** Returns the name of a class here, such as {@code com.example.Shop$$Intercepted}. */
  String className(String marker) {
    return (inside != null
            ? type.getName()
            : OUTSIDE + type.getName().substring(type.getName().lastIndexOf('.') + 1))
        + "$$"
        + marker;
  }

  /** Returns whether the subclass is in the run-time package of a class. */
  boolean isBeside(Class<?> other) {
    return inside != null && samePackage(type, other);
  }

  static boolean samePackage(Class<?> a, Class<?> b) {
    return a.getClassLoader() == b.getClassLoader()
        && a.getPackageName().equals(b.getPackageName());
  }

  /** Returns whether the subclass may override or call a member, by its modifiers. */
  boolean inherits(Member member) {
    int modifiers = member.getModifiers();
    return Modifier.isPublic(modifiers)
        || Modifier.isProtected(modifiers)
        || (!Modifier.isPrivate(modifiers) && isBeside(member.getDeclaringClass()));
  }

  /**
   * Returns whether the subclass may cast to a type. Protected member types are public to the JVM.
   */
  boolean canName(Class<?> other) {
    if (other.isArray()) {
      return canName(other.getComponentType());
    }
    Module module = other.getModule();
    return other.isPrimitive()
        || isBeside(other)
        || ((other.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
            && (inside == null
                ? module.isExported(other.getPackageName())
                : module.isExported(other.getPackageName(), type.getModule())));
  }

  /** Returns the first parameter type that the subclass may not use, or null. */
  @Nullable Class<?> firstUnnameable(Executable member) {
    return Stream.of(member.getParameterTypes())
        .filter(parameter -> !canName(parameter))
        .findFirst()
        .orElse(null);
  }

  /** Defines a hidden class without initializing it, and returns its lookup. */
  Lookup define(byte[] bytes, Object classData) throws ReflectiveOperationException {
    return fullLookup().defineHiddenClassWithClassData(bytes, classData, false);
  }

  private Lookup fullLookup() throws ReflectiveOperationException {
    if (inside != null && inside.hasFullPrivilegeAccess()) {
      return inside;
    }
    String name = className("InvokerSite");
    byte[] bytes =
        new ByteBuddy(ClassFileVersion.JAVA_V17)
            .subclass(Object.class, ConstructorStrategy.Default.NO_CONSTRUCTORS)
            .name(name)
            .modifiers(TypeManifestation.FINAL, SyntheticState.SYNTHETIC)
            .defineMethod("lookup", Lookup.class, Ownership.STATIC)
            .intercept(MethodCall.invoke(MethodHandles.class.getMethod("lookup")))
            .make()
            .getBytes();
    Class<?> host;
    try {
      host =
          inside != null
              ? inside.defineClass(bytes)
              : new Beneath(type.getClassLoader()).define(name, bytes);
    } catch (LinkageError alreadyDefined) {
      host = Class.forName(name, false, type.getClassLoader());
    }
    MethodHandle lookup =
        (inside != null ? inside : ownLookupIn(host))
            .findStatic(host, "lookup", MethodType.methodType(Lookup.class));
    try {
      return (Lookup) lookup.invokeExact();
    } catch (Throwable e) {
      throw new InvocationTargetException(e);
    }
  }
}
