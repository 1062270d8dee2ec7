package dev.fastinvoker.internal.convert;

import dev.fastinvoker.internal.invoke.Linker;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Converts to an array, collection, map or optional, part by part. One that fits is not copied. */
final class ContainerConverter extends Converter {
  /** What stands in for an interface, in order of preference. */
  private static final List<Class<?>> IMPLEMENTATIONS =
      List.of(
          ArrayList.class,
          LinkedHashSet.class,
          TreeSet.class,
          LinkedList.class,
          LinkedHashMap.class,
          TreeMap.class,
          ConcurrentHashMap.class);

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
        && implementation(source) != null;
  }

  @Override
  Object change(Object value, Conversions conversions, @Nullable Trail outer) throws Unconvertible {
    boolean fits = type.isInstance(value);
    if (type == Optional.class) {
      Object content = fits ? ((Optional<?>) value).orElse(null) : value;
      Object converted = elements.convert(content, conversions, outer);
      return fits && converted == content ? value : Optional.ofNullable(converted);
    }
    Trail trail = Trail.enter(value, outer);
    if (keys != null) {
      return changeMap((Map<?, ?>) value, keys, conversions, trail);
    } else if (!(value instanceof Collection<?>) && !value.getClass().isArray()) {
      return value; // Another Iterable may be endless, or good for one pass.
    }
    @Nullable Object[] given = toArray(value);
    Object converted = elements.pack(given, 0, given.length, conversions, trail);
    if (fits && isSame(given, (Object[]) converted)) {
      return value;
    } else if (type.isArray()) {
      return converted;
    }
    @SuppressWarnings("unchecked") // It is new, and empty.
    Collection<Object> result = (Collection<Object>) empty(value);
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

  private Object changeMap(
      Map<?, ?> map, Converter keyConverter, Conversions conversions, Trail trail)
      throws Unconvertible {
    List<@Nullable Object> parts = new ArrayList<>();
    boolean same = type.isInstance(map);
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      for (int side = 0; side < 2; side++) {
        Object given = side == 0 ? entry.getKey() : entry.getValue();
        try {
          parts.add((side == 0 ? keyConverter : elements).convert(given, conversions, trail));
        } catch (Unconvertible e) {
          throw e.at((side == 0 ? "key" : "value") + " of entry " + (parts.size() / 2 + 1));
        }
        same &= parts.get(parts.size() - 1) == given;
      }
    }
    if (same) {
      return map;
    }
    @SuppressWarnings("unchecked") // It is new, and empty.
    Map<@Nullable Object, @Nullable Object> result =
        (Map<@Nullable Object, @Nullable Object>) empty(map);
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

  /**
   * A set stays a set if the type allows. A concrete type needs a constructor without parameters.
   */
  private @Nullable Constructor<?> implementation(Class<?> source) {
    if (!Modifier.isAbstract(type.getModifiers())) {
      Constructor<?> own = ClassModel.creatorOf(type);
      boolean usable = own != null && Modifier.isPublic(own.getModifiers()) && !type.isRecord();
      return usable && (keys != null || Collection.class.isAssignableFrom(type)) ? own : null;
    }
    boolean staysSet = Set.class.isAssignableFrom(source) && type.isAssignableFrom(Set.class);
    for (Class<?> candidate : IMPLEMENTATIONS) {
      if (type.isAssignableFrom(candidate) && !(staysSet && candidate == ArrayList.class)) {
        return ClassModel.creatorOf(candidate);
      }
    }
    return null;
  }

  private Object empty(Object like) throws Unconvertible {
    Constructor<?> constructor = implementation(like.getClass());
    if (constructor == null) {
      throw new Unconvertible(
          "its elements need converting, but a new " + Names.simple(type) + " cannot be made");
    }
    return Objects.requireNonNull(Linker.link(null, constructor, false).invoke0(null));
  }
}
