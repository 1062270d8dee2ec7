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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads one property into a setter or field through generated code. One class serves all types, so
 * that the loop over a bean's properties sees a single target and inlines it.
 */
final class InvokerProperty extends SettableBeanProperty {
  private static final long serialVersionUID = 1L;

  private final Setter setter;
  private final boolean skipsNull = NullsConstantProvider.isSkipper(_nullProvider);

  /** Not NONE while nothing but Jackson's plain deserializer has a say in the value. */
  private final Scalar scalar;

  InvokerProperty(SettableBeanProperty stock, Setter setter) {
    super(stock);
    this.setter = setter;
    this.scalar = chooseScalar();
  }

  private InvokerProperty(
      InvokerProperty source, JsonDeserializer<?> deserializer, NullValueProvider nulls) {
    super(source, deserializer, nulls);
    this.setter = source.setter;
    this.scalar = chooseScalar();
  }

  private InvokerProperty(InvokerProperty source, PropertyName name) {
    super(source, name);
    this.setter = source.setter;
    this.scalar = source.scalar;
  }

  private Scalar chooseScalar() {
    return _valueTypeDeserializer == null
        ? setter.scalar.ifHandledBy(_valueDeserializer)
        : Scalar.NONE;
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
        ? bean
        : Objects.requireNonNullElse(store(null, bean, value), bean);
  }

  /** Takes the shortcut only for the token that the plain deserializer takes without a thought. */
  private @Nullable Object read(JsonParser in, DeserializationContext context, Object bean)
      throws IOException {
    Scalar kind = scalar;
    JsonToken token = in.currentToken();
    if (kind == Scalar.STRING && token == JsonToken.VALUE_STRING) {
      return store(in, bean, in.getText());
    } else if (kind == Scalar.INT && token == JsonToken.VALUE_NUMBER_INT) {
      return storeInt(in, bean, in.getIntValue());
    } else if (kind == Scalar.LONG && token == JsonToken.VALUE_NUMBER_INT) {
      return storeLong(in, bean, in.getLongValue());
    } else if (kind == Scalar.BOOLEAN
        && (token == JsonToken.VALUE_TRUE || token == JsonToken.VALUE_FALSE)) {
      return storeBoolean(in, bean, token == JsonToken.VALUE_TRUE);
    } else if (kind == Scalar.DOUBLE && token == JsonToken.VALUE_NUMBER_FLOAT) {
      return storeDouble(in, bean, in.getDoubleValue());
    } else if (skipsNull && token == JsonToken.VALUE_NULL) {
      return null;
    }
    Object value = deserialize(in, context);
    return value == null && skipsNull && _valueTypeDeserializer == null
        ? null
        : store(in, bean, value);
  }

  private @Nullable Object store(@Nullable JsonParser in, Object bean, @Nullable Object value)
      throws IOException {
    try {
      return setter.invoker.invoke1(bean, value);
    } catch (Throwable failure) {
      return fail(in, failure, bean, value);
    }
  }

  private @Nullable Object storeInt(JsonParser in, Object bean, int value) throws IOException {
    try {
      return setter.setInt(bean, value);
    } catch (Throwable failure) {
      return fail(in, failure, bean, value);
    }
  }

  private @Nullable Object storeLong(JsonParser in, Object bean, long value) throws IOException {
    try {
      return setter.setLong(bean, value);
    } catch (Throwable failure) {
      return fail(in, failure, bean, value);
    }
  }

  private @Nullable Object storeDouble(JsonParser in, Object bean, double value)
      throws IOException {
    try {
      return setter.setDouble(bean, value);
    } catch (Throwable failure) {
      return fail(in, failure, bean, value);
    }
  }

  private @Nullable Object storeBoolean(JsonParser in, Object bean, boolean value)
      throws IOException {
    try {
      return setter.setBoolean(bean, value);
    } catch (Throwable failure) {
      return fail(in, failure, bean, value);
    }
  }

  private @Nullable Object fail(
      @Nullable JsonParser in, Throwable failure, Object bean, @Nullable Object value)
      throws IOException {
    _throwAsIOE(in, setter.asReflectionWould(failure, bean, value), value);
    return null;
  }
}
