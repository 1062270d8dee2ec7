package dev.fastinvoker.internal.layout;

import dev.fastinvoker.internal.model.Types;
import java.lang.reflect.Type;

/**
 * One property of an accessor or a copier.
 *
 * @param readType the generic type of the getter, or without one, that of the setter
 * @param writeType the generic type that the setter or the constructor takes
 * @param parameter its position among the constructor's parameters, or -1
 */
public record Slot(
    String name, Type readType, Type writeType, Use getter, Use setter, int parameter) {
  public Class<?> writeClass() {
    return Types.erase(writeType);
  }

  /** Returns the same property as one of a constructor's parameters. */
  Slot asParameter(int position) {
    return new Slot(name, readType, writeType, getter, setter, position);
  }
}
