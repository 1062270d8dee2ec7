package dev.fastinvoker.dispatch;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments of one call: the positional ones, then those that {@code names} lists. */
final class Arguments {
  static final Object[] NONE = {};

  final @Nullable Object[] values;
  final List<String> names;

  private Arguments(@Nullable Object[] values, List<String> names) {
    this.values = values;
    this.names = names;
  }

  static Arguments of(@Nullable Object[] args) {
    int last = args.length - 1;
    if (last < 0 || !(args[last] instanceof NamedArguments named)) {
      return new Arguments(args, List.of());
    }
    if (last == 0) {
      return new Arguments(
          named.values, named.names); // No call changes the array that it is given.
    }
    @Nullable Object[] values = Arrays.copyOf(args, last + named.values.length, Object[].class);
    System.arraycopy(named.values, 0, values, last, named.values.length);
    return new Arguments(values, named.names);
  }

  static @Nullable Object[] orNone(@Nullable Object @Nullable [] args) {
    return args == null ? NONE : args;
  }
}
