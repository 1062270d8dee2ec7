package dev.fastinvoker.subclass;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.Exposure;
import dev.fastinvoker.internal.access.Lookups;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.InterfaceHosts;
import dev.fastinvoker.internal.intercept.InterceptedCalls;
import dev.fastinvoker.internal.model.Hierarchy;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Names;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a subclass is defined, and what it can reach there. That is the first of these places from
 * which all of its supertypes can be named:
 *
 * <ol>
 *   <li>the type's package, or an added interface's, if the caller may define classes there
 *   <li>this library's package, if the library keeps the supertypes loaded anyway
 *   <li>a new class loader
 * </ol>
 */
final class Site {
  final Class<?> type;
  final List<Class<?>> interfaces;

  /** A class whose loader sees the supertypes. */
  private final Class<?> home;

  /** A lookup in that class, or null if the subclass gets a new loader beneath its loader. */
  private final @Nullable Lookup inside;

  private Site(Class<?> type, List<Class<?>> interfaces, Class<?> home, @Nullable Lookup inside) {
    this.type = type;
    this.interfaces = interfaces;
    this.home = home;
    this.inside = inside;
  }

  /** Checks the supertypes and a caller's access, or throws {@link LinkException}. */
  static Site of(@Nullable Lookup caller, Class<?> type, List<Class<?>> interfaces) {
    checkKinds(type, interfaces);
    List<Class<?>> supertypes = new ArrayList<>(interfaces);
    supertypes.add(0, type);
    Class<?> seesAll = null;
    for (Class<?> home : supertypes) {
      if (sees(home, supertypes)) {
        seesAll = seesAll == null ? home : seesAll;
        Site site = new Site(type, interfaces, home, inside(caller, home, supertypes));
        if (site.inside != null && site.firstUnnameable(supertypes) == null) {
          return site;
        }
      }
    }
    boolean lasting = true;
    for (Class<?> supertype : supertypes) {
      lasting &= ClassCache.keepsAlive(Site.class, supertype);
      if (!Exposure.isPublicToAll(supertype)) {
        throw refusal(type, closed(caller, supertype, supertypes));
      }
    }
    if (lasting && sees(Site.class, supertypes)) {
      return new Site(type, interfaces, Site.class, MethodHandles.lookup());
    } else if (seesAll == null) {
      throw refusal(
          type, "no class loader sees both it and the interfaces " + Names.list(interfaces));
    }
    return new Site(type, interfaces, seesAll, null);
  }

  private static void checkKinds(Class<?> type, List<Class<?>> interfaces) {
    if (!Host.definesClasses()) {
      throw new UnsupportedOperationException(
          "Cannot extend " + type.getTypeName() + ": a native image defines no classes");
    } else if (type.isSealed()) {
      throw refusal(type, "it is sealed");
    } else if (Modifier.isFinal(type.getModifiers())) {
      throw refusal(type, "it is final");
    } else if (type.isHidden()) {
      throw refusal(type, "it is hidden");
    } else if (Enum.class.isAssignableFrom(type) || type == Record.class) {
      throw refusal(type, "it is for the compiler alone to extend");
    }
    for (Class<?> added : interfaces) {
      if (!added.isInterface() || added.isSealed() || added.isHidden()) {
        throw refusal(
            type,
            added.getTypeName()
                + (added.isInterface() ? " is sealed or hidden" : " is not an interface"));
      }
    }
  }

  private static String closed(@Nullable Lookup caller, Class<?> shut, List<Class<?>> supertypes) {
    return inside(caller, shut, supertypes) != null
        ? "no one package has access to all of " + Names.list(supertypes) + "; make them public"
        : shut.getModule()
            + " does not open "
            + shut.getPackageName()
            + ". Pass MethodHandles.lookup() from inside that module, or open the package to your module and pass your own lookup";
  }

  static LinkException refusal(Class<?> type, String reason) {
    return new LinkException("Cannot extend " + type.getTypeName() + ": " + reason);
  }

  private static boolean sees(Class<?> home, List<Class<?>> types) {
    try {
      for (Class<?> type : types) {
        if (type.getClassLoader() != home.getClassLoader()
            && Class.forName(type.getName(), false, home.getClassLoader()) != type) {
          return false;
        }
      }
      return true;
    } catch (ClassNotFoundException | LinkageError invisible) {
      return false;
    }
  }

  private static @Nullable Lookup inside(
      @Nullable Lookup caller, Class<?> home, List<Class<?>> supertypes) {
    Lookup opener =
        home.getModule().isOpen(home.getPackageName()) ? MethodHandles.lookup() : caller;
    if (opener == null
        || !home.getModule().isOpen(home.getPackageName(), opener.lookupClass().getModule())
        || home.getName().startsWith("java.")) {
      return null;
    }
    for (Class<?> supertype : supertypes) {
      Lookups.letRead(opener, supertype);
    }
    try {
      return MethodHandles.privateLookupIn(home, opener);
    } catch (IllegalAccessException weakLookup) {
      return null;
    }
  }

