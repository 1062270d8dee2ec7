package dev.fastinvoker.bean;

import org.jspecify.annotations.Nullable;

/**
 * Receives an object's properties from {@code BeanAccessor.read}, in order and each with its index.
 * Override the typed methods to get primitives without a box; by default they call {@link #put}.
 * What a method throws, checked or not, ends the call and reaches its caller unchanged.
 */
@FunctionalInterface
public interface ValueSink {
  /** Takes a property of any type that has no method of its own here. */
  void put(int index, @Nullable Object value) throws Exception;

  /** Takes a property whose getter is declared to return {@code String}. */
  default void putString(int index, @Nullable String value) throws Exception {
    put(index, value);
  }

  /** Takes a property of type {@code boolean}. */
  default void putBoolean(int index, boolean value) throws Exception {
    put(index, value);
  }

  /** Takes a property of type {@code byte}. */
  default void putByte(int index, byte value) throws Exception {
    put(index, value);
  }

  /** Takes a property of type {@code short}. */
  default void putShort(int index, short value) throws Exception {
    put(index, value);
  }

  /** Takes a property of type {@code char}. */
  default void putChar(int index, char value) throws Exception {
    put(index, value);
  }

  /** Takes a property of type {@code int}. */
  default void putInt(int index, int value) throws Exception {
    put(index, value);
  }

  /** Takes a property of type {@code long}. */
  default void putLong(int index, long value) throws Exception {
    put(index, value);
  }

  /** Takes a property of type {@code float}. */
  default void putFloat(int index, float value) throws Exception {
    put(index, value);
  }

  /** Takes a property of type {@code double}. */
  default void putDouble(int index, double value) throws Exception {
    put(index, value);
  }
}
