package dev.fastinvoker.internal.model;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A method of a class, with the declarations that it overrides or hides there (JLS 8.4.8). */
public final class MethodFamily extends MemberView {
  private final Class<?> owner;
  private final List<Method> declarations;

  private MethodFamily(Class<?> owner, List<Method> declarations) {
    super(owner, declarations.get(0));
    this.owner = owner;
    this.declarations = List.copyOf(declarations);
  }

  /** Groups methods of one name, given subtypes first and without bridges. */
  static List<MethodFamily> group(Class<?> owner, List<Method> named) {
    if (named.size() == 1) {
      return List.of(new MethodFamily(owner, named));
    }
    List<MethodFamily> families = new ArrayList<>();
    for (Method method : named) {
      if (!isUntyped(method)) {
        int at = 0;
        while (at < families.size() && !families.get(at).overrides(method)) {
          at++;
        }
        if (at < families.size()) {
          MethodFamily family = families.get(at);
          families.set(
              at, family.with(family.yieldsTo(method) ? 0 : family.declarations.size(), method));
        } else {
          families.add(new MethodFamily(owner, List.of(method)));
        }
      }
    }
    for (Method method : named) {
      if (isUntyped(method)) {
        addUntyped(owner, families, method);
      }
    }
    return List.copyOf(families);
  }

  /** Lambdas and proxies implement each erased declaration, and do not mark their bridges. */
  private static boolean isUntyped(Method method) {
    Class<?> type = method.getDeclaringClass();
    return type.isSynthetic() || Proxy.isProxyClass(type);
  }

  private static void addUntyped(Class<?> owner, List<MethodFamily> families, Method method) {
    for (int i = 0; i < families.size(); i++) {
      MethodFamily family = families.get(i);
      for (Method upper : family.declarations) {
        if (upper.getDeclaringClass() != method.getDeclaringClass()
            && overrides(method, upper, owner)) {
          families.set(i, isUntyped(family.method()) ? family : family.with(0, method));
          return;
        }
      }
    }
    families.add(new MethodFamily(owner, List.of(method)));
  }

  /**
   * Of abstract methods that are inherited side by side, the narrowest result counts (JLS
   * 15.12.2.5).
   */
  private boolean yieldsTo(Method other) {
    if (!Modifier.isAbstract(method().getModifiers())
        || other.getDeclaringClass().isAssignableFrom(method().getDeclaringClass())) {
      return false;
    }
    Type own = of(owner, method()).genericReturnType();
    Type theirs = of(owner, other).genericReturnType();
    return Assignability.holds(theirs, own) && !Assignability.holds(own, theirs);
  }

  /**
   * Returns the declaration whose generic types count. An override without any, as a class proxy
   * writes it, has those of the nearest method with the same erasure that has some.
   */
  private Method typed() {
    if (declarations.size() > 1 && isErased()) {
      for (Method upper : declarations) {
        if (Arrays.equals(upper.getParameterTypes(), method().getParameterTypes())
            && !of(owner, upper).isErased()) {
          return upper;
        }
      }
    }
    return method();
  }

  @Override
  public Type genericTypeIn(Type viewer, int index) {
    Type type = of(owner, typed()).genericTypeIn(viewer, index);
    boolean covariant =
        index == method().getParameterCount()
            && !method().getReturnType().isAssignableFrom(Types.erase(type));
    return covariant ? method().getReturnType() : type;
  }

  private MethodFamily with(int position, Method method) {
    List<Method> more = new ArrayList<>(declarations);
    more.add(position, method);
    return new MethodFamily(owner, more);
  }

