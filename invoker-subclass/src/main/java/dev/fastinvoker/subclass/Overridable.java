package dev.fastinvoker.subclass;

import dev.fastinvoker.LinkException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.type.TypeDefinition;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.scaffold.MethodGraph;
import org.jspecify.annotations.Nullable;

/**
 * Lists the instance methods of a type, and checks that a subclass can override the chosen ones.
 */
final class Overridable {
  /** Each may take two of the JVM's 255 slots, and a call needs a few of its own. */
  private static final int MOST_PARAMETERS = 125;

  private Overridable() {}

  /**
   * Returns the chosen methods in a fixed order, or throws {@link LinkException} with each misfit.
   */
  static List<Method> choose(Site site, Predicate<? super Method> chosen) {
    List<Method> methods = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    for (Method method : all(site.type)) {
      if (chosen.test(method)) {
        String obstacle = obstacle(site, method);
        if (obstacle != null) {
          problems.add(InterceptedMethod.describe(method) + " " + obstacle);
        }
        methods.add(method);
      }
    }
    if (!problems.isEmpty()) {
      throw Site.refusal(
          site.type,
          "these chosen methods cannot be overridden; change them, or leave them out:\n  "
              + String.join("\n  ", problems));
    }
    return List.copyOf(methods);
  }

  private static @Nullable String obstacle(Site site, Method method) {
    if (Modifier.isPrivate(method.getModifiers())) {
      return "is private";
    } else if (Modifier.isFinal(method.getModifiers())) {
      return "is final";
    } else if (method.getParameterCount() > MOST_PARAMETERS) {
      return "has more than " + MOST_PARAMETERS + " parameters";
    } else if (!site.inherits(method)) {
      return "is out of reach: it is package-private in "
          + method.getDeclaringClass().getPackageName()
          + (site.isInside() ? "" : ", which is not open; pass a Lookup from its module");
    }
    Class<?> closed =
        site.canName(method.getReturnType())
            ? site.firstUnnameable(method)
            : method.getReturnType();
    return closed == null
        ? null
        : "is out of reach: a subclass has no access to the type " + closed.getTypeName();
  }

  private static Collection<Method> all(Class<?> type) {
    try {
      Map<String, Method> declared = new HashMap<>();
      addDeclared(type, declared);
      Map<String, Method> all = new TreeMap<>();
      // Byte Buddy's graph has each virtual method once, whatever its bridges and type arguments.
      for (MethodGraph.Node node :
          MethodGraph.Compiler.DEFAULT
              .compile((TypeDefinition) TypeDescription.ForLoadedType.of(type))
              .listNodes()) {
        String key = keyOf(node.getRepresentative().asDefined());
        if (declared.containsKey(key)) {
          all.put(key, declared.get(key));
        }
      }
      // It lacks those that the type does not inherit.
      for (Map.Entry<String, Method> entry : declared.entrySet()) {
        if (isNotInherited(type, entry.getValue(), declared.values())) {
          all.put(entry.getKey(), entry.getValue());
        }
      }
      return all.values();
    } catch (NoClassDefFoundError | TypeNotPresentException e) {
      throw new LinkException(
          "Cannot extend "
              + type.getName()
              + ": its methods need a missing class: "
              + e.getMessage(),
          e);
    }
  }

  private static void addDeclared(@Nullable Class<?> type, Map<String, Method> declared) {
    if (type == null || type == Object.class) {
      return;
    }
    for (Method method : type.getDeclaredMethods()) {
      if (!method.isSynthetic() && !Modifier.isStatic(method.getModifiers())) {
        declared.put(keyOf(new MethodDescription.ForLoadedMethod(method)), method);
      }
    }
    addDeclared(type.getSuperclass(), declared);
    for (Class<?> parent : type.getInterfaces()) {
      addDeclared(parent, declared);
    }
  }

  private static boolean isNotInherited(Class<?> type, Method method, Collection<Method> others) {
    int modifiers = method.getModifiers();
    Class<?> owner = method.getDeclaringClass();
    if (Modifier.isPrivate(modifiers)
        || Modifier.isPublic(modifiers)
        || Modifier.isProtected(modifiers)
        || owner.getPackageName().equals(type.getPackageName())) {
      return Modifier.isPrivate(modifiers);
    }
    for (Method other : others) {
      Class<?> lower = other.getDeclaringClass();
      if (lower != owner
          && owner.isAssignableFrom(lower)
          && Site.samePackage(owner, lower)
          && other.getName().equals(method.getName())
          && Arrays.equals(other.getParameterTypes(), method.getParameterTypes())) {
        return false;
      }
    }
    return true;
  }

  /** Returns text that tells a declaration from all others, and sorts by name first. */
  static String keyOf(MethodDescription.InDefinedShape method) {
    return method.getName() + " " + method.getDescriptor() + method.getDeclaringType().getName();
  }
}
