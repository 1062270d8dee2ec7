package dev.fastinvoker.subclass;

import dev.fastinvoker.internal.model.BridgeTargets;
import dev.fastinvoker.internal.model.MethodSearch;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a subclass does about the bridges of its class. It adds none of its own. There are
 * three kinds:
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
    for (Slot slot : slots) {
      Method selected = slot.selected;
      if (!selected.isSynthetic()) {
        methods.add(slot);
        continue;
      }
      Method target = selected.isBridge() ? BridgeTargets.of(selected) : null;
      Method written = firstWritten(slot);
      if (target != null && !MethodSearch.isSameSlot(selected, target)) {
        repeatSuperCall(selected, target, slots);
      } else if (written != null && standsFor(selected, written)) {
        slot.method = written;
        methods.add(slot);
      }
    }
    return methods;
  }

  private static void repeatSuperCall(Method bridge, Method target, List<Slot> slots) {
    if (target.getDeclaringClass() != bridge.getDeclaringClass()
        && !Modifier.isFinal(bridge.getModifiers())
        && BridgeTargets.passesOnAsItIs(bridge, target)) {
      for (Slot slot : slots) {
        if (target.equals(firstWritten(slot))) {
          slot.bridges.add(bridge);
        }
      }
    }
  }

  private static @Nullable Method firstWritten(Slot slot) {
    for (Method declaration : slot.declarations) {
      if (!declaration.isSynthetic()) {
        return declaration;
      }
    }
    return null;
  }

  private static boolean standsFor(Method synthetic, Method written) {
    Class<?> above = written.getDeclaringClass();
    return !synthetic.isBridge()
        || (!Modifier.isAbstract(written.getModifiers())
            && (above.isInterface() || !Modifier.isPublic(above.getModifiers())));
  }
}
