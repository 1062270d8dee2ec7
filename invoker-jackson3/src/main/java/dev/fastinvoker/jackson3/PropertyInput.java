package dev.fastinvoker.jackson3;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.impl.NullsConstantProvider;
import tools.jackson.databind.introspect.AnnotatedMethod;

/** One of Jackson's resolved properties, with what a reader needs to know of it at each value. */
final class PropertyInput extends SettableBeanProperty.Delegating {
  /** Its position among an accessor's setters, or a constructor's parameters. */
  final int index;

  /** The member's own parameter or field type. */
  final Class<?> type;

  private final Scalar scalar;

  // Sets of tokens, with a bit for each id.
  private final int plainTokens;
  private final int takenTokens;

  PropertyInput(SettableBeanProperty stock, int index) {
    super(stock);
    this.index = index;
    this.type =
        stock.getMember() instanceof AnnotatedMethod method
            ? method.getRawParameterType(0)
            : stock.getMember().getRawType();
    this.scalar =
        stock.hasValueTypeDeserializer()
            ? Scalar.NONE
            : Scalar.of(type, stock.getValueDeserializer());
    this.plainTokens = scalar.tokens();
    this.takenTokens =
        type.isPrimitive() || NullsConstantProvider.isSkipper(stock.getNullValueProvider())
            ? plainTokens
            : ~0;
  }

  /** Returns whether a token needs no deserializer, since only Jackson's plain one has a say. */
  boolean isPlain(int tokenId) {
    return ((plainTokens >>> tokenId) & 1) != 0;
  }

  /** Returns whether an accessor may set the value at a token; else Jackson knows the rules. */
  boolean takes(int tokenId) {
    return ((takenTokens >>> tokenId) & 1) != 0;
  }

  /** Reads the value at a token that is plain. */
  Object readPlain(JsonParser in) {
    return switch (scalar) {
      case INT -> (Object) in.getIntValue();
      case LONG -> (Object) in.getLongValue();
      case DOUBLE -> (Object) in.getDoubleValue();
      case BOOLEAN -> (Object) in.hasToken(JsonToken.VALUE_TRUE);
      default -> in.getString();
    };
  }

  /**
   * Returns what Jackson makes of a failure in the setter itself. It names only the value's class.
   */
  RuntimeException failureOfSetter(JsonParser in, Throwable failure, @Nullable Object value) {
    Object sample =
        !isPlain(in.currentTokenId())
            ? value
            : scalar == Scalar.STRING ? "" : Array.get(Array.newInstance(type, 1), 0);
    try {
      _throwAsJacksonE(in, failure, sample);
      return new IllegalStateException(failure);
    } catch (RuntimeException translated) {
      return translated;
    }
  }

  @Override
  protected SettableBeanProperty withDelegate(SettableBeanProperty other) {
    return new PropertyInput(other, index);
  }
}
