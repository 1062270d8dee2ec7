package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.DeserializationContext;
import dev.fastinvoker.bean.ValueSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives an accessor one bean's values for as long as the names come in the expected order. */
final class ParserSource implements ValueSource {
  private final InvokerProperty[] properties;
  private final SerializedString[] names;
  private final JsonParser in;
  private final DeserializationContext context;
  private final Object bean;
  private final boolean compares;

  /** The name that the parser is at, or null if it is at the object's end or in a value. */
  private @Nullable String name;

  /** The index of the property whose value is being read or set, or -1. */
  int current = -1;

  /** Whether the value has been handed over, so that a failure is the setter's. */
  boolean setting;

  private @Nullable Object value;

  ParserSource(
      InvokerProperty[] properties,
      ExpectedProperties expected,
      boolean compares,
      JsonParser in,
      DeserializationContext context,
      Object bean)
      throws IOException {
    this.properties = properties;
    this.names = expected.names;
    this.in = in;
    this.context = context;
    this.bean = bean;
    this.compares = compares;
    this.name = in.currentName();
  }

  @Override
  public boolean has(int index) throws IOException {
    if (!isNext(index)) {
      return false;
    }
    JsonToken token = in.nextToken();
    InvokerProperty property = properties[index];
    current = index;
    return (token != null && (token == property.plainToken || token == property.otherPlainToken))
        || readOther(property);
  }

  private boolean isNext(int index) throws IOException {
    if (current >= 0) {
      current = -1;
      setting = false;
      if (!compares) {
        name = in.nextFieldName();
      } else if (in.nextFieldName(names[index])) {
        return true;
      } else {
        name = in.hasToken(JsonToken.FIELD_NAME) ? in.currentName() : null;
      }
    }
    return names[index].getValue().equals(name);
  }

  /** What is not plainly a value for the accessor is set by its property, which knows the rules. */
  private boolean readOther(InvokerProperty property) throws IOException {
    if (property.plainToken != null || property.skipsNull || property.setter.type.isPrimitive()) {
      property.deserializeAndSet(in, context, bean);
      return false;
    }
    value = property.deserialize(in, context);
    if (value != null && !property.setter.type.isInstance(value)) {
      property.store(in, bean, value);
      return false;
    }
    return true;
  }

  /** Moves on from the last value that was read, and returns whether a name is left. */
  boolean hasMore() throws IOException {
    return (current >= 0 ? in.nextFieldName() : name) != null;
  }

  @Override
  public @Nullable Object get(int index) throws IOException {
    Object given = properties[index].plainToken != null ? in.getText() : value;
    setting = true;
    return given;
  }

  @Override
  public int getInt(int index) throws IOException {
    int given = in.getIntValue();
    setting = true;
    return given;
  }

  @Override
  public long getLong(int index) throws IOException {
    long given = in.getLongValue();
    setting = true;
    return given;
  }

  @Override
  public double getDouble(int index) throws IOException {
    double given = in.getDoubleValue();
    setting = true;
    return given;
  }

  @Override
  public boolean getBoolean(int index) {
    setting = true;
    return in.hasToken(JsonToken.VALUE_TRUE);
  }
}
