package dev.fastinvoker.internal.signature;

import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Type;

/** A type as written, without its type arguments. */
public record TypeText(String name, int dimensions) {
  /** Takes the full name, or any tail of it, with a dot or a dollar sign before a nested class. */
  public boolean mayMean(Class<?> type) {
    Class<?> element = type;
    for (int i = 0; i < dimensions && element != null; i++) {
      element = element.getComponentType();
    }
    return element != null
        && !element.isArray()
        && (name.equals(Names.simple(element))
            || ("." + element.getName().replace('$', '.')).endsWith("." + name.replace('$', '.')));
  }

  /** Takes only the full name, or a type variable's. */
  public boolean spellsOut(Type type) {
    String spelled = type.getTypeName();
    return spelled.length() == name.length() + 2 * dimensions
        && spelled.equals(name + "[]".repeat(dimensions));
  }
}
