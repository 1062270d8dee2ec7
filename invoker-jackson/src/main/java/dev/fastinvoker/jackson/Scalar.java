package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers;
import com.fasterxml.jackson.databind.deser.std.StringDeserializer;
import com.fasterxml.jackson.databind.ser.std.BooleanSerializer;
import com.fasterxml.jackson.databind.ser.std.NumberSerializers;
import com.fasterxml.jackson.databind.ser.std.StringSerializer;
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

  /** Returns NONE unless the serializer or deserializer is Jackson's plain one for the type. */
  static Scalar of(Class<?> type, @Nullable Object handler) {
    Class<?> handling = handler == null ? null : handler.getClass();
    for (Scalar scalar : values()) {
      if (scalar.type == type
          && (handling == scalar.serializer || handling == scalar.deserializer)) {
        return scalar;
      }
    }
    return NONE;
  }

  /** Returns the token that the plain deserializer takes without a thought; for a boolean, true. */
  @Nullable JsonToken token() {
    return switch (this) {
      case INT, LONG -> JsonToken.VALUE_NUMBER_INT;
      case DOUBLE -> JsonToken.VALUE_NUMBER_FLOAT;
      case BOOLEAN -> JsonToken.VALUE_TRUE;
      case STRING -> JsonToken.VALUE_STRING;
      case NONE -> null;
    };
  }
}
