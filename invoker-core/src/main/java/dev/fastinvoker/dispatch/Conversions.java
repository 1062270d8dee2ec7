package dev.fastinvoker.dispatch;

import dev.fastinvoker.internal.Names;
import dev.fastinvoker.internal.Primitives;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The conversions of one dispatcher: the user's converters first, then the built-in ones. */
final class Conversions {
  record Converter(
      Class<?> from, Class<?> to, Function<Object, ? extends @Nullable Object> function) {}

  private final List<Converter> converters;

  Conversions(List<Converter> converters) {
    this.converters = List.copyOf(converters);
  }

  /** Returns whether some values of a type convert. */
  boolean mayConvert(Class<?> from, Class<?> to) {
    Class<?> source = Primitives.box(from);
    Class<?> goal = Primitives.box(to);
    return source != CallShape.NULL_TYPE
        && (converter(source, goal) != null
            || (CharSequence.class.isAssignableFrom(source) && Texts.handles(goal))
            || (Numbers.handles(source) && Numbers.handles(goal))
            || (goal.isArray() && (source.isArray() || Collection.class.isAssignableFrom(source))));
  }

  /** Returns a value that fits {@code to}: the same one, if it does already. */
  @Nullable Object convert(@Nullable Object value, Class<?> to) throws Unconvertible {
    if (Primitives.fits(to, value)) {
      return value;
    } else if (value == null || !mayConvert(value.getClass(), to)) {
      throw new Unconvertible("it " + Names.mismatch(to, value));
    }
    Class<?> goal = Primitives.box(to);
    Converter converter = converter(value.getClass(), goal);
    if (converter != null) {
      return apply(converter, value, to);
    } else if (to.isArray()) {
      Object elements = value instanceof Collection<?> collection ? collection.toArray() : value;
      return pack(elements, 0, Array.getLength(elements), to.getComponentType());
    }
    return value instanceof CharSequence
        ? Texts.parse(value.toString(), goal)
        : Numbers.convert((Number) value, goal);
  }

  private @Nullable Converter converter(Class<?> source, Class<?> goal) {
    for (Converter converter : converters) {
      if (converter.from().isAssignableFrom(source) && converter.to() == goal) {
        return converter;
      }
    }
    return null;
  }

  private static @Nullable Object apply(Converter converter, Object value, Class<?> to)
      throws Unconvertible {
    Object result;
    try {
      result = converter.function().apply(value);
    } catch (RuntimeException e) {
      throw new Unconvertible("its converter threw " + Names.simple(e.getClass()), e);
    }
    if (!Primitives.fits(to, result)) {
      throw new Unconvertible("its converter's result " + Names.mismatch(to, result));
    }
    return result;
  }

  /** Converts a range of an array to a new array. */
  Object pack(Object elements, int from, int to, Class<?> elementType) throws Unconvertible {
    int length = to - from;
    Object array = Array.newInstance(elementType, length);
    for (int i = 0; i < length; i++) {
      try {
        Array.set(array, i, convert(Array.get(elements, from + i), elementType));
      } catch (Unconvertible e) {
        throw new Unconvertible("element " + (i + 1) + ": " + e.getMessage(), e.getCause());
      }
    }
    return array;
  }
}
