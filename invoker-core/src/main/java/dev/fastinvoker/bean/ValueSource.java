package dev.fastinvoker.bean;

import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.support.Primitives;
import org.jspecify.annotations.Nullable;

/**
 * Supplies an object's properties to {@code BeanAccessor.create} and {@code fill}. For each index
 * in order, it is asked once whether it has a value, and if so, once for the value. Override the
 * typed methods to give primitives without a box; by default they unbox and widen what {@link #get}
 * gives. What a method throws, checked or not, ends the call and reaches its caller unchanged.
 */
@FunctionalInterface
public interface ValueSource {
  /**
   * A source that says which property comes next, as a parser does, for {@code
   * BeanAccessor.fillInAnyOrder}. It is asked about each index that it names, and no other.
   */
  interface AnyOrder extends ValueSource {
    /** Returns a property's index, which may repeat an earlier one, or a negative number to end. */
    int next() throws Exception;
  }

  /**
   * Returns whether there is a value. Without one, a setter is not called, and a constructor gets
   * zero or null.
   */
  default boolean has(int index) throws Exception {
    return true;
  }

  /** Returns the value of a property for whose type there is no method below. */
  @Nullable Object get(int index) throws Exception;

  /** Returns the value of a property of type {@code String}. */
  default @Nullable String getString(int index) throws Exception {
    return (String) ValueChecks.instance(get(index), String.class, index);
  }

  /** Returns the value of a property of type {@code boolean}. */
  default boolean getBoolean(int index) throws Exception {
    return Primitives.toBoolean(ValueChecks.primitive(get(index), boolean.class, index));
  }

  /** Returns the value of a property of type {@code byte}. */
  default byte getByte(int index) throws Exception {
    return Primitives.toByte(ValueChecks.primitive(get(index), byte.class, index));
  }

  /** Returns the value of a property of type {@code short}. */
  default short getShort(int index) throws Exception {
    return Primitives.toShort(ValueChecks.primitive(get(index), short.class, index));
  }

  /** Returns the value of a property of type {@code char}. */
  default char getChar(int index) throws Exception {
    return Primitives.toChar(ValueChecks.primitive(get(index), char.class, index));
  }

  /** Returns the value of a property of type {@code int}. */
  default int getInt(int index) throws Exception {
    return Primitives.toInt(ValueChecks.primitive(get(index), int.class, index));
  }

  /** Returns the value of a property of type {@code long}. */
  default long getLong(int index) throws Exception {
    return Primitives.toLong(ValueChecks.primitive(get(index), long.class, index));
  }

  /** Returns the value of a property of type {@code float}. */
  default float getFloat(int index) throws Exception {
    return Primitives.toFloat(ValueChecks.primitive(get(index), float.class, index));
  }

  /** Returns the value of a property of type {@code double}. */
  default double getDouble(int index) throws Exception {
    return Primitives.toDouble(ValueChecks.primitive(get(index), double.class, index));
  }
}
