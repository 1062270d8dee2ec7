package dev.fastinvoker.internal.whole;

import dev.fastinvoker.bean.ValueSink;
import dev.fastinvoker.bean.ValueSource;
import org.jspecify.annotations.Nullable;

/**
 * Calls the typed methods of a sink or a source for the reflective route, as generated code does.
 */
final class TypedValues {
  private TypedValues() {}

  static void put(ValueSink sink, int index, Class<?> type, @Nullable Object value)
      throws Exception {
    if (type == String.class) {
      sink.putString(index, (String) value);
      return;
    } else if (value == null || !type.isPrimitive()) {
      sink.put(index, value);
      return;
    }
    switch (type.descriptorString().charAt(0)) {
      case 'Z' -> sink.putBoolean(index, (Boolean) value);
      case 'B' -> sink.putByte(index, (Byte) value);
      case 'S' -> sink.putShort(index, (Short) value);
      case 'C' -> sink.putChar(index, (Character) value);
      case 'I' -> sink.putInt(index, (Integer) value);
      case 'J' -> sink.putLong(index, (Long) value);
      case 'F' -> sink.putFloat(index, (Float) value);
      default -> sink.putDouble(index, (Double) value);
    }
  }

  static @Nullable Object take(ValueSource source, int index, Class<?> type) throws Exception {
    return switch (type.descriptorString().charAt(0)) {
      case 'Z' -> source.getBoolean(index);
      case 'B' -> source.getByte(index);
      case 'S' -> source.getShort(index);
      case 'C' -> source.getChar(index);
      case 'I' -> source.getInt(index);
      case 'J' -> source.getLong(index);
      case 'F' -> source.getFloat(index);
      case 'D' -> source.getDouble(index);
      default -> type == String.class ? source.getString(index) : source.get(index);
    };
  }
}
