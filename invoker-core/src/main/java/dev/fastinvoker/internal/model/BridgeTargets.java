package dev.fastinvoker.internal.model;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells which method a bridge calls. Reflection does not show it, so this repeats the compiler's
 * choice. Only the bridge's own class and its supertypes count, since the compiler saw no others.
 */
public final class BridgeTargets {
  private BridgeTargets() {}

  /**
   * Returns the method that a bridge calls: virtually if its own class declares it, and otherwise
   * by a super call. Returns null for what only other languages write, such as a forwarder to an
   * interface's body.
   */
  public static @Nullable Method of(Method bridge) {
    Class<?> home = bridge.getDeclaringClass();
    List<Method> written = new ArrayList<>();
    for (Class<?> level : Hierarchy.supertypes(home)) {
      addNamesakes(bridge, level, written);
    }
    Method inherited = null;
    for (Method upper : written) {
      if (inherited == null
          && !upper.getDeclaringClass().isInterface()
          && isOverriddenBy(bridge, upper)) {
        inherited = upper;
      }
    }
    Method foreign = null;
    for (Method upper : written) {
      if (isOverriddenBy(bridge, upper)) {
        Method found = implementation(upper, home, written);
        if (found != null && needsBridge(upper, found, inherited)) {
          return found;
        }
        for (Method lower : written) {
          foreign = isForeignOverride(lower, upper, home) ? lower : foreign;
        }
      }
    }
    // A public class gets a bridge to each public body that it has from a class that is not public.
    return inherited != null
            && hasBody(inherited)
            && !Modifier.isPublic(inherited.getDeclaringClass().getModifiers())
        ? inherited
        : foreign;
  }

  /**
   * Returns the method whose body a call of a public method runs on an instance of a class. It is a
   * bridge only if that one converts the call, or leads to no known method.
   */
  public static Method bodyOf(Class<?> owner, Method declared) {
    Method selected = MethodSearch.selected(owner, declared);
    Method target = selected.isBridge() ? of(selected) : null;
    if (target == null || !passesOnAsItIs(selected, target)) {
      return selected;
    }
    boolean virtual = target.getDeclaringClass() == selected.getDeclaringClass();
    return virtual ? bodyOf(owner, target) : target;
  }

  /** Returns whether a bridge keeps the name and the primitives, and so does no more than cast. */
  public static boolean passesOnAsItIs(Method bridge, Method target) {
    return bridge.getName().equals(target.getName())
        && MethodSearch.typeOf(bridge).erase().equals(MethodSearch.typeOf(target).erase());
  }

  /** Adds the methods of one class that a bridge could override or call. */
  private static void addNamesakes(Method bridge, Class<?> level, List<Method> found) {
    Method[] methods;
    try {
      methods = level.getDeclaredMethods();
    } catch (NoClassDefFoundError inOneThatIsNotPublic) {
      methods = MethodSearch.withBridges(level);
    }
    for (Method method : methods) {
      if (method.getDeclaringClass() == level
          && method.getName().startsWith(bridge.getName())
          && method.getParameterCount() == bridge.getParameterCount()
          && !method.isSynthetic()
          && (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0) {
        found.add(method);
      }
    }
  }

  private static boolean isOverriddenBy(Method bridge, Method upper) {
    return MethodSearch.isSameSlot(bridge, upper)
        && MethodFamily.overrides(bridge, upper, bridge.getDeclaringClass());
  }

  /** javac leads no bridge past another method of its descriptor, to that class or one above. */
  private static boolean needsBridge(Method upper, Method target, @Nullable Method inherited) {
    return !MethodSearch.isSameSlot(upper, target)
        && (inherited == null
            || inherited.equals(upper)
            || !target.getDeclaringClass().isAssignableFrom(inherited.getDeclaringClass()));
  }

  /** The lowest class with an override decides, and within it one with a body wins. */
  private static @Nullable Method implementation(
      Method upper, Class<?> home, List<Method> written) {
    Method found = null;
    for (Method lower : written) {
      Class<?> level = lower.getDeclaringClass();
      if ((level == home || !level.isInterface())
          && (found == null || (level == found.getDeclaringClass() && !hasBody(found)))
          && implementsIn(home, lower, upper)) {
        found = lower;
      }
    }
    return found;
  }

  private static boolean implementsIn(Class<?> home, Method lower, Method upper) {
    Class<?> below = lower.getDeclaringClass();
    Class<?> above = upper.getDeclaringClass();
    if (lower.equals(upper)
        || (above.isAssignableFrom(below) && MethodFamily.overrides(lower, upper, below))) {
      return true;
    }
    // Any inherited body with its signature implements an abstract method, even its own class's.
    return lower.getName().equals(upper.getName())
        && hasBody(lower)
        && (above.isInterface() || !hasBody(upper))
        && MethodFamily.hasSignatureOf(lower, upper, home);
  }

  private static boolean hasBody(Method method) {
    return !Modifier.isAbstract(method.getModifiers());
  }

  /**
   * Kotlin adds a suffix to the name of a method that takes or returns a value class. Kotlin and
   * Scala also take a primitive for a boxed type argument, which to javac is an overload.
   */
  private static boolean isForeignOverride(Method lower, Method upper, Class<?> home) {
    if (lower.getDeclaringClass() != home) {
      return false;
    } else if (!lower.getName().equals(upper.getName())) {
      return lower.getName().startsWith(upper.getName() + "-");
    }
    MethodType own = MethodType.methodType(void.class, lower.getParameterTypes());
    MethodType wanted =
        MethodType.methodType(void.class, MemberView.of(home, upper).parameterTypes());
    return !own.equals(wanted) && own.wrap().equals(wanted.wrap());
  }
}
