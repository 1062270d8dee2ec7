package dev.fastinvoker.dispatch;

import dev.fastinvoker.internal.support.Names;
import java.util.List;
import java.util.StringJoiner;

/** What overload resolution knows of a call: its argument types, and the names of the last ones. */
record CallShape(List<Class<?>> types, List<String> names) {
  /** Stands for the null type (JLS 4.1): no value has this class. */
  static final Class<?> NULL_TYPE = Void.class;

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
}
