package dev.fastinvoker.dispatch;

import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.ClassCache;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Arguments by parameter name, in any order. Pass this as the last argument of any call by name;
 * the arguments before it are positional.
 *
 * <pre>{@code
 * dispatcher.call(client, "connect", NamedArguments.of(Map.of("port", 8080, "host", "localhost")));
 * }</pre>
 */
public final class NamedArguments {
  private static final ClassCache<Components> RECORDS = new ClassCache<>();

  private record Components(List<String> names, List<Method> accessors) {}

  final List<String> names;
  final @Nullable Object[] values;

  private NamedArguments(List<String> names, @Nullable Object[] values) {
    this.names = names;
    this.values = values;
  }

  /** Copies a map. A null value is an argument that is null, not one that is omitted. */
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
    return of(MethodHandles.publicLookup(), arguments);
  }

  /**
   * Copies the components of a record, with a lookup's access.
   *
   * @throws LinkException if there is no access to the record's accessors
   */
  public static NamedArguments of(Lookup lookup, Record arguments) {
    Components components = componentsOf(arguments.getClass());
    @Nullable Object[] values = new Object[components.names().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Invokers.of(lookup, components.accessors().get(i)).invoke0(arguments);
    }
    return new NamedArguments(components.names(), values);
  }

  private static Components componentsOf(Class<?> type) {
    Components known = RECORDS.get(type, "");
    if (known != null) {
      return known;
    }
    List<RecordComponent> all = List.of(type.getRecordComponents());
    return RECORDS.putIfAbsent(
        type,
        "",
        new Components(
            all.stream().map(RecordComponent::getName).toList(),
            all.stream().map(RecordComponent::getAccessor).toList()));
  }

  /** Returns the names, without the values. */
  @Override
  public String toString() {
    return "NamedArguments" + names;
  }
}
