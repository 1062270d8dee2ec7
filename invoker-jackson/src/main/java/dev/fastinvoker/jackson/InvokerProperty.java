package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.deser.NullValueProvider;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.NullsConstantProvider;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads one property into a setter or field through an invoker, and tells an accessor's source how.
 */
final class InvokerProperty extends SettableBeanProperty {
  private static final long serialVersionUID = 1L;

  private final SettableBeanProperty stock;
  final Setter setter;
  private final boolean skipsNull = NullsConstantProvider.isSkipper(_nullProvider);

  /** The tokens that need no deserializer, while only Jackson's plain one has a say; else null. */
  final @Nullable JsonToken plainToken;

  private final @Nullable JsonToken otherPlainToken;

  InvokerProperty(SettableBeanProperty stock, Setter setter) {
    super(stock);
    this.stock = stock;
    this.setter = setter;
    this.plainToken = plainToken();
    this.otherPlainToken = otherPlainToken();
  }

  private InvokerProperty(
      InvokerProperty source, JsonDeserializer<?> deserializer, NullValueProvider nulls) {
    super(source, deserializer, nulls);
    this.stock = source.stock;
    this.setter = source.setter;
    this.plainToken = plainToken();
    this.otherPlainToken = otherPlainToken();
  }

  private InvokerProperty(InvokerProperty source, PropertyName name) {
    super(source, name);
    this.stock = source.stock;
    this.setter = source.setter;
    this.plainToken = source.plainToken;
    this.otherPlainToken = source.otherPlainToken;
  }

  private @Nullable JsonToken plainToken() {
    return _valueTypeDeserializer == null
        ? Scalar.of(setter.type, _valueDeserializer).token()
        : null;
  }

  private @Nullable JsonToken otherPlainToken() {
    return plainToken == JsonToken.VALUE_TRUE ? JsonToken.VALUE_FALSE : null;
  }

  /** Returns whether an accessor may set the value at a token, which is else this object's work. */
  boolean takes(@Nullable JsonToken token) {
    return plainToken != null
        ? token == plainToken || (token != null && token == otherPlainToken)
        : !skipsNull && !setter.type.isPrimitive();
  }

  @Override
  public SettableBeanProperty withValueDeserializer(JsonDeserializer<?> deserializer) {
    // Unless it was set apart, the deserializer also supplies the value for null.
    NullValueProvider nulls = _nullProvider == _valueDeserializer ? deserializer : _nullProvider;
    return deserializer == _valueDeserializer
        ? this
        : new InvokerProperty(this, deserializer, nulls);
  }

  @Override
  public SettableBeanProperty withNullProvider(NullValueProvider nulls) {
    return new InvokerProperty(this, _valueDeserializer, nulls);
  }

  @Override
  public SettableBeanProperty withName(PropertyName name) {
    return new InvokerProperty(this, name);
  }

  @Override
  public AnnotatedMember getMember() {
    return setter.member;
  }

  @Override
  public <A extends Annotation> A getAnnotation(Class<A> type) {
    return setter.member.getAnnotation(type);
  }

  @Override
  public void deserializeAndSet(JsonParser in, DeserializationContext context, Object bean)
      throws IOException {
    read(in, context, bean);
  }

  @Override
  public Object deserializeSetAndReturn(JsonParser in, DeserializationContext context, Object bean)
      throws IOException {
    return Objects.requireNonNullElse(read(in, context, bean), bean);
  }

  @Override
  public void set(Object bean, @Nullable Object value) throws IOException {
    setAndReturn(bean, value);
  }

  @Override
  public Object setAndReturn(Object bean, @Nullable Object value) throws IOException {
    return value == null && skipsNull
        ? stock
            .withNullProvider(_nullProvider)
            .setAndReturn(bean, null) // Only newer ones skip it here.
        : Objects.requireNonNullElse(store(null, bean, value), bean);
  }

  private @Nullable Object read(JsonParser in, DeserializationContext context, Object bean)
      throws IOException {
    JsonToken token = in.currentToken();
    if (token == JsonToken.VALUE_STRING && token == plainToken) {
      return store(in, bean, in.getText());
    } else if (skipsNull && token == JsonToken.VALUE_NULL) {
      return null;
    }
    Object value = deserialize(in, context);
    return value == null && skipsNull && _valueTypeDeserializer == null
        ? null
        : store(in, bean, value);
  }

  @Nullable Object store(@Nullable JsonParser in, Object bean, @Nullable Object value)
      throws IOException {
    try {
      return setter.set(bean, value);
    } catch (ReflectiveOperationException | RuntimeException e) {
      _throwAsIOE(in, e, value);
      return null;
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
}
