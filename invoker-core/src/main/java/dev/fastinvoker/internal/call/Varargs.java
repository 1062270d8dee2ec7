package dev.fastinvoker.internal.call;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Packs a range of arguments whose classes are known to need no conversion. */
final class Varargs {
  private final Class<?> arrayType;
  private final int from;
  private final int to;

  Varargs(Class<?> arrayType, int from, int to) {
    this.arrayType = arrayType;
    this.from = from;
    this.to = to;
  }

  @SuppressWarnings("unchecked") // Any other type is an array of references.
  Object pack(@Nullable Object[] values) {
    if (arrayType != int[].class) {
      return Arrays.copyOfRange(values, from, to, (Class<? extends Object[]>) arrayType);
    }
    // An array of a known length needs neither clearing nor a loop.
    return switch (to - from) {
      case 1 -> new int[] {intAt(values, 0)};
      case 2 -> new int[] {intAt(values, 0), intAt(values, 1)};
      case 3 -> new int[] {intAt(values, 0), intAt(values, 1), intAt(values, 2)};
      default -> ints(values);
    };
  }

  private int[] ints(@Nullable Object[] values) {
    int[] ints = new int[to - from];
    for (int i = 0; i < ints.length; i++) {
      ints[i] = intAt(values, i);
    }
    return ints;
  }

  private int intAt(@Nullable Object[] values, int index) {
    return (Integer) Objects.requireNonNull(values[from + index]);
  }
}