  private boolean overrides(Method upper) {
    for (Method declaration : declarations) {
      if (overrides(declaration, upper, owner)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether one method overrides or hides another in {@code owner}. */
  public static boolean overrides(Method lower, Method upper, Class<?> owner) {
    Class<?> below = lower.getDeclaringClass();
    Class<?> above = upper.getDeclaringClass();
    if (!mayOverride(lower, upper)) {
      return false;
    }
    // A class's own method overrides by what that class sees; an inherited one, by what owner sees.
    Class<?> viewer = above.isAssignableFrom(below) ? below : owner;
    // And whatever a class inherits implements the methods of its interfaces.
    return hasSignatureOf(lower, upper, viewer, true)
        || (viewer != owner
            && above.isInterface()
            && !below.isInterface()
            && Modifier.isPublic(lower.getModifiers())
            && hasSignatureOf(lower, upper, owner, false));
  }

  /** Returns whether all but the parameter types let one method override another. */
  static boolean mayOverride(Method lower, Method upper) {
    int modifiers = upper.getModifiers();
    return lower.getName().equals(upper.getName())
        && lower.getParameterCount() == upper.getParameterCount()
        && lower.getDeclaringClass() != upper.getDeclaringClass()
        && !Modifier.isPrivate(modifiers | lower.getModifiers())
        && (Modifier.isPublic(modifiers)
            || Modifier.isProtected(modifiers)
            || Hierarchy.samePackage(lower.getDeclaringClass(), upper.getDeclaringClass()));
  }

  /**
   * Returns whether, as a class sees them, one method's parameters can override another's: by
   * Java's rules, or perhaps by the word of a bridge.
   */
  static boolean hasSignatureOf(Method lower, Method upper, Class<?> viewer, boolean orByBridge) {
    if (Arrays.equals(lower.getParameterTypes(), upper.getParameterTypes())) {
      return true;
    }
    MemberView own = of(viewer, lower);
    MemberView wanted = of(viewer, upper);
    return own.parameterTypes().equals(wanted.parameterTypes())
        && ((isSubsignature(own, wanted)
                && !TypeArguments.isAboveRaw(viewer, upper.getDeclaringClass()))
            || (orByBridge && viewer == lower.getDeclaringClass() && hasBridge(viewer, upper)));
  }

  /** JLS 8.4.2, for methods whose erased types agree. Generic methods are compared no further. */
  private static boolean isSubsignature(MemberView lower, MemberView upper) {
    Method method = (Method) lower.member();
    boolean same = true;
    boolean raw = true;
    for (int i = 0; i < method.getParameterCount(); i++) {
      Type own = lower.genericType(i);
      same &= own.getTypeName().equals(upper.genericType(i).getTypeName());
      raw &= own instanceof Class<?>;
    }
    return same || raw || method.getTypeParameters().length > 0;
  }

  /**
   * Kotlin's wildcards may differ from those of the overridden method, and then only the bridge
   * tells. For a method of a class that is not public, javac writes one without any override.
   */
  private static boolean hasBridge(Class<?> type, Method upper) {
    try {
      Method found =
          Modifier.isPublic(upper.getModifiers())
              ? type.getMethod(upper.getName(), upper.getParameterTypes())
              : type.getDeclaredMethod(upper.getName(), upper.getParameterTypes());
      return found.isBridge() && found.getDeclaringClass() == type && !inheritsUnseen(type, upper);
    } catch (NoSuchMethodException none) {
      return false;
    }
  }

  private static boolean inheritsUnseen(Class<?> type, Method upper) {
    Class<?> home = upper.getDeclaringClass();
    Class<?> parent = type.getSuperclass();
    if (parent != null && Modifier.isPublic(upper.getModifiers())) {
      try {
        home = parent.getMethod(upper.getName(), upper.getParameterTypes()).getDeclaringClass();
      } catch (NoSuchMethodException onlyOfAnInterface) {
        return false;
      }
    }
    return !home.isInterface() && !Modifier.isPublic(home.getModifiers());
  }

  /** Returns the declaration that runs. */
  public Method method() {
    return declarations.get(0);
  }

  @Override
  public List<Method> declarations() {
    return declarations;
  }

  @Override
  public List<Class<?>> parameterTypes() {
    return of(owner, isUntyped(method()) && declarations.size() > 1 ? declarations.get(1) : typed())
        .parameterTypes();
  }

  @Override
  public Class<?> returnType() {
    Class<?> result = method().getReturnType();
    for (Method method : declarations) {
      result = narrowest(result, of(owner, method).returnType());
    }
    return result;
  }

  /** Returns the erased types, with the type arguments that the owner supplies. */
  public MethodType signature() {
    return MethodType.methodType(returnType(), parameterTypes());
  }

  /** Returns a new list of every type that a class mentions in implementing this method. */
  public List<Class<?>> mentionedTypes() {
    List<Class<?>> types = new ArrayList<>(parameterTypes());
    types.add(returnType());
    for (Method method : declarations) {
      types.add(method.getReturnType());
      Collections.addAll(types, method.getParameterTypes());
    }
    return types;
  }

  /** Returns whether this is a method of {@code Object}, or only repeats a public one. */
  public boolean isObjectMethod() {
    Method method = method();
    return switch (method.getName()) {
      case "hashCode", "toString" -> method.getParameterCount() == 0;
      case "equals" -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class});
      default -> method.getDeclaringClass() == Object.class;
    };
  }
}
