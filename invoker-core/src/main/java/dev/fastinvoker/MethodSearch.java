package dev.fastinvoker;

import dev.fastinvoker.internal.Names;
import dev.fastinvoker.internal.Types;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds a method by its name and exact parameter types. */
final class MethodSearch {
  private MethodSearch() {}

  static Method find(Class<?> owner, String name, Class<?>[] parameterTypes) {
    Objects.requireNonNull(owner, "owner");
    Objects.requireNonNull(name, "name");
    for (Class<?> type : Objects.requireNonNull(parameterTypes, "parameterTypes")) {
      Objects.requireNonNull(type, "a parameter type is null");
    }
    try {
      return search(owner, name, parameterTypes);
    } catch (NoClassDefFoundError e) {
      throw new LinkException(
          "The methods of " + Names.simple(owner) + " need the missing class " + e.getMessage(), e);
    }
  }

  private static Method search(Class<?> owner, String name, Class<?>[] parameterTypes) {
    try {
      return owner.getMethod(name, parameterTypes);
    } catch (NoSuchMethodException notPublic) {
      List<Method> others = new ArrayList<>();
      for (Class<?> type : Types.supertypes(owner)) {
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
        Names.simple(owner) + " has no method " + wanted + Names.didYouMean(Names.briefs(nearest)));
  }
}
