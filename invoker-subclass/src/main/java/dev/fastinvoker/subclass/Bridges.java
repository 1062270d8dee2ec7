package dev.fastinvoker.subclass;

import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.model.MethodSearch;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out where the bridges of a class lead. A subclass adds none of its own. There are three
 * kinds:
 *
 * <ul>
 *   <li>Most call a method of their own class virtually. They are left alone, and arrive at that
 *       method's override.
 *   <li>One that leads to an inherited method makes a super call. The subclass repeats it with a
 *       virtual call.
 *   <li>One that only makes an inherited method public, or forwards to an interface's body, has
 *       that method's descriptor and stands for it.
 * </ul>
 */
final class Bridges {
  private Bridges() {}

  /** Returns the slots that stand for a method of the source. */
  static List<Slot> follow(List<Slot> slots) {
    List<Slot> methods = new ArrayList<>();
    List<Slot> passingOn = new ArrayList<>();
    for (Slot slot : slots) {
      Method written = firstWritten(slot);
      if (!slot.selected.isSynthetic()) {
        methods.add(slot);
      } else if (written != null && standsFor(slot, written, slots)) {
        slot.method = written;
        methods.add(slot);
      } else {
        passingOn.add(slot);
      }
    }
    for (Slot bridge : passingOn) {
      Class<?> home = bridge.selected.getDeclaringClass();
      Slot end = home.isInterface() ? null : end(bridge, methods);
      if (end != null
          && !home.isAssignableFrom(end.method.getDeclaringClass())
          && !Modifier.isFinal(bridge.selected.getModifiers())
          && haveSamePrimitives(bridge.selected, end.method)) {
        end.bridges.add(bridge.selected);
      }
    }
    return methods;
  }

  private static @Nullable Method firstWritten(Slot slot) {
    for (Method declaration : slot.declarations) {
      if (!declaration.isSynthetic()) {
        return declaration;
      }
    }
    return null;
  }

  private static boolean standsFor(Slot slot, Method written, List<Slot> all) {
    Class<?> above = written.getDeclaringClass();
    return !slot.selected.isBridge()
        || (!Modifier.isAbstract(written.getModifiers())
            && (above.isInterface() || !Modifier.isPublic(above.getModifiers()))
            && end(slot, all) == null);
  }

  /** Returns the slot with the lowest method that overrides what a bridge does, or null. */
  private static @Nullable Slot end(Slot bridge, List<Slot> candidates) {
    Class<?> home = bridge.selected.getDeclaringClass();
    boolean noBody = false;
    Class<?> withBody = null;
    for (Method upper : bridge.declarations) {
      // A bridge further up may have led to an abstract method, which hides the body behind it.
      if (!upper.equals(bridge.selected) && !upper.getDeclaringClass().isInterface()) {
        noBody = upper.isSynthetic() || Modifier.isAbstract(upper.getModifiers());
        withBody = noBody ? null : upper.getDeclaringClass();
        break;
      }
    }
    Slot found = null;
    Class<?> lowest = null;
    for (Slot slot : candidates) {
      for (Method lower : slot.declarations) {
        Class<?> level = lower.getDeclaringClass();
        if (slot != bridge
            && lower.getName().startsWith(bridge.selected.getName())
            && !lower.isSynthetic()
            && level.isAssignableFrom(home)
            && (level == home || !level.isInterface())
            // javac leads no bridge past a body of its descriptor, to that class or one above.
            && (withBody == null || !level.isAssignableFrom(withBody))
            && (lowest == null || lowest.isAssignableFrom(level))
            && overridesAny(lower, bridge.declarations, home, noBody)) {
          found = slot;
          lowest = level;
        }
      }
    }
    return found;
  }

  private static boolean overridesAny(
      Method lower, List<Method> uppers, Class<?> home, boolean noBody) {
    for (Method upper : uppers) {
      if (!upper.isSynthetic()
          && upper.getParameterCount() == lower.getParameterCount()
          && upper.getDeclaringClass().isAssignableFrom(home)
          && overrides(lower, upper, home, noBody)) {
        return true;
      }
    }
    return false;
  }

  private static boolean overrides(Method lower, Method upper, Class<?> home, boolean noBody) {
    Class<?> below = lower.getDeclaringClass();
    Class<?> above = upper.getDeclaringClass();
    if (!lower.getName().equals(upper.getName())) {
      // Kotlin adds a suffix to the name of a method that takes or returns a value class.
      return below == home && lower.getName().startsWith(upper.getName() + "-");
    } else if (noBody
        && !Modifier.isAbstract(lower.getModifiers())
        && MethodFamily.hasSignatureOf(lower, upper, home)) {
      // Any inherited body with its signature implements an abstract method, even its own class's.
      return true;
    }
    return !below.isAssignableFrom(above)
        && (MethodFamily.overrides(lower, upper, home)
            || (above.isInterface() && below == home && takesUnboxed(lower, upper)));
  }

  /**
   * Kotlin and Scala take a primitive for a boxed type argument. To javac that is an overload, but
   * its bridges never stand for a method of an interface, so there the doubt is harmless.
   */
  private static boolean takesUnboxed(Method lower, Method upper) {
    MethodType own = MethodType.methodType(void.class, lower.getParameterTypes());
    MethodType wanted =
        MethodType.methodType(
            void.class, MemberView.of(lower.getDeclaringClass(), upper).parameterTypes());
    return !own.equals(wanted) && own.wrap().equals(wanted.wrap());
  }

  private static boolean haveSamePrimitives(Method bridge, Method end) {
    return bridge.getName().equals(end.getName())
        && MethodSearch.typeOf(bridge).erase().equals(MethodSearch.typeOf(end).erase());
  }
}
