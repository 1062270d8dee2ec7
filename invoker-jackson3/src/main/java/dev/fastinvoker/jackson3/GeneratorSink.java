package dev.fastinvoker.jackson3;

import dev.fastinvoker.bean.ValueSink;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;

/** Writes the properties of one bean as an accessor hands them over. */
final class GeneratorSink implements ValueSink {
  private final PropertyOutput[] outputs;
  private final Object bean;
  private final JsonGenerator out;
  private final SerializationContext context;

  /** The index of the property that is being read or written. */
  int current;

  GeneratorSink(
      PropertyOutput[] outputs, Object bean, JsonGenerator out, SerializationContext context) {
    this.outputs = outputs;
    this.bean = bean;
    this.out = out;
    this.context = context;
  }

  @Override
  public void put(int index, @Nullable Object value) {
    outputs[index].write(bean, value, out, context);
    current = index + 1;
  }

  @Override
  public void putString(int index, @Nullable String value) {
    if (outputs[index].plain && value != null) {
      outputs[index].writeString(out, value);
      current = index + 1;
    } else {
      put(index, value);
    }
  }

  @Override
  public void putInt(int index, int value) {
    if (outputs[index].plain) {
      outputs[index].writeInt(out, value);
      current = index + 1;
    } else {
      put(index, value);
    }
  }

  @Override
  public void putLong(int index, long value) {
    if (outputs[index].plain) {
      outputs[index].writeLong(out, value);
      current = index + 1;
    } else {
      put(index, value);
    }
  }

  @Override
  public void putDouble(int index, double value) {
    if (outputs[index].plain) {
      outputs[index].writeDouble(out, value);
      current = index + 1;
    } else {
      put(index, value);
    }
  }

  @Override
  public void putBoolean(int index, boolean value) {
    if (outputs[index].plain) {
      outputs[index].writeBoolean(out, value);
      current = index + 1;
    } else {
      put(index, value);
    }
  }
}