  /** Returns what tells this site from the type's others in a cache key. */
  Object key() {
    List<Object> key = keyOf(interfaces);
    key.add(ClassCache.token(home));
    key.add(inside == null);
    return key;
  }

  static List<Object> keyOf(List<Class<?>> interfaces) {
    List<Object> key = new ArrayList<>();
    for (Class<?> added : interfaces) {
      key.add(ClassCache.token(added));
    }
    return key;
  }

  /** Returns the classes that a cached value refers to, besides the type and the core. */
  Class<?>[] held() {
    Class<?>[] held = interfaces.toArray(new Class<?>[interfaces.size() + 1]);
    held[interfaces.size()] = Site.class;
    return held;
  }

  /**
   * Returns whether the subclass must be a hidden class. An ordinary one lasts as long as its
   * loader, and would keep this library loaded for that long.
   */
  boolean isHidden() {
    return inside != null
        && !ClassCache.keepsAlive(home, Site.class)
        && !sees(home, List.of(Site.class));
  }

  /** Returns whether a loader of the application finds the subclass by its name. */
  boolean isFoundByName() {
    return inside != null && !isHidden();
  }

  /** Returns a lookup with full privileges in the subclass's package. */
  Lookup open() throws ReflectiveOperationException {
    Lookup full =
        inside != null
            ? InterfaceHosts.beside(inside)
            : InterfaceHosts.beneath(home.getClassLoader());
    Lookups.letRead(full, type);
    for (Class<?> added : interfaces) {
      Lookups.letRead(full, added);
    }
    return full;
  }

  /** Returns the direct supertype of the subclass from which it inherits a method. */
  Class<?> supertypeWith(Method method) {
    Class<?> declaring = method.getDeclaringClass();
    if (declaring == Object.class && type.isInterface()) {
      return Object.class;
    }
    for (int i = 0; i < interfaces.size() && !declaring.isAssignableFrom(type); i++) {
      if (declaring.isAssignableFrom(interfaces.get(i))) {
        return interfaces.get(i);
      }
    }
    return type;
  }

  /** Returns why the subclass cannot override a method, or null if it can. */
  @Nullable String obstacle(Slot slot) {
    Method method = slot.method;
    int modifiers = slot.selected.getModifiers();
    if (Modifier.isPrivate(modifiers)) {
      return "is private";
    } else if (Modifier.isFinal(modifiers)) {
      return "is final";
    } else if (method.getParameterCount() > InterceptedCalls.MOST_PARAMETERS) {
      return "has more than " + InterceptedCalls.MOST_PARAMETERS + " parameters";
    } else if (!inherits(slot.selected)) {
      return "is out of reach: it is package-private in "
          + method.getDeclaringClass().getPackageName()
          + (isBeside(type) ? "" : ", which is not open; pass a Lookup from its module");
    } else if (slot.hiddenBy != null) {
      return "is out of reach: a super call would run " + Names.describe(slot.hiddenBy);
    }
    for (Method namesake : slot.namesakes) {
      if (inherits(namesake)) {
        return "cannot be overridden apart from the package-private " + Names.describe(namesake);
      }
    }
    Class<?> closed =
        canName(method.getReturnType()) ? firstUnnameable(method) : method.getReturnType();
    return closed == null
        ? null
        : "is out of reach: a subclass has no access to the type " + closed.getTypeName();
  }

  /** Returns whether the subclass is in the run-time package of a class. */
  private boolean isBeside(Class<?> other) {
    return inside != null && home != Site.class && Hierarchy.samePackage(home, other);
  }

  /** Returns whether the subclass may override or call a member, by its modifiers. */
  boolean inherits(Member member) {
    int modifiers = member.getModifiers();
    return Modifier.isPublic(modifiers)
        || Modifier.isProtected(modifiers)
        || (!Modifier.isPrivate(modifiers) && isBeside(member.getDeclaringClass()));
  }

  /** Returns whether the subclass may cast to a type. A protected one is public to the JVM. */
  private boolean canName(Class<?> other) {
    if (other.isArray()) {
      return canName(other.getComponentType());
    }
    return other.isPrimitive()
        || Exposure.isPublicToAll(other)
        || isBeside(other)
        || (isBeside(home)
            && (other.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
            && other.getModule().isExported(other.getPackageName(), home.getModule()));
  }

  /** Returns the first parameter type that the subclass may not use, or null. */
  @Nullable Class<?> firstUnnameable(Executable member) {
    return firstUnnameable(List.of(member.getParameterTypes()));
  }

  private @Nullable Class<?> firstUnnameable(List<Class<?>> types) {
    for (Class<?> one : types) {
      if (!canName(one)) {
        return one;
      }
    }
    return null;
  }
}
