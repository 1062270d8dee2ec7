package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import dev.fastinvoker.bean.ValueSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives an accessor one bean's values in the order of the input, up to a name that it lacks. */
final class ParserSource implements ValueSource.AnyOrder {
  private final InvokerProperty[] properties;
  private final ExpectedProperties expected;
  private final JsonParser in;
  private final DeserializationContext context;
  private final Object bean;

  /** Whether the parser is asked to compare each name with the one that should follow. */
  private boolean compares;

  /** Between passes, the name that the parser is at, or null at the object's end. */
  @Nullable String name;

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
    this.expected = expected;
    this.in = in;
    this.context = context;
    this.bean = bean;
    this.compares = compares;
    this.name = in.currentName();
  }

  @Override
  public int next() throws IOException {
    int following = current + 1;
    if (following > 0) {
      current = -1;
      setting = false;
      if (!compares || following == expected.names.length) {
        name = in.nextFieldName();
      } else if (in.nextFieldName(expected.names[following])) {
        return toValue(following);
      } else {
        name = in.hasToken(JsonToken.FIELD_NAME) ? in.currentName() : null;
      }
    }
    int index = name == null ? -1 : expected.indexOf(name);
    if (index < 0) {
      return -1;
    }
    compares &= index >= following; // A gap is a missing property; a step back is another order.
    return toValue(index);
  }

  private int toValue(int index) throws IOException {
    in.nextToken();
    current = index;
    return index;
  }

  @Override
  public boolean has(int index) throws IOException {
    JsonToken token = in.currentToken();
    InvokerProperty property = properties[index];
    return (token != null && (token == property.plainToken || token == property.otherPlainToken))
        || readOther(property);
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
