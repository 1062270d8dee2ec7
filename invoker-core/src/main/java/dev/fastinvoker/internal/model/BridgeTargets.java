package dev.fastinvoker.internal.model;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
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
    List<Method> written = namesakes(bridge);
    Method inherited = null;
    Method target = null;
    for (Method upper : written) {
      if (!MethodSearch.isSameSlot(bridge, upper)) {
        continue;
      } else if (inherited == null && !upper.getDeclaringClass().isInterface()) {
        inherited = upper;
      }
      // Where declarations disagree, the higher target is served by a parent's bridge.
      Method found = implementation(upper, home, written);
      if (found != null
          && needsBridge(upper, found, inherited)
          && (target == null || isAbove(target, found))) {
        target = found;
      }
    }
    if (target != null) {
      // Kotlin may have both m(int) and m(Integer), and Java's rules see only the second.
      boolean own = target.getDeclaringClass() == home && Origins.isKotlin(home);
      Method likely = own ? likelyTarget(bridge, written) : null;
      return likely != null ? likely : target;
    }
    // A public class gets a bridge to each public body that it has from a class that is not public.
    return inherited != null
            && hasBody(inherited)
            && !Modifier.isPublic(inherited.getDeclaringClass().getModifiers())
        ? inherited
        : likelyTarget(bridge, written);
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
    // Kotlin also marks some typed methods as bridges, and two of those may fit each other.
    return virtual && !target.isBridge() ? bodyOf(owner, target) : target;
  }

  /** Returns whether a bridge keeps the name and the primitives, and so does no more than cast. */
  public static boolean passesOnAsItIs(Method bridge, Method target) {
    return bridge.getName().equals(target.getName())
        && MethodSearch.typeOf(bridge).erase().equals(MethodSearch.typeOf(target).erase());
  }

  /** Returns the methods that a bridge could override or call, subtypes first. */
  private static List<Method> namesakes(Method bridge) {
    Class<?> home = bridge.getDeclaringClass();
    List<Method> found = new ArrayList<>();
    boolean inPackage = true;
    for (Class<?> level : Hierarchy.supertypes(home)) {
      // A package-private method that comes through another package is no member (JLS 8.4.8).
      inPackage &= Hierarchy.samePackage(home, level);
      for (Method method : declaredBy(level)) {
        int modifiers = method.getModifiers();
        if (method.getDeclaringClass() == level
            && method.getName().startsWith(bridge.getName())
            && method.getParameterCount() == bridge.getParameterCount()
            && !method.isSynthetic()
            && !method.equals(bridge)
            && (modifiers & (Modifier.PRIVATE | Modifier.STATIC)) == 0
            && (inPackage || (modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)) {
          found.add(method);
        }
      }
    }
    return found;
  }

  private static Method[] declaredBy(Class<?> level) {
    try {
      return level.getDeclaredMethods();
    } catch (NoClassDefFoundError inOneThatIsNotPublic) {
      return MethodSearch.withBridges(level);
    }
  }

  /** Returns whether the first method's class is the second's, or a supertype of it. */
  private static boolean isAbove(Method first, Method second) {
    return first.getDeclaringClass().isAssignableFrom(second.getDeclaringClass());
  }

  /** javac leads no bridge past another method of its descriptor, to that class or one above. */
  private static boolean needsBridge(Method upper, Method target, @Nullable Method inherited) {
    return !MethodSearch.isSameSlot(upper, target)
        && (inherited == null || inherited.equals(upper) || !isAbove(target, inherited));
  }

  /** The lowest class with an override decides. */
  private static @Nullable Method implementation(
      Method upper, Class<?> home, List<Method> written) {
    Method found = null;
    for (Method lower : written) {
      Class<?> level = lower.getDeclaringClass();
      if ((level == home || !level.isInterface())
          && (found == null || (level == found.getDeclaringClass() && beats(lower, found, upper)))
          && implementsIn(home, lower, upper)) {
        found = lower;
      }
    }
    return found;
  }

  /** Within a class a body wins, and then the erased parameters, which a raw parent passes on. */
  private static boolean beats(Method lower, Method other, Method upper) {
    return hasBody(lower)
        && (!hasBody(other) || Arrays.equals(lower.getParameterTypes(), upper.getParameterTypes()));
  }

  private static boolean implementsIn(Class<?> home, Method lower, Method upper) {
    Class<?> below = lower.getDeclaringClass();
    Class<?> above = upper.getDeclaringClass();
    if (lower.equals(upper)
        || (above.isAssignableFrom(below)
            && MethodFamily.mayOverride(lower, upper)
            && MethodFamily.hasSignatureOf(lower, upper, below, false))) {
      return true;
    }
    // Any inherited body with its signature implements an abstract method, even its own class's.
    return lower.getName().equals(upper.getName())
        && hasBody(lower)
        && (above.isInterface() ? Modifier.isPublic(lower.getModifiers()) : !hasBody(upper))
        && MethodFamily.hasSignatureOf(lower, upper, home, false);
  }

  private static boolean hasBody(Method method) {
    return !Modifier.isAbstract(method.getModifiers());
  }

  /**
   * A bridge that Java's rules do not explain still leads somewhere: its class has a raw parent, is
   * older than its parent, or is of another language. Then erased types decide, without regard to
   * boxes, and to the suffix that Kotlin gives a method that takes or returns a value class.
   */
  private static @Nullable Method likelyTarget(Method bridge, List<Method> written) {
    Method found = null;
    for (Method upper : written) {
      if (found == null && MethodSearch.isSameSlot(bridge, upper)) {
        found = looseImplementation(upper, bridge.getDeclaringClass(), written);
      }
    }
    return found;
  }

  private static @Nullable Method looseImplementation(
      Method upper, Class<?> home, List<Method> written) {
    MethodType wanted = boxedParameters(home, upper);
    Method found = null;
    for (Method lower : written) {
      boolean own = lower.getDeclaringClass() == home;
      boolean fits =
          lower.getName().equals(upper.getName())
              ? boxedParameters(home, lower).equals(wanted)
              : own && lower.getName().startsWith(upper.getName() + "-");
      if (fits
          && !MethodSearch.isSameSlot(lower, upper)
          && (own || (hasBody(lower) && !lower.getDeclaringClass().isInterface()))
          && (found == null
              || (isAbove(found, lower)
                  && passesOnAsItIs(upper, lower) != Origins.isKotlin(home)))) {
        found = lower;
      }
    }
    return found;
  }

  private static MethodType boxedParameters(Class<?> viewer, Method method) {
    return MethodType.methodType(void.class, MemberView.of(viewer, method).parameterTypes()).wrap();
  }
}
