package dev.fastinvoker.internal.convert;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The containers around a value that is being converted, the innermost first. */
final class Trail {
  static final int DEEPEST = 64;

  /** A part that occurs twice is converted twice. That may add this many values to the work. */
  private static final int MOST_REPEATED = 500_000;

  /** And this many more for each value that the input really has. */
  private static final int MOST_REPEATS_OF_EACH = 16;

  /** Smaller inputs are not worth a table of their parts. */
  private static final int UNWATCHED = 1_000;

  private final Object container;
  private final @Nullable Trail outer;
  private final Trail root;
  private final int depth;

  // Only the root's are used.
  private long work;
  private long distinct;
  private @Nullable IdentityHashMap<Object, Object> seen;

  private Trail(Object container, @Nullable Trail outer) {
    this.container = container;
    this.outer = outer;
    this.root = outer == null ? this : outer.root;
    this.depth = outer == null ? 1 : outer.depth + 1;
  }

  /** Enters a container of this many values. */
  static Trail enter(Object container, int size, @Nullable Trail outer) throws Unconvertible {
    for (Trail level = outer; level != null; level = level.outer) {
      if (level.container == container) {
        throw new Unconvertible("it contains itself");
      }
    }
    if (outer != null && outer.depth == DEEPEST) {
      throw new Unconvertible("values may be nested at most " + DEEPEST + " deep");
    }
    Trail trail = new Trail(container, outer);
    trail.root.count(container, size);
    return trail;
  }

  private void count(Object part, int size) throws Unconvertible {
    work += size + 1L;
    if (work > UNWATCHED && part != container && seen == null) {
      seen = new IdentityHashMap<>();
    }
    if (seen == null || seen.put(part, part) == null) {
      distinct += size + 1L;
    } else if (work > MOST_REPEATED + MOST_REPEATS_OF_EACH * distinct) {
      throw new Unconvertible(
          "its shared parts would be converted too often: the limit is "
              + MOST_REPEATED
              + " values, and "
              + MOST_REPEATS_OF_EACH
              + " more for each that it really has");
    }
  }

  /** Refuses a key or a set's element whose {@code hashCode} would never return. */
  static void checkHashable(@Nullable Object value, Trail outer) throws Unconvertible {
    Collection<?> parts = null;
    if (value instanceof Collection<?> collection) {
      parts = collection;
    } else if (value instanceof Map<?, ?> map) {
      List<@Nullable Object> both = new ArrayList<>(map.keySet());
      both.addAll(map.values());
      parts = both;
    } else if (value instanceof Optional<?> optional) {
      parts = optional.isPresent() ? List.of(optional.get()) : List.of();
    }
    if (value != null && parts != null) {
      Trail trail = enter(value, parts.size(), outer);
      for (Object part : parts) {
        checkHashable(part, trail);
      }
    }
  }
}
