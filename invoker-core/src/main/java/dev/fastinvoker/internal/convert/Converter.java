package dev.fastinvoker.internal.convert;

import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.Array;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns values into one type. It is chosen once for that type, and holds no dispatcher's rules. */
public abstract class Converter {
  /** The erased type. */
  final Class<?> type;

  final Class<?> box;
  private final boolean numeric;

  /** Whether a value of the erased type may still hold an element that does not fit. */
  public final boolean inspects;

  Converter(Class<?> type, boolean inspects) {
    this.type = type;
    this.box = Primitives.box(type);
    this.numeric = Numbers.handles(box);
    this.inspects = inspects;
  }

  /** Returns whether the built-in rules convert some values of a class that does not fit. */
  abstract boolean accepts(Class<?> source, Conversions conversions);

  /** Converts a value that is accepted, or that fits and must be inspected. */
  abstract Object change(Object value, Conversions conversions, @Nullable Trail outer)
      throws Unconvertible;

  /** Returns whether some values of a type convert. */
  public final boolean mayConvert(Class<?> from, Conversions conversions) {
    Class<?> source = Primitives.box(from);
    return conversions.custom(source, box) != null || accepts(source, conversions);
  }

  /** Returns whether {@link Numbers#quickInt} may stand in for this, for values of one type. */
  public final boolean narrowsToInt(Class<?> from, Conversions conversions) {
    return box == Integer.class
        && (from == long.class || from == String.class)
        && conversions.custom(Primitives.box(from), box) == null;
  }

  /** Returns a value that fits the type: the same one, if it does already. */
  public final @Nullable Object convert(@Nullable Object value, Conversions conversions)
      throws Unconvertible {
    return convert(value, conversions, null);
  }

  final @Nullable Object convert(
      @Nullable Object value, Conversions conversions, @Nullable Trail outer) throws Unconvertible {
    if (value != null && !inspects) {
      if (value.getClass() == box) {
        return value;
      }
      Object quick =
          numeric && conversions.custom(value.getClass(), box) == null
              ? Numbers.quickly(value, box)
              : null;
      if (quick != null) {
        return quick;
      }
    }
    return convertOther(value, conversions, outer);
  }

  private @Nullable Object convertOther(
      @Nullable Object value, Conversions conversions, @Nullable Trail outer) throws Unconvertible {
    if (value == null && outer != null && type == Optional.class) {
      return Optional.empty();
    }
    // An argument widens as it does in Java. A part of one is converted, which loses nothing.
    boolean widensWithLoss =
        outer != null
            && (value instanceof Character
                ? type.isPrimitive()
                : (type == float.class || type == double.class)
                    && (value instanceof Integer || value instanceof Long));
    if (!widensWithLoss && Primitives.fits(type, value)) {
      if (value != null && (type == float.class || type == double.class) && conversions.enabled) {
        Numbers.noteWidening(value, box, conversions);
      }
      return value != null && inspects && conversions.enabled
          ? change(value, conversions, outer)
          : value;
    }
    Conversions.Custom custom = value == null ? null : conversions.custom(value.getClass(), box);
    if (value == null || (custom == null && !accepts(value.getClass(), conversions))) {
      throw new Unconvertible("it " + Names.mismatch(type, value));
    } else if (custom == null) {
      return change(value, conversions, outer);
    }
    Object result;
    try {
      result = custom.function().apply(value);
    } catch (RuntimeException e) {
      throw new Unconvertible("its converter threw " + Names.simple(e.getClass()), e);
    }
    if (!Primitives.fits(type, result)) {
      throw new Unconvertible("its converter's result " + Names.mismatch(type, result));
    }
    return result != null && inspects ? change(result, conversions, outer) : result;
  }

  /** Converts a range of values to a new array of this type. */
  public final Object pack(@Nullable Object[] values, int from, int to, Conversions conversions)
      throws Unconvertible {
    return pack(values, from, to, conversions, null);
  }

  final Object pack(
      @Nullable Object[] values, int from, int to, Conversions conversions, @Nullable Trail outer)
      throws Unconvertible {
    Object array =
        type == Object.class
            ? new Object[to - from]
            : type == String.class ? new String[to - from] : Array.newInstance(type, to - from);
    for (int i = from; i < to; i++) {
      try {
        Primitives.store(array, i - from, convert(values[i], conversions, outer));
      } catch (Unconvertible e) {
        throw e.at("element " + (i - from + 1));
      }
    }
    return array;
  }

  /** Returns whether every value fits, so that a container's elements need no look. */
  final boolean takesAll() {
    return type == Object.class;
  }
}
