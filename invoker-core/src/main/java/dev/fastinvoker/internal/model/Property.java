package dev.fastinvoker.internal.model;

import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The members that read and write one name, best first. Those of instances come before static ones,
 * and methods before the field.
 *
 * @param alias whether the name is a getter's full one, kept because another getter won its
 *     property
 */
public record Property(
    String name, List<MemberView> readers, List<MemberView> writers, boolean alias) {
  /** Returns the type that a setter or a field takes. */
  public static Class<?> typeTakenBy(MemberView writer) {
    return writer.member() instanceof Field ? writer.returnType() : writer.parameterTypes().get(0);
  }

  /** Returns the instance member that reads the property, or null. */
  public @Nullable MemberView getter() {
    return readers.isEmpty() || readers.get(0).isStatic() ? null : readers.get(0);
  }

  /** Returns the instance setters, or if there are none, the instance field. */
  public List<MemberView> instanceWriters() {
    List<MemberView> found = new ArrayList<>();
    for (MemberView writer : writers) {
      if (!writer.isStatic() && (found.isEmpty() || writer.member() instanceof Method)) {
        found.add(writer);
      }
    }
    return found;
  }

  /** Returns the only instance writer, or the one that takes the getter's type; else null. */
  public @Nullable MemberView setter() {
    List<MemberView> choices = instanceWriters();
    MemberView getter = getter();
    MemberView boxed = null;
    for (MemberView writer : choices) {
      Class<?> type = typeTakenBy(writer);
      if (choices.size() == 1 || (getter != null && type == getter.returnType())) {
        return writer;
      } else if (getter != null && Primitives.box(type) == Primitives.box(getter.returnType())) {
        boxed = writer;
      }
    }
    return boxed;
  }
}
