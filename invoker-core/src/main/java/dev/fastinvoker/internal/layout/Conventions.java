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
    if (flag
        && name.length() > 2
        && name.startsWith("is")
        && !Character.isLowerCase(name.charAt(2))) {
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

  static boolean isFlag(Class<?> type) {
    return Primitives.unbox(type) == boolean.class;
  }

  /**
   * Returns the public {@code name()} or {@code name(value)} of a field, with its type; or null. A
   * method that returns anything but its own object answers a question, and is no setter.
   */
  static @Nullable MemberView fluent(Class<?> owner, Field field, boolean writing) {
    Class<?> type = MemberView.of(owner, field).returnType();
    for (MethodFamily method : ClassModel.of(owner, false).methods(field.getName())) {
      if (!method.isStatic()
          && (writing
              ? method.parameterTypes().equals(List.of(type))
                  && (method.returnType() == void.class
                      || (method.returnType() != Object.class
                          && method.returnType().isAssignableFrom(owner)))
              : method.parameterTypes().isEmpty() && method.returnType() == type)) {
        return method;
      }
    }
    return null;
  }
}
