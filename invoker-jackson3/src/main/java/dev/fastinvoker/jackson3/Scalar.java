package dev.fastinvoker.jackson3;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonTokenId;
import tools.jackson.databind.deser.jdk.NumberDeserializers;
import tools.jackson.databind.deser.jdk.StringDeserializer;
import tools.jackson.databind.ser.jdk.BooleanSerializer;
import tools.jackson.databind.ser.jdk.NumberSerializers;
import tools.jackson.databind.ser.jdk.StringSerializer;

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

  /** Returns a bit for the id of each token that the plain deserializer takes without a thought. */
  int tokens() {
    return switch (this) {
      case INT, LONG -> 1 << JsonTokenId.ID_NUMBER_INT;
      case DOUBLE -> 1 << JsonTokenId.ID_NUMBER_FLOAT;
      case BOOLEAN -> (1 << JsonTokenId.ID_TRUE) | (1 << JsonTokenId.ID_FALSE);
      case STRING -> 1 << JsonTokenId.ID_STRING;
      case NONE -> 0;
    };
  }
}
