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
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads one property into a setter or field through an invoker, and tells an accessor's source how.
 */
final class PropertyInput extends SettableBeanProperty {
  private static final long serialVersionUID = 1L;

  private final SettableBeanProperty stock;

  /** The member's own parameter or field type. */
  final Class<?> type;

  /** Made at first use, since most beans are filled by their accessor alone. */
  private transient @Nullable WaitingMember setter;

  private final boolean skipsNull = NullsConstantProvider.isSkipper(_nullProvider);

  /** The tokens that need no deserializer, while only Jackson's plain one has a say; else null. */
  final @Nullable JsonToken plainToken;

  private final @Nullable JsonToken otherPlainToken;

  PropertyInput(SettableBeanProperty stock) {
    super(stock);
    if (stock.getMember() instanceof AnnotatedMethod method && method.getParameterCount() != 1) {
      throw new LinkException("it does not take one argument");
    }
    this.stock = stock;
    this.type =
        stock.getMember() instanceof AnnotatedMethod method
            ? method.getRawParameterType(0)
            : stock.getMember().getRawType();
    this.plainToken = plainToken();
    this.otherPlainToken = otherPlainToken();
  }

  private PropertyInput(
      PropertyInput source, JsonDeserializer<?> deserializer, NullValueProvider nulls) {
    super(source, deserializer, nulls);
    this.stock = source.stock;
    this.type = source.type;
    this.plainToken = plainToken();
    this.otherPlainToken = otherPlainToken();
  }

  private PropertyInput(PropertyInput source, PropertyName name) {
    super(source, name);
    this.stock = source.stock;
    this.type = source.type;
    this.plainToken = source.plainToken;
    this.otherPlainToken = source.otherPlainToken;
  }

  private @Nullable JsonToken plainToken() {
    return _valueTypeDeserializer == null ? Scalar.of(type, _valueDeserializer).token() : null;
  }

  private @Nullable JsonToken otherPlainToken() {
    return plainToken == JsonToken.VALUE_TRUE ? JsonToken.VALUE_FALSE : null;
  }

  /** Returns whether an accessor may set the value at a token, which is else this object's work. */
  boolean takes(@Nullable JsonToken token) {
    return plainToken != null
        ? token == plainToken || (token != null && token == otherPlainToken)
        : !skipsNull && !type.isPrimitive();
  }

  @Override
  public SettableBeanProperty withValueDeserializer(JsonDeserializer<?> deserializer) {
    // Unless it was set apart, the deserializer also supplies the value for null.
    NullValueProvider nulls = _nullProvider == _valueDeserializer ? deserializer : _nullProvider;
    return deserializer == _valueDeserializer ? this : new PropertyInput(this, deserializer, nulls);
  }

  @Override
  public SettableBeanProperty withNullProvider(NullValueProvider nulls) {
    return new PropertyInput(this, _valueDeserializer, nulls);
  }

  @Override
  public SettableBeanProperty withName(PropertyName name) {
    return new PropertyInput(this, name);
  }

  @Override
  public AnnotatedMember getMember() {
    return stock.getMember();
  }

  @Override
  public <A extends Annotation> A getAnnotation(Class<A> type) {
    return stock.getMember().getAnnotation(type);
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
      return call(bean, value);
    } catch (ReflectiveOperationException | RuntimeException e) {
      _throwAsIOE(in, e, value);
      return null;
    }
  }

  /** Returns a fluent setter's result, and fails as reflection does. */
  private @Nullable Object call(Object bean, @Nullable Object value)
      throws ReflectiveOperationException {
    Member member = stock.getMember().getMember();
    WaitingMember known = setter;
    if (known == null && !MemberAccess.mayBeRefused(member)) {
      known = new WaitingMember(member);
      setter = known;
    }
    Invoker invoker = known == null ? null : known.invoker();
    try {
      if (invoker != null && member.getDeclaringClass().isInstance(bean)) {
        return invoker.invokeWrapped(bean, new @Nullable Object[] {value});
      }
    } catch (InvalidCallException unfit) {
      // Nothing has run, and reflection refuses it in the words that Jackson repeats.
    }
    if (member instanceof Method method) {
      return method.invoke(bean, value);
    }
    ((Field) member).set(bean, value);
    return null;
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
