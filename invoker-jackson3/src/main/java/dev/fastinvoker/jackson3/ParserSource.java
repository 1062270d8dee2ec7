package dev.fastinvoker.jackson3;

import dev.fastinvoker.bean.ValueSource;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.sym.PropertyNameMatcher;
import tools.jackson.databind.DeserializationContext;

/** Gives an accessor one bean's values as they come, up to a property that needs Jackson. */
final class ParserSource implements ValueSource.AnyOrder {
  private final ReadingPlan plan;
  private final PropertyNameMatcher matcher;
  private final JsonParser in;
  private final DeserializationContext context;
  private final Object bean;

  /**
   * What the matcher made of the name that ended a pass. If it knew it, the parser is at its value.
   */
  int match;

  /** Whether the next pass starts with that match, and not with the next name. */
  private boolean matched;

  /** The index of the property whose value is being read or set, or -1. */
  int current = -1;

  /** Whether the value has been handed over, so that a failure is the setter's. */
  boolean setting;

  /** The last value that a deserializer gave. */
  @Nullable Object value;

  ParserSource(
      ReadingPlan plan,
      PropertyNameMatcher matcher,
      JsonParser in,
      DeserializationContext context,
      Object bean) {
    this.plan = plan;
    this.matcher = matcher;
    this.in = in;
    this.context = context;
    this.bean = bean;
  }

  /** Starts with the name that the parser is at. */
  void matchCurrentName() {
    match = toValue(in, in.currentNameMatch(matcher));
    matched = true;
  }

  /** Moves on to the next property, and returns what the matcher makes of its name. */
  int nextMatch() {
    int found = matched ? match : nextProperty(in, matcher);
    matched = false;
    return found;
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
  public int next() {
    current = -1;
    setting = false;
    int found = nextMatch();
    PropertyInput input = found < 0 ? null : plan.byMatch[found];
    if (input == null || !input.takes(in.currentTokenId())) {
      match = found;
      return -1;
    }
    current = input.index;
    return input.index;
  }

  @Override
  public @Nullable Object get(int index) {
    PropertyInput input = plan.inputs[index];
    Object given = input.getDelegate().deserialize(in, context);
    if (given != null && !input.type.isInstance(given)) {
      input.getDelegate().set(context, bean, given); // It fails, in Jackson's words.
    }
    value = given;
    setting = true;
    return given;
  }

  @Override
  public @Nullable String getString(int index) {
    String given =
        plan.inputs[index].isPlain(in.currentTokenId()) ? in.getString() : (String) get(index);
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
