package dev.fastinvoker.internal.layout;

import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Origins;
import dev.fastinvoker.internal.model.Property;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds all the names that the state which a copier must ignore goes by in one class. */
final class Ignored {
  /** Kotlin keeps a delegated property, such as a lazy one, in a field with this suffix. */
  static final String DELEGATE = "$delegate";

  private Ignored() {}

  static Set<String> in(Class<?> type, List<String> given) {
    Set<String> all = new HashSet<>(given);
    for (String name : given) {
      String property = Conventions.propertyOfAlias(type, name);
      addSpellings(type, property != null ? property : name, all);
    }
    return all;
  }

  private static void addSpellings(Class<?> type, String name, Set<String> all) {
    all.add(name);
    for (String other :
        name.isEmpty() ? List.<String>of() : Conventions.spellingsIn(type, name, true)) {
      if (isFieldOf(type, name, other) || isFieldOf(type, other, name)) {
        all.add(other);
      }
    }
    if (Origins.isKotlin(type)) {
      all.add(name + DELEGATE);
    }
  }

  /** Returns whether a field has the type of a property that has no field of its own name. */
  private static boolean isFieldOf(Class<?> type, String fieldName, String propertyName) {
    Field field = ClassModel.of(type, true).fields().get(fieldName);
    Property property = ClassModel.of(type, false).properties().get(propertyName);
    if (field == null
        || property == null
        || ClassModel.of(type, true).fields().containsKey(propertyName)) {
      return false;
    }
    MemberView getter = property.getter();
    Class<?> held = Primitives.box(MemberView.of(type, field).returnType());
    for (MemberView writer : property.writers()) {
      if (Primitives.box(Property.typeTakenBy(writer)) == held) {
        return true;
      }
    }
    return getter != null && Primitives.box(getter.returnType()) == held;
  }
}
