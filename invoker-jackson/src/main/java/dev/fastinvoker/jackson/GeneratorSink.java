package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.SerializerProvider;
import dev.fastinvoker.bean.ValueSink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the properties of one bean as an accessor hands them over. */
final class GeneratorSink implements ValueSink {
  private final PropertyOutput[] outputs;
  private final Object bean;
  private final JsonGenerator out;
  private final SerializerProvider provider;

  /** The index of the property that is being read or written. */
  int current;

  GeneratorSink(
      PropertyOutput[] outputs, Object bean, JsonGenerator out, SerializerProvider provider) {
    this.outputs = outputs;
    this.bean = bean;
    this.out = out;
    this.provider = provider;
  }

  @Override
  public void put(int index, @Nullable Object value) throws IOException {
    outputs[index].write(bean, value, out, provider);
    current = index + 1;
  }

  @Override
  public void putString(int index, @Nullable String value) throws IOException {
    if (outputs[index].plain && value != null) {
      outputs[index].writeString(out, value);
      current = index + 1;
    } else {
      put(index, value);
    }
  }

  @Override
  public void putInt(int index, int value) throws IOException {
    if (outputs[index].plain) {
      outputs[index].writeInt(out, value);
      current = index + 1;
    } else {
      put(index, value);
    }
  }

  @Override
  public void putLong(int index, long value) throws IOException {
    if (outputs[index].plain) {
      outputs[index].writeLong(out, value);
      current = index + 1;
    } else {
      put(index, value);
    }
  }

  @Override
  public void putDouble(int index, double value) throws IOException {
    if (outputs[index].plain) {
      outputs[index].writeDouble(out, value);
      current = index + 1;
    } else {
      put(index, value);
    }
  }

  @Override
  public void putBoolean(int index, boolean value) throws IOException {
    if (outputs[index].plain) {
      outputs[index].writeBoolean(out, value);
      current = index + 1;
    } else {
      put(index, value);
    }
  }
}
