package dev.fastinvoker.internal.convert;

import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts to an array, collection, map or optional, part by part. One that fits is not copied. */
final class ContainerConverter extends Converter {

  /** For a map. */
  private final @Nullable Converter keys;

  private final Converter elements;

  ContainerConverter(Class<?> type, @Nullable Converter keys, Converter elements) {
    super(
        type,
        type.isArray()
            ? elements.inspects
            : !elements.takesAll() || (keys != null && !keys.takesAll()));
    this.keys = keys;
    this.elements = elements;
  }

  @Override
  boolean accepts(Class<?> source, Conversions conversions) {
    boolean sequence = source.isArray() || Collection.class.isAssignableFrom(source);
    if (type.isArray() || !conversions.lenient) {
      return sequence && type.isArray();
    } else if (type == Optional.class) {
      return Primitives.isLoose(Primitives.unbox(source), elements.type)
          || elements.mayConvert(source, conversions);
    }
    return (keys != null ? Map.class.isAssignableFrom(source) : sequence)
        && (type == List.class || Containers.implementation(type, source, conversions) != null);
  }

  @Override
  Object change(Object value, Conversions conversions, @Nullable Trail outer) throws Unconvertible {
    if (outer == null
        && type == List.class
        && elements instanceof ScalarConverter
        && value instanceof List<?> list
        && list instanceof RandomAccess) {
      return changeFlat(list, conversions);
    }
    boolean fits = type.isInstance(value);
    if (type == Optional.class) {
      Object content = fits ? ((Optional<?>) value).orElse(null) : value;
      Object converted = elements.convert(content, conversions, outer);
      return fits && converted == content ? value : Optional.ofNullable(converted);
    }
    if (keys != null) {
      Map<?, ?> map = (Map<?, ?>) value;
      return changeMap(map, keys, conversions, Trail.enter(map, map.size(), outer));
    } else if (!(value instanceof Collection<?>) && !value.getClass().isArray()) {
      return value; // Another Iterable may be endless, or good for one pass.
    }
    @Nullable Object[] given = toArray(value);
    Trail trail = Trail.enter(value, given.length, outer);
    Object converted = elements.pack(given, 0, given.length, conversions, trail);
    if (fits && isSame(given, (Object[]) converted)) {
      return value;
    } else if (type.isArray()) {
      return converted;
    }
    @SuppressWarnings("unchecked") // It is new, and empty.
    Collection<Object> result =
        (Collection<Object>)
            Containers.empty(type, value, isSame(given, (Object[]) converted), conversions);
    Object[] items = (Object[]) converted;
    for (int i = 0; i < items.length; i++) {
      try {
        if (result instanceof Set<?>) {
          Trail.checkHashable(items[i], trail);
        }
        result.add(items[i]);
      } catch (Unconvertible | RuntimeException e) {
        throw refusal(e, result).at("element " + (i + 1));
      }
    }
    return result;
  }

  /** The usual list argument, which cannot nest and so needs neither a trail nor an array. */
  private Object changeFlat(List<?> given, Conversions conversions) throws Unconvertible {
    int size = given.size();
    List<@Nullable Object> changed = null;
    for (int i = 0; i < size; i++) {
      Object element = given.get(i);
      Object converted;
      try {
        converted = elements.convert(element, conversions, null);
      } catch (Unconvertible e) {
        throw e.at("element " + (i + 1));
      }
      if (changed == null && converted != element) {
        changed = new ArrayList<>(size);
        for (int earlier = 0; earlier < i; earlier++) {
          changed.add(given.get(earlier));
        }
      }
      if (changed != null) {
        changed.add(converted);
      }
    }
    return changed == null ? given : changed;
  }

  private Object changeMap(
      Map<?, ?> map, Converter keyConverter, Conversions conversions, Trail trail)
      throws Unconvertible {
    List<@Nullable Object> parts = new ArrayList<>();
    boolean same = type.isInstance(map);
    boolean sameKeys = true;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      for (int side = 0; side < 2; side++) {
        Object given = side == 0 ? entry.getKey() : entry.getValue();
        try {
          parts.add((side == 0 ? keyConverter : elements).convert(given, conversions, trail));
        } catch (Unconvertible e) {
          throw e.at((side == 0 ? "key" : "value") + " of entry " + (parts.size() / 2 + 1));
        }
        same &= parts.get(parts.size() - 1) == given;
        sameKeys &= side == 1 || parts.get(parts.size() - 1) == given;
      }
    }
    if (same) {
      return map;
    }
    @SuppressWarnings("unchecked") // It is new, and empty.
    Map<@Nullable Object, @Nullable Object> result =
        (Map<@Nullable Object, @Nullable Object>)
            Containers.empty(type, map, sameKeys, conversions);
    for (int i = 0; i < parts.size(); i += 2) {
      try {
        Trail.checkHashable(parts.get(i), trail);
        if (result.containsKey(parts.get(i))) {
          throw new Unconvertible("it converts to the same key as an earlier one");
        }
        result.put(parts.get(i), parts.get(i + 1));
      } catch (Unconvertible | RuntimeException e) {
        throw refusal(e, result).at("key of entry " + (i / 2 + 1));
      }
    }
    return result;
  }

  private static Unconvertible refusal(Exception failure, Object container) {
    return failure instanceof Unconvertible known
        ? known
        : new Unconvertible(
            "a " + Names.simple(container.getClass()) + " does not take it", failure);
  }

  private static @Nullable Object[] toArray(Object sequence) {
    if (sequence instanceof Collection<?> collection) {
      return collection.toArray();
    } else if (sequence instanceof Object[] objects) {
      return objects;
    }
    Object[] boxes = new Object[Array.getLength(sequence)];
    Arrays.setAll(boxes, i -> Array.get(sequence, i));
    return boxes;
  }

  private static boolean isSame(@Nullable Object[] given, Object[] converted) {
    int i = 0;
    while (i < given.length && given[i] == converted[i]) {
      i++;
    }
    return i == given.length;
  }
}
