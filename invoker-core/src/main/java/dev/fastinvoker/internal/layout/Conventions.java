package dev.fastinvoker.internal.layout;

import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.model.Property;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that one piece of state goes by in a field, an accessor and a parameter. */
final class Conventions {
  private Conventions() {}

  /**
   * Returns the other spellings of a name. Lombok and Kotlin give the field {@code xPos} the getter
   * {@code getXPos}, and the flag {@code isActive} the setter {@code setActive}.
   */
  static List<String> spellings(String name, boolean flag) {
    List<String> others = new ArrayList<>();
    char first = name.charAt(0);
    others.add(
        (Character.isUpperCase(first) ? Character.toLowerCase(first) : Character.toUpperCase(first))
            + name.substring(1));
    if (flag && hasFlagPrefix(name)) {
      others.add(Character.toLowerCase(name.charAt(2)) + name.substring(3));
      others.add(name.substring(2));
    } else if (flag) {
      others.add("is" + Character.toUpperCase(first) + name.substring(1));
    }
    return others;
  }

  /**
   * Returns the property of which a name is just a second getter, as Groovy's getOn is; or null.
   */
  static @Nullable String propertyOfAlias(Class<?> type, String name) {
    Map<String, Property> properties = ClassModel.of(type, false).properties();
    Property alias = properties.get(name);
    MemberView second = alias == null || !alias.alias() ? null : alias.getter();
    for (Property property : second == null ? List.<Property>of() : properties.values()) {
      MemberView first = property.getter();
      if (!property.alias()
          && first != null
          && second != null
          && property.readers().contains(second)
          && Primitives.box(first.returnType()) == Primitives.box(second.returnType())) {
        return property.name();
      }
    }
    return null;
  }

  /** Adds the class's names that differ only in case, as {@code url} and {@code getURL} do. */
  static List<String> spellingsIn(Class<?> type, String name, boolean flag) {
    List<String> others = spellings(name, flag);
    List<String> known = new ArrayList<>(ClassModel.of(type, true).fields().keySet());
    known.addAll(ClassModel.of(type, false).properties().keySet());
    for (String other : known) {
      if (other.equalsIgnoreCase(name) && !other.equals(name)) {
        others.add(other);
      }
    }
    return others;
  }

  private static boolean hasFlagPrefix(String name) {
    return name.length() > 2 && name.startsWith("is") && !Character.isLowerCase(name.charAt(2));
  }

  /** Returns whether a field's fluent getter is also a bean's getter, as {@code isOn()} is. */
  static boolean isBeanFlag(Field field) {
    return isFlag(field.getType()) && hasFlagPrefix(field.getName());
  }

  static boolean isPlainSetter(Class<?> owner, MemberView setter) {
    Class<?> result = setter.returnType();
    return result == void.class || (result != Object.class && result.isAssignableFrom(owner));
  }

  static boolean isFlag(Class<?> type) {
    return Primitives.unbox(type) == boolean.class;
  }

  /**
   * Returns the public {@code name()} or {@code name(value)} of a field, with its type; or null.
   * One that returns something else than its object may only answer a question, so it needs a
   * getter by which each copy can check it.
   */
  static @Nullable MemberView fluent(Class<?> owner, Field field, boolean writing) {
    Class<?> type = MemberView.of(owner, field).returnType();
    for (MethodFamily method : ClassModel.of(owner, false).methods(field.getName())) {
      if (!method.isStatic()
          && (writing
              ? method.parameterTypes().equals(List.of(type))
                  && (isPlainSetter(owner, method) || fluent(owner, field, false) != null)
              : method.parameterTypes().isEmpty() && method.returnType() == type)) {
        return method;
      }
    }
    return null;
  }
}
