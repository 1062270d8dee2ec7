package dev.fastinvoker.internal.convert;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The containers around a value that is being converted, the innermost first. */
record Trail(Object container, @Nullable Trail outer, int depth) {
  static final int DEEPEST = 64;

  static Trail enter(Object container, @Nullable Trail outer) throws Unconvertible {
    for (Trail level = outer; level != null; level = level.outer) {
      if (level.container == container) {
        throw new Unconvertible("it contains itself");
      }
    }
    if (outer != null && outer.depth == DEEPEST) {
      throw new Unconvertible("values may be nested at most " + DEEPEST + " deep");
    }
    return new Trail(container, outer, outer == null ? 1 : outer.depth + 1);
  }

  /** Refuses a key or a set's element whose {@code hashCode} would never return. */
  static void checkHashable(@Nullable Object value, Trail outer) throws Unconvertible {
    Collection<?> parts = null;
    if (value instanceof Collection<?> collection) {
      parts = collection;
    } else if (value instanceof Map<?, ?> map) {
      parts = Arrays.asList(map.keySet(), map.values());
    } else if (value instanceof Optional<?> optional) {
      parts = optional.stream().toList();
    }
    if (value != null && parts != null) {
      Trail trail = enter(value, outer);
      for (Object part : parts) {
        checkHashable(part, trail);
      }
    }
  }
}
