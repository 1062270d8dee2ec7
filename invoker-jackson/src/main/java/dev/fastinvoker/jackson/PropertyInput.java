package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.NullsConstantProvider;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** One of Jackson's resolved properties, with what a reader needs to know of it at each value. */
final class PropertyInput extends SettableBeanProperty.Delegating {
  private static final long serialVersionUID = 1L;

  /** The member's own parameter or field type. */
  final Class<?> type;

  /** The tokens that need no deserializer, while only Jackson's plain one has a say; else null. */
  final @Nullable JsonToken plainToken;

  private final @Nullable JsonToken otherPlainToken;
  private final boolean takesAll;

  PropertyInput(SettableBeanProperty stock) {
    super(stock);
    this.type =
        stock.getMember() instanceof AnnotatedMethod method
            ? method.getRawParameterType(0)
            : stock.getMember().getRawType();
    this.plainToken =
        _valueTypeDeserializer == null ? Scalar.of(type, _valueDeserializer).token() : null;
    this.otherPlainToken = plainToken == JsonToken.VALUE_TRUE ? JsonToken.VALUE_FALSE : plainToken;
    this.takesAll = !type.isPrimitive() && !NullsConstantProvider.isSkipper(_nullProvider);
  }

  /** Returns whether an accessor may set the value at a token; else Jackson knows the rules. */
  boolean takes(@Nullable JsonToken token) {
    return takesAll || (token != null && (token == plainToken || token == otherPlainToken));
  }

  /** Fails as Jackson does when a deserializer gives a value of the wrong class. */
  void refuse(JsonParser in, Object bean, Object value) throws IOException {
    try {
      if (getMember().getMember() instanceof Method method) {
        method.invoke(bean, value);
      } else {
        ((Field) getMember().getMember()).set(bean, value);
      }
    } catch (ReflectiveOperationException | RuntimeException e) {
      _throwAsIOE(in, e, value);
    }
  }

  /** Returns what Jackson makes of a failure in the setter itself. */
  Exception failureOfSetter(JsonParser in, Throwable failure) {
    try {
      return _throwAsIOE(in, new InvocationTargetException(failure));
    } catch (IOException | RuntimeException translated) {
      return translated;
    }
  }

  @Override
  protected SettableBeanProperty withDelegate(SettableBeanProperty other) {
    return new PropertyInput(other);
  }
}
