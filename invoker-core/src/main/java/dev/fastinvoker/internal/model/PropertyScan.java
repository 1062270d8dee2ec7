package dev.fastinvoker.internal.model;

import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds properties by the bean and record conventions. */
final class PropertyScan {
  private PropertyScan() {}

  static Map<String, Property> of(
      Class<?> type,
      List<MethodFamily> methods,
      Collection<Field> fields,
      List<RecordComponent> record) {
    Set<String> components = new HashSet<>();
    for (RecordComponent component : record) {
      components.add(component.getName());
    }
    Map<String, Property> found = new TreeMap<>();
    for (MethodFamily family : methods) {
      Method method = family.method();
      String read = readBy(method, components);
      String written = method.getParameterCount() == 1 ? after("set", method.getName()) : null;
      if (read != null) {
        entry(found, read).readers().add(family);
      } else if (written != null) {
        entry(found, written).writers().add(family);
      }
    }
    for (Field field : fields) {
      Property property = entry(found, field.getName());
      property.readers().add(MemberView.of(type, field));
      property.writers().add(MemberView.of(type, field));
    }
    for (Property property : List.copyOf(found.values())) {
      sort(property.writers(), null);
      sort(property.readers(), property);
      for (MemberView loser : property.readers()) {
        String fullName = loser.member().getName();
        if (!loser.equals(property.readers().get(0)) && !fullName.equals(property.name())) {
          found.putIfAbsent(fullName, new Property(fullName, List.of(loser), List.of(), true));
        }
      }
    }
    return found;
  }

  private static Property entry(Map<String, Property> found, String name) {
    Property known = found.get(name);
    if (known == null) {
      known = new Property(name, new ArrayList<>(2), new ArrayList<>(2), false);
      found.put(name, known);
    }
    return known;
  }

  /**
   * Sorts a property's readers by rank, or with none, writers by kind. A comparator would cost a
   * class.
   */
  private static void sort(List<MemberView> views, @Nullable Property read) {
    for (int i = 1; i < views.size(); i++) {
      for (int at = i;
          at > 0 && order(views.get(at - 1), read) > order(views.get(at), read);
          at--) {
        Collections.swap(views, at - 1, at);
      }
    }
  }

  private static int order(MemberView view, @Nullable Property read) {
    return read == null ? kind(view) : rank(view, read);
  }

  /** Instance methods, the instance field, static methods, the static field. */
  private static int kind(MemberView view) {
    return (view.isStatic() ? 2 : 0) + (view.member() instanceof Field ? 1 : 0);
  }

  /** Among getters: a component's accessor, one that pairs with a setter, "is", "get". */
  private static int rank(MemberView reader, Property property) {
    String name = reader.member().getName();
    boolean paired = false;
    for (MemberView writer : property.writers()) {
      paired |= kind(writer) == kind(reader) && Property.typeTakenBy(writer) == reader.returnType();
    }
    return 8 * kind(reader)
        + (name.equals(property.name()) ? 0 : (paired ? 2 : 4) + (name.startsWith("is") ? 0 : 1));
  }

  private static @Nullable String readBy(Method method, Set<String> components) {
    String name = method.getName();
    if (method.getParameterCount() > 0
        || method.getReturnType() == void.class
        || name.equals("getClass")) {
      return null;
    } else if (components.contains(name)) {
      return name;
    }
    boolean flag = Primitives.unbox(method.getReturnType()) == boolean.class;
    return after(flag && name.startsWith("is") ? "is" : "get", name);
  }

  /** Takes getName, getURL and getxLabel, but not a word such as "getaway" or "settle". */
  private static @Nullable String after(String prefix, String name) {
    int start = prefix.length();
    if (!name.startsWith(prefix) || name.length() == start) {
      return null;
    } else if (name.length() > start + 1 && Character.isUpperCase(name.charAt(start + 1))) {
      return name.substring(start);
    }
    return Character.isLowerCase(name.charAt(start))
        ? null
        : Character.toLowerCase(name.charAt(start)) + name.substring(start + 1);
  }
}
