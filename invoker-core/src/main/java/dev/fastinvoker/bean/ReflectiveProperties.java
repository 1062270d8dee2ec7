package dev.fastinvoker.bean;

import dev.fastinvoker.internal.invoke.Router;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.support.Failures;
import dev.fastinvoker.internal.support.Primitives;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a generated accessor does, through single invokers. The layout must allow each call. */
final class ReflectiveProperties {
  private final Layout layout;
  private final List<Slot> slots;
  private final ValueChecks checks;

  ReflectiveProperties(Layout layout) {
    this.layout = layout;
    this.slots = layout.slots();
    this.checks = layout.checks();
  }

  static @Nullable Object call(Use use, @Nullable Object receiver, @Nullable Object... args) {
    return Router.invoker(use.grant()).invoke(receiver, args);
  }

  @Nullable Object[] read(Object bean) {
    ValueChecks.bean(bean, layout.type());
    @Nullable Object[] values = new Object[slots.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = call(slots.get(i).getter(), bean);
    }
    return values;
  }

  void read(Object bean, ValueSink sink) {
    ValueChecks.bean(bean, layout.type());
    try {
      for (int i = 0; i < slots.size(); i++) {
        Use getter = slots.get(i).getter();
        put(sink, i, getter.grant().callee.returnType(), call(getter, bean));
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

  /** Writes to a bean, or if there is none, to a new one, which it returns. */
  Object write(@Nullable Object bean, @Nullable Object[] values) {
    checks.checkAll(values);
    return fill(bean, index -> values[index]);
  }

  /** Fills a bean, or if there is none, a new one, which it returns. */
  Object fill(@Nullable Object bean, ValueSource source) {
    @Nullable Object[] arguments = new Object[bean == null ? layout.parameterCount() : 0];
    Object target = bean == null && arguments.length == 0 ? call(layout.creator(), null) : bean;
    try {
      for (int i = 0; i < slots.size(); i++) {
        Slot slot = slots.get(i);
        if (target == null) {
          arguments[slot.parameter()] =
              source.has(i) ? take(source, i) : Primitives.zero(slot.writeClass());
        } else {
          setIfPresent(target, source, i);
        }
      }
    } catch (Exception e) {
      throw Failures.rethrow(ValueChecks.named(e, checks));
    }
    return target != null
        ? target
        : Objects.requireNonNull(call(layout.creator(), null, arguments));
  }

  void fillInAnyOrder(Object bean, ValueSource.AnyOrder source) {
    try {
      int index = source.next();
      for (; index >= 0 && index < slots.size(); index = source.next()) {
        setIfPresent(bean, source, index);
      }
      ValueChecks.end(checks, index);
    } catch (Exception e) {
      throw Failures.rethrow(ValueChecks.named(e, checks));
    }
  }

  private void setIfPresent(Object bean, ValueSource source, int index) throws Exception {
    if (source.has(index)) {
      call(slots.get(index).setter(), bean, new @Nullable Object[] {take(source, index)});
    }
  }

  private @Nullable Object take(ValueSource source, int index) throws Exception {
    Class<?> type = slots.get(index).writeClass();
    return switch (type.descriptorString().charAt(0)) {
      case 'Z' -> source.getBoolean(index);
      case 'B' -> source.getByte(index);
      case 'S' -> source.getShort(index);
      case 'C' -> source.getChar(index);
      case 'I' -> source.getInt(index);
      case 'J' -> source.getLong(index);
      case 'F' -> source.getFloat(index);
      case 'D' -> source.getDouble(index);
      default ->
          type == String.class ? source.getString(index) : checks.check(index, source.get(index));
    };
  }
}
