package dev.fastinvoker.subclass;

import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.model.Hierarchy;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Lists the instance methods that a subclass would have, as the JVM selects them (JVMS 5.4.6): by
 * name and descriptor, whatever their generic types are.
 */
final class MethodTable {
  private final Map<String, List<Slot>> byDescriptor = new HashMap<>();
  private final List<Slot> privates = new ArrayList<>();

  private MethodTable() {}

  /**
   * Returns the slots in a fixed order, without those that a bridge passes on to another. Of the
   * methods that only {@code Object} declares, it has the public ones that are not final.
   */
  static List<Slot> of(Class<?> type, List<Class<?>> added) {
    MethodTable table = new MethodTable();
    table.addClass(type.isInterface() ? Object.class : type);
    table.addInterfaces(type, added);
    List<Slot> all = new ArrayList<>();
    for (List<Slot> slots : table.byDescriptor.values()) {
      all.addAll(slots);
    }
    all = Bridges.follow(all);
    all.addAll(table.privates);
    Map<String, Slot> sorted = new TreeMap<>();
    for (Slot slot : all) {
      Method method = slot.method;
      if (method.getDeclaringClass() != Object.class || slot.isObjectMethod()) {
        sorted.put(Reach.slotOf(method) + method.getDeclaringClass().getName(), slot);
      }
    }
    return List.copyOf(sorted.values());
  }

  private static <V> List<V> listAt(Map<String, List<V>> lists, String key) {
    List<V> list = lists.get(key);
    if (list == null) {
      list = new ArrayList<>(2);
      lists.put(key, list);
    }
    return list;
  }

  private void addPrivate(Method method) {
    if (!Modifier.isStatic(method.getModifiers()) && !method.isSynthetic()) {
      privates.add(new Slot(method));
    }
  }

  private static boolean isVirtual(Method method) {
    return (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0;
  }

  private void addClass(Class<?> level) {
    if (level != Object.class) {
      addClass(level.getSuperclass());
    }
    for (Method method : level.getDeclaredMethods()) {
      List<Slot> slots = listAt(byDescriptor, Reach.slotOf(method));
      Slot own = new Slot(method);
      for (Slot upper : List.copyOf(slots)) {
        if (isVirtual(method) && upper.isOverriddenIn(level)) {
          own.declarations.addAll(upper.declarations);
          slots.remove(upper);
        } else {
          upper.hiddenBy = method;
          own.namesakes.add(upper.selected);
        }
      }
      if (isVirtual(method)) {
        slots.add(own);
      } else {
        addPrivate(method);
      }
    }
  }

  private void addInterfaces(Class<?> type, List<Class<?>> added) {
    Set<Class<?>> all = new LinkedHashSet<>(Hierarchy.supertypes(type));
    for (Class<?> more : added) {
      all.addAll(Hierarchy.supertypes(more));
    }
    Map<String, List<Method>> declared = new LinkedHashMap<>();
    for (Class<?> level : all) {
      for (Method method : level.isInterface() ? level.getDeclaredMethods() : new Method[0]) {
        if (isVirtual(method)) {
          listAt(declared, Reach.slotOf(method)).add(method);
        } else {
          addPrivate(method);
        }
      }
    }
    for (Map.Entry<String, List<Method>> entry : declared.entrySet()) {
      implement(type, listAt(byDescriptor, entry.getKey()), entry.getValue());
    }
  }

  /** Joins the interfaces' declarations of one descriptor to what the classes have of it. */
  private static void implement(Class<?> type, List<Slot> slots, List<Method> declarations) {
    List<Method> nearest = mostSpecific(declarations);
    Slot slot = slots.isEmpty() ? null : slots.get(slots.size() - 1);
    boolean isPublic = slot != null && Modifier.isPublic(slot.selected.getModifiers());
    boolean ofObject = slot != null && slot.selected.getDeclaringClass() == Object.class;
    if (slot == null || (ofObject && !isPublic)) {
      slot = new Slot(nearest.get(0));
      // The JVM refuses to choose between default methods, and prefers Object's clone() to any.
      slot.needsOverride = ofObject || (nearest.size() > 1 && nearest.get(1).isDefault());
      slots.clear();
      slots.add(slot);
    } else {
      Method repeated = nearest.get(0);
      boolean added = !repeated.getDeclaringClass().isAssignableFrom(type);
      slot.needsOverride = added && !isPublic;
      if (ofObject && (added || type.isInterface())) {
        slot.method = repeated;
      }
    }
    slot.declarations.addAll(declarations);
  }

  /** Returns the declarations that no subinterface repeats, those with a body first. */
  private static List<Method> mostSpecific(List<Method> declarations) {
    List<Method> found = new ArrayList<>();
    int bodies = 0;
    for (Method method : declarations) {
      boolean repeated = false;
      for (Method other : declarations) {
        repeated |=
            !other.equals(method)
                && method.getDeclaringClass().isAssignableFrom(other.getDeclaringClass());
      }
      if (!repeated) {
        found.add(method.isDefault() ? bodies++ : found.size(), method);
      }
    }
    return found;
  }
}
