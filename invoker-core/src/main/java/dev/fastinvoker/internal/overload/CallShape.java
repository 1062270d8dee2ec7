package dev.fastinvoker.internal.overload;

import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What overload resolution knows of a call: its argument types, and the names of the last ones. */
public record CallShape(List<Class<?>> types, List<String> names) {
  /** Stands for the null type (JLS 4.1): no value has this class. */
  public static final Class<?> NULL_TYPE = Void.class;

  private static final int MOST_SHOWN = 20;

  int positional() {
    return types.size() - names.size();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "(", types.size() > MOST_SHOWN ? ", ...)" : ")");
    for (int i = 0; i < Math.min(types.size(), MOST_SHOWN); i++) {
      String name = i < positional() ? "" : Names.quote(names.get(i - positional())) + ": ";
      text.add(name + (types.get(i) == NULL_TYPE ? "null" : Names.simple(types.get(i))));
    }
    return text.toString();
  }

  /** Returns the shape of some values, with the types that javac would see for literals. */
  public static CallShape of(@Nullable Object[] values, List<String> names) {
    List<Class<?>> types = new ArrayList<>(values.length);
    for (Object value : values) {
      types.add(value == null ? NULL_TYPE : Primitives.unbox(value.getClass()));
    }
    return new CallShape(types, names);
  }

  public static Class<?> classOf(@Nullable Object value) {
    return value == null ? NULL_TYPE : value.getClass();
  }
}
