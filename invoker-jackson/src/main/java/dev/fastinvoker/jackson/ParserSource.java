package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import dev.fastinvoker.bean.ValueSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Gives an accessor one bean's values in the order of the input, up to a name that it lacks or that
 * the view hides.
 */
final class ParserSource implements ValueSource.AnyOrder {
  private final PropertyInput[] properties;
  private final ReadingPlan plan;
  private final JsonParser in;
  private final DeserializationContext context;
  private final Object bean;
  private final @Nullable Class<?> view;

  /** Whether the parser is asked to compare each name with the one that should follow. */
  private final boolean compares;

  /** The index of the name that the parser is at when a pass starts, or -1. */
  int first;

  /** The index of the property whose value is being read or set, or -1. */
  int current = -1;

  /** Whether the value has been handed over, so that a failure is the setter's. */
  boolean setting;

  ParserSource(
      ReadingPlan plan,
      boolean compares,
      @Nullable Class<?> view,
      JsonParser in,
      DeserializationContext context,
      Object bean) {
    this.properties = plan.inputs;
    this.plan = plan;
    this.in = in;
    this.context = context;
    this.bean = bean;
    this.compares = compares;
    this.view = view;
  }

  @Override
  public int next() throws IOException {
    while (true) {
      int index = current < 0 ? first : nextName();
      if (index < 0 || (view != null && !properties[index].visibleInView(view))) {
        return -1;
      }
      JsonToken token = in.nextToken();
      current = index;
      if (properties[index].takes(token)) {
        return index;
      }
      properties[index].deserializeAndSet(in, context, bean); // It knows the rules.
    }
  }

  /** Moves on from a value, and returns the index of the name that follows it, or -1. */
  private int nextName() throws IOException {
    int last = current;
    current = -1;
    setting = false;
    return plan.nextName(in, last, compares);
  }

  @Override
  public @Nullable Object get(int index) throws IOException {
    PropertyInput property = properties[index];
    Object value = property.deserialize(in, context);
    if (value != null && !property.type.isInstance(value)) {
      property.refuse(in, bean, value);
    }
    setting = true;
    return value;
  }

  @Override
  public @Nullable String getString(int index) throws IOException {
    JsonToken plain = properties[index].plainToken;
    String given = plain != null && in.hasToken(plain) ? in.getText() : (String) get(index);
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
