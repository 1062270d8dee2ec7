package dev.fastinvoker.bean;

import dev.fastinvoker.internal.layout.Slot;
import dev.fastinvoker.internal.support.Failures;
import dev.fastinvoker.internal.whole.ReflectiveProperties;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Calls the typed methods of a sink or a source for the reflective route, as generated code does.
 */
final class TypedValues implements ReflectiveProperties.Supply {
  private final ValueSource source;

  private TypedValues(ValueSource source) {
    this.source = source;
  }

  static ReflectiveProperties.Supply from(ValueSource source) {
    return new TypedValues(source);
  }

  static void read(ReflectiveProperties properties, Object bean, ValueSink sink) {
    properties.check(bean, false);
    List<Slot> slots = properties.layout.slots();
    try {
      for (int i = 0; i < slots.size(); i++) {
        put(sink, i, slots.get(i).getter().grant().callee.returnType(), properties.get(bean, i));
      }
    } catch (Exception e) {
      throw Failures.rethrow(e);
    }
  }

  private static void put(ValueSink sink, int index, Class<?> type, @Nullable Object value)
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

  @Override
  public boolean has(int index) throws Exception {
    return source.has(index);
  }

  @Override
  public int next() throws Exception {
    return ((ValueSource.AnyOrder) source).next();
  }

  @Override
  public @Nullable Object take(int index, Class<?> type) throws Exception {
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
