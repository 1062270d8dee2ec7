package dev.fastinvoker.internal.model;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.support.Names;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds single members, without the cost of a whole {@link ClassModel}. */
public final class MethodSearch {
  private MethodSearch() {}

  /** Returns the public instance methods that a method overrides, nearest first. */
  public static List<Method> overriddenBy(Method method, Class<?> owner) {
    List<Method> found = new ArrayList<>();
    try {
      for (Class<?> type : Hierarchy.supertypes(owner)) {
        for (Method upper : type.getMethods()) {
          if (upper.getDeclaringClass() == type
              && !Modifier.isStatic(upper.getModifiers())
              && MethodFamily.overrides(method, upper, owner)) {
            found.add(upper);
          }
        }
      }
    } catch (NoClassDefFoundError e) {
      throw Hierarchy.missingClass(owner, e);
    }
    return found;
  }

  /** Returns the public methods as the JVM has them, with bridges. */
  public static Method[] withBridges(Class<?> type) {
    try {
      return type.getMethods();
    } catch (NoClassDefFoundError e) {
      throw Hierarchy.missingClass(type, e);
    }
  }

  /** Returns a method's erased types. */
  public static MethodType typeOf(Method method) {
    return MethodType.methodType(method.getReturnType(), method.getParameterTypes());
  }

  /** Returns whether two methods have the same name and descriptor. */
  public static boolean isSameSlot(Method a, Method b) {
    return a.getName().equals(b.getName()) && typeOf(a).equals(typeOf(b));
  }

  /** Returns what the JVM runs for a public method on an instance of a class, perhaps a bridge. */
  public static Method selected(Class<?> owner, Method declared) {
    Method found = declared;
    for (Method method : withBridges(owner)) {
      if (isSameSlot(method, declared) && !Modifier.isAbstract(method.getModifiers())) {
        found = method;
      }
    }
    return found;
  }

  /**
   * Returns the constructor with exactly these parameter types, or throws {@link LinkException}.
   */
  public static Constructor<?> constructor(Class<?> owner, Class<?>[] parameterTypes) {
    try {
      return owner.getDeclaredConstructor(parameterTypes);
    } catch (NoSuchMethodException e) {
      throw new LinkException(
          Names.simple(owner) + " has no constructor " + Names.list(List.of(parameterTypes)), e);
    } catch (NoClassDefFoundError e) {
      throw Hierarchy.missingClass(owner, e);
    }
  }

  /** Returns the method with exactly these parameter types, or throws {@link LinkException}. */
  public static Method find(Class<?> owner, String name, Class<?>[] parameterTypes) {
    Objects.requireNonNull(owner, "owner");
    Objects.requireNonNull(name, "name");
    for (Class<?> type : Objects.requireNonNull(parameterTypes, "parameterTypes")) {
      Objects.requireNonNull(type, "a parameter type is null");
    }
    try {
      return search(owner, name, parameterTypes);
    } catch (NoClassDefFoundError e) {
      throw Hierarchy.missingClass(owner, e);
    }
  }

  private static Method search(Class<?> owner, String name, Class<?>[] parameterTypes) {
    try {
      return owner.getMethod(name, parameterTypes);
    } catch (NoSuchMethodException notPublic) {
      List<Method> others = new ArrayList<>();
      for (Class<?> type : Hierarchy.supertypes(owner)) {
        if (type.isInterface() && type != owner) {
          continue; // getMethod has seen all that an interface passes on.
        }
        try {
          return type.getDeclaredMethod(name, parameterTypes);
        } catch (NoSuchMethodException notHere) {
          Collections.addAll(others, type.getDeclaredMethods());
        }
      }
      Collections.addAll(others, owner.getMethods());
      throw missing(owner, name, parameterTypes, others);
    }
  }

  private static LinkException missing(
      Class<?> owner, String name, Class<?>[] parameterTypes, List<Method> others) {
    Map<String, List<Method>> byName = new HashMap<>();
    for (Method method : others) {
      if (!method.isSynthetic()) {
        byName.computeIfAbsent(method.getName(), n -> new ArrayList<>()).add(method);
      }
    }
    List<Method> nearest = new ArrayList<>();
    for (String near : Names.nearest(name, byName.keySet())) {
      nearest.addAll(byName.getOrDefault(near, List.of()));
    }
    String wanted =
        byName.containsKey(name) ? name + Names.list(List.of(parameterTypes)) : Names.quote(name);
    return new LinkException(
        Names.simple(owner)
            + " has no method "
            + wanted
            + Names.didYouMean(Names.shortForms(nearest)));
  }
}
