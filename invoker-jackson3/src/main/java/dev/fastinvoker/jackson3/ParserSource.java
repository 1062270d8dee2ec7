package dev.fastinvoker.jackson3;

import dev.fastinvoker.bean.ValueSource;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.sym.PropertyNameMatcher;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.SettableBeanProperty;

/** Gives an accessor one bean's values in the order of the input, up to a name that it lacks. */
final class ParserSource implements ValueSource.AnyOrder {
  private final PropertyInput[] inputs;
  private final int[] indexes;
  private final PropertyNameMatcher matcher;
  private final JsonParser in;
  private final DeserializationContext context;
  private final Object bean;

  /** What the matcher made of the last name. If it knew the name, the parser is at its value. */
  int match;

  /** The index of the property whose value is being read or set, or -1. */
  int current = -1;

  /** Whether the value has been handed over, so that a failure is the setter's. */
  boolean setting;

  @Nullable Object value;

  ParserSource(
      ReadingPlan plan,
      PropertyNameMatcher matcher,
      int match,
      JsonParser in,
      DeserializationContext context,
      Object bean) {
    this.inputs = plan.inputs;
    this.indexes = plan.indexes;
    this.matcher = matcher;
    this.match = match;
    this.in = in;
    this.context = context;
    this.bean = bean;
  }

  @Override
  public int next() {
    if (current >= 0) {
      current = -1;
      setting = false;
      match = nextProperty(in, matcher);
    }
    current = match < 0 ? -1 : indexes[match];
    return current;
  }

  /** Takes the property that was matched as read by somebody else. */
  void skip() {
    match = nextProperty(in, matcher);
  }

  /** Matches the next name, and if it is known, moves on to its value. */
  static int nextProperty(JsonParser in, PropertyNameMatcher matcher) {
    return Versions.MATCHES_AND_MOVES
        ? in.nextNameMatchAndToken(matcher)
        : toValue(in, in.nextNameMatch(matcher));
  }

  static int toValue(JsonParser in, int match) {
    if (match >= 0) {
      in.nextToken();
    }
    return match;
  }

  @Override
  public boolean has(int index) {
    PropertyInput input = inputs[index];
    return input.isPlain(in.currentToken()) || readOther(input);
  }

  /**
   * What is not plainly a value for the accessor is set by Jackson's property, which knows the
   * rules.
   */
  private boolean readOther(PropertyInput input) {
    SettableBeanProperty stock = input.getDelegate();
    if (input.setsOthersItself) {
      stock.deserializeAndSet(in, context, bean);
      return false;
    }
    value = stock.deserialize(in, context);
    if (value != null && !input.type.isInstance(value)) {
      stock.set(context, bean, value);
      return false;
    }
    return true;
  }

  @Override
  public @Nullable Object get(int index) {
    Object given = inputs[index].plainToken != null ? in.getString() : value;
    setting = true;
    return given;
  }

  @Override
  public int getInt(int index) {
    int given = in.getIntValue();
    setting = true;
    return given;
  }

  @Override
  public long getLong(int index) {
    long given = in.getLongValue();
    setting = true;
    return given;
  }

  @Override
  public double getDouble(int index) {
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
