package dev.fastinvoker.internal.layout;

import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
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

  static boolean isFlag(Class<?> type) {
    return Primitives.unbox(type) == boolean.class;
  }

  /**
   * Returns the public {@code name()} or {@code name(value)} of a field, with its type; or null.
   */
  static @Nullable MemberView fluent(Class<?> owner, Field field, boolean writing) {
    Class<?> type = MemberView.of(owner, field).returnType();
    for (MethodFamily method : ClassModel.of(owner, false).methods(field.getName())) {
      if (!method.isStatic()
          && (writing
              ? method.parameterTypes().equals(List.of(type))
              : method.parameterTypes().isEmpty() && method.returnType() == type)) {
        return method;
      }
    }
    return null;
  }
}
