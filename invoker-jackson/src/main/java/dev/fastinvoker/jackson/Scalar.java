package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.deser.std.NumberDeserializers;
import com.fasterxml.jackson.databind.deser.std.StringDeserializer;
import com.fasterxml.jackson.databind.ser.std.BooleanSerializer;
import com.fasterxml.jackson.databind.ser.std.NumberSerializers;
import com.fasterxml.jackson.databind.ser.std.StringSerializer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that go between JSON and a bean without a box or a call of Jackson's own handler. */
enum Scalar {
  INT(
      int.class,
      NumberSerializers.IntegerSerializer.class,
      NumberDeserializers.IntegerDeserializer.class),
  LONG(
      long.class,
      NumberSerializers.LongSerializer.class,
      NumberDeserializers.LongDeserializer.class),
  DOUBLE(
      double.class,
      NumberSerializers.DoubleSerializer.class,
      NumberDeserializers.DoubleDeserializer.class),
  BOOLEAN(boolean.class, BooleanSerializer.class, NumberDeserializers.BooleanDeserializer.class),
  STRING(String.class, StringSerializer.class, StringDeserializer.class),
  NONE(void.class, Void.class, Void.class);

  private final Class<?> type;
  private final Class<?> serializer;
  private final Class<?> deserializer;

  Scalar(Class<?> type, Class<?> serializer, Class<?> deserializer) {
    this.type = type;
    this.serializer = serializer;
    this.deserializer = deserializer;
  }

  static Scalar of(Class<?> type) {
    return Stream.of(values()).filter(scalar -> scalar.type == type).findFirst().orElse(NONE);
  }

  /** Returns this if the serializer or deserializer is Jackson's plain one for it, or else NONE. */
  Scalar ifHandledBy(@Nullable Object handler) {
    return handler != null
            && (handler.getClass() == serializer || handler.getClass() == deserializer)
        ? this
        : NONE;
  }
}
