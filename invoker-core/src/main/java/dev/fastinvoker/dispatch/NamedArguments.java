package dev.fastinvoker.dispatch;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds arguments by the names of their parameters, in any order. Pass it as the last argument of
 * any call by name. The arguments before it are matched by their positions.
 *
 * <pre>{@code
 * dispatcher.call(client, "connect", NamedArguments.of(Map.of("port", 8080, "host", "localhost")));
 * }</pre>
 */
public final class NamedArguments {

  final List<String> names;
  final @Nullable Object[] values;

  private NamedArguments(List<String> names, @Nullable Object[] values) {
    this.names = names;
    this.values = values;
  }

  /**
   * Copies the arguments from a map. A null value passes null, and does not select the parameter's
   * default.
   */
  public static NamedArguments of(Map<String, ? extends @Nullable Object> arguments) {
    List<String> names = new ArrayList<>();
    List<@Nullable Object> values = new ArrayList<>();
    arguments.forEach(
        (name, value) -> {
          names.add(Objects.requireNonNull(name, "an argument's name is null"));
          values.add(value);
        });
    return new NamedArguments(List.copyOf(names), values.toArray());
  }

  /**
   * Copies the components of a record.
   *
   * @throws LinkException if there is no access to the record's accessors
   */
  public static NamedArguments of(Record arguments) {
    return of(BeanAccessor.of(arguments.getClass()), arguments);
  }

  /**
   * Copies the components of a record, with a lookup's access.
   *
   * @throws LinkException if there is no access to the record's accessors
   */
  public static NamedArguments of(Lookup lookup, Record arguments) {
    return of(BeanAccessor.of(lookup, arguments.getClass()), arguments);
  }

  @SuppressWarnings("unchecked") // It is the accessor of the record's own class.
  private static NamedArguments of(BeanAccessor<?> accessor, Record arguments) {
    return new NamedArguments(accessor.names(), ((BeanAccessor<Record>) accessor).read(arguments));
  }

  /** Returns the names, without the values. */
  @Override
  public String toString() {
    return "NamedArguments" + names;
  }
}
