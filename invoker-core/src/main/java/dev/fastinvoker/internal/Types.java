package dev.fastinvoker.internal;

import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Class hierarchies as the language sees them: with generics, and without bridges. */
public final class Types {
  private Types() {}

  /** Returns a type and all of its supertypes: classes first, each before its own supertypes. */
  public static List<Class<?>> supertypes(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>();
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      all.add(c);
    }
    Set<Class<?>> interfaces = new LinkedHashSet<>();
    for (Class<?> c : all) {
      addInterfaces(c, interfaces);
    }
    List<Class<?>> subtypesFirst = new ArrayList<>(interfaces);
    Collections.reverse(subtypesFirst);
    all.addAll(subtypesFirst);
    all.add(Object.class);
    return new ArrayList<>(all);
  }

  private static void addInterfaces(Class<?> type, Set<Class<?>> supertypesFirst) {
    for (Class<?> parent : type.getInterfaces()) {
      if (!supertypesFirst.contains(parent)) {
        addInterfaces(parent, supertypesFirst);
        supertypesFirst.add(parent);
      }
    }
  }

  /**
   * Returns the methods of a type, each as the list of its declarations: the one that runs, then
   * those that it overrides or hides. Bridges and other synthetic methods are left out.
   */
  public static List<List<Method>> methods(Class<?> owner, boolean publicOnly) {
    List<List<Method>> all = new ArrayList<>();
    Map<String, List<List<Method>>> byName = new HashMap<>();
    for (Class<?> type : supertypes(owner)) {
      for (Method method : publicOnly ? type.getMethods() : type.getDeclaredMethods()) {
        boolean passedOn = !type.isInterface() || !Modifier.isStatic(method.getModifiers());
        if (method.getDeclaringClass() != type
            || method.isSynthetic()
            || !(passedOn || type == owner)) {
          continue;
        }
        List<List<Method>> named = byName.computeIfAbsent(method.getName(), n -> new ArrayList<>());
        List<Method> declarations = overriders(named, method, owner);
        if (declarations.isEmpty()) {
          named.add(declarations);
          all.add(declarations);
        }
        declarations.add(method);
      }
    }
    return all;
  }

  private static List<Method> overriders(List<List<Method>> known, Method method, Class<?> owner) {
    for (List<Method> declarations : known) {
      for (Method declaration : declarations) {
        if (overrides(declaration, method, owner)) {
          return declarations;
        }
      }
    }
    return new ArrayList<>();
  }

  /** Returns whether one method overrides or hides another in {@code owner} (JLS 8.4.8). */
  static boolean overrides(Method lower, Method upper, Class<?> owner) {
    Class<?> below = lower.getDeclaringClass();
    Class<?> above = upper.getDeclaringClass();
    int modifiers = upper.getModifiers();
    if (below == above
        || !lower.getName().equals(upper.getName())
        || lower.getParameterCount() != upper.getParameterCount()
        || Modifier.isPrivate(modifiers)
        || Modifier.isPrivate(lower.getModifiers())
        || !(Modifier.isPublic(modifiers)
            || Modifier.isProtected(modifiers)
            || samePackage(below, above))) {
      return false;
    }
    // A class's own method overrides by what that class sees; an inherited one, by what owner sees.
    Class<?> viewer = above.isAssignableFrom(below) ? below : owner;
    return Arrays.equals(lower.getParameterTypes(), upper.getParameterTypes())
        || parameterTypes(lower, viewer).equals(parameterTypes(upper, viewer));
  }

  private static boolean samePackage(Class<?> a, Class<?> b) {
    return a.getClassLoader() == b.getClassLoader()
        && a.getPackageName().equals(b.getPackageName());
  }

  /** Returns whether an interface's method only repeats a public method of {@code Object}. */
  public static boolean isObjectMethod(Method method) {
    return switch (method.getName()) {
      case "hashCode", "toString" -> method.getParameterCount() == 0;
      case "equals" -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class});
      default -> method.getDeclaringClass() == Object.class;
    };
  }

  /** Returns a method's parameter types with the type arguments that {@code owner} supplies. */
  public static List<Class<?>> parameterTypes(Method method, Class<?> owner) {
    Class<?>[] types = method.getParameterTypes();
    try {
      Type[] generic = isGenericIn(method, owner) ? method.getGenericParameterTypes() : types;
      for (int i = 0; i < types.length && generic.length == types.length; i++) {
        types[i] = narrowest(types[i], erase(generic[i], owner));
      }
      return List.of(types);
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError e) {
      return List.of(method.getParameterTypes()); // The JVM ignores a broken generic signature too.
    }
  }

  /** Returns a method's return type with the type arguments that {@code owner} supplies. */
  public static Class<?> returnType(Method method, Class<?> owner) {
    try {
      return isGenericIn(method, owner)
          ? narrowest(method.getReturnType(), erase(method.getGenericReturnType(), owner))
          : method.getReturnType();
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError e) {
      return method.getReturnType();
    }
  }

  /** Returns the types of a method that {@link #methods} listed, as {@code owner} sees them. */
  public static MethodType signature(List<Method> declarations, Class<?> owner) {
    Class<?> result = declarations.get(0).getReturnType();
    for (Method method : declarations) {
      result = narrowest(result, returnType(method, owner));
    }
    return MethodType.methodType(result, parameterTypes(declarations.get(0), owner));
  }

  /** Returns every type that a class mentions in implementing a method. */
  public static List<Class<?>> mentionedBy(List<Method> declarations, MethodType signature) {
    List<Class<?>> types = new ArrayList<>(signature.parameterList());
    types.add(signature.returnType());
    for (Method method : declarations) {
      types.add(method.getReturnType());
      Collections.addAll(types, method.getParameterTypes());
    }
    return types;
  }

  private static boolean isGenericIn(Method method, Class<?> owner) {
    Class<?> declaring = method.getDeclaringClass();
    return declaring != owner && declaring.getTypeParameters().length > 0;
  }

  private static Class<?> narrowest(Class<?> erased, Class<?> resolved) {
    return erased.isAssignableFrom(resolved) ? resolved : erased;
  }

  private static Class<?> erase(Type type, Class<?> owner) {
    if (type instanceof ParameterizedType parameterized) {
      return (Class<?>) parameterized.getRawType();
    } else if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType(), owner).arrayType();
    } else if (type instanceof TypeVariable<?> variable) {
      return erase(argumentFor(variable, owner), owner);
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }

  /** Returns what {@code owner} or a supertype passes for a variable, or else its first bound. */
  private static Type argumentFor(TypeVariable<?> variable, Class<?> owner) {
    for (Class<?> type : supertypes(owner)) {
      List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
      parents.add(type.getGenericSuperclass());
      for (Type parent : parents) {
        if (parent instanceof ParameterizedType parameterized
            && parameterized.getRawType() instanceof Class<?> raw
            && raw.equals(variable.getGenericDeclaration())) {
          Type argument =
              parameterized
                  .getActualTypeArguments()[List.of(raw.getTypeParameters()).indexOf(variable)];
          // A class nested in its own supertype can pass that supertype's variables back to it.
          return isVariableOf(raw, argument) ? variable.getBounds()[0] : argument;
        }
      }
    }
    return variable.getBounds()[0];
  }

  private static boolean isVariableOf(Class<?> declaring, Type type) {
    if (type instanceof GenericArrayType array) {
      return isVariableOf(declaring, array.getGenericComponentType());
    }
    return type instanceof TypeVariable<?> variable
        && declaring.equals(variable.getGenericDeclaration());
  }

  /** Returns whether some value of one type can reach the other by boxing, widening or a cast. */
  public static boolean mayFit(Class<?> from, Class<?> to) {
    if (to == void.class || from == void.class) {
      return to == void.class;
    } else if (to.isPrimitive()) {
      return Primitives.isSubtype(Primitives.unbox(from), to)
          || from.isAssignableFrom(Primitives.box(to));
    } else if (from.isPrimitive()) {
      return to.isAssignableFrom(Primitives.box(from));
    } else if (from.isArray() && to.isArray()) {
      Class<?> a = from.getComponentType();
      Class<?> b = to.getComponentType();
      return (a.isPrimitive() || b.isPrimitive()) ? a == b : mayFit(a, b);
    }
    return to.isAssignableFrom(from)
        || from.isAssignableFrom(to)
        || (from.isInterface() && !Modifier.isFinal(to.getModifiers()))
        || (to.isInterface() && !Modifier.isFinal(from.getModifiers()));
  }
}
