package dev.fastinvoker.jackson3;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.deser.CreatorProperty;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.impl.NullsConstantProvider;
import tools.jackson.databind.introspect.AnnotatedMethod;

/** One of Jackson's resolved properties, with what a reader needs to know of it at each value. */
final class PropertyInput extends SettableBeanProperty.Delegating {
  /** What the name matcher returns for it. */
  final int match;

  /** Its position among a constructor's parameters, or -1. */
  final int parameter;

  /** The member's own parameter or field type. */
  final Class<?> type;

  final Scalar scalar;

  /** The tokens that need no deserializer, while only Jackson's plain one has a say; else null. */
  final @Nullable JsonToken plainToken;

  final @Nullable JsonToken otherPlainToken;

  /** Whether a value with another token must be both read and set by Jackson's property. */
  final boolean setsOthersItself;

  PropertyInput(SettableBeanProperty stock, int match) {
    super(stock);
    this.match = match;
    this.parameter = stock instanceof CreatorProperty ? stock.getCreatorIndex() : -1;
    this.type =
        stock.getMember() instanceof AnnotatedMethod method
            ? method.getRawParameterType(0)
            : stock.getMember().getRawType();
    this.scalar =
        stock.hasValueTypeDeserializer()
            ? Scalar.NONE
            : Scalar.of(type, stock.getValueDeserializer());
    this.plainToken = scalar.token();
    this.otherPlainToken = scalar == Scalar.BOOLEAN ? JsonToken.VALUE_FALSE : null;
    this.setsOthersItself =
        scalar != Scalar.NONE
            || type.isPrimitive()
            || NullsConstantProvider.isSkipper(stock.getNullValueProvider());
  }

  boolean isPlain(@Nullable JsonToken token) {
    return token != null && (token == plainToken || token == otherPlainToken);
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
        scalar == Scalar.NONE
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
    return new PropertyInput(other, match);
  }
}
