package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.impl.PropertySerializerMap;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.function.Functions;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes one property through generated code. One class serves all types, so that the loop over a
 * bean's properties sees a single target and inlines it.
 */
final class InvokerWriter extends BeanPropertyWriter {
  private static final long serialVersionUID = 1L;

  private final transient Invoker getter;
  private final transient Class<?> beanClass;
  private final transient @Nullable ToIntFunction<Object> intGetter;
  private final transient @Nullable ToLongFunction<Object> longGetter;
  private final transient @Nullable ToDoubleFunction<Object> doubleGetter;
  private final transient @Nullable Predicate<Object> booleanGetter;

  /** Not NONE while nothing but Jackson's plain serializer has a say in the value. */
  private transient Scalar scalar = Scalar.NONE;

  @SuppressWarnings("unchecked") // A class literal has no type arguments.
  InvokerWriter(BeanPropertyWriter stock, Invoker getter) {
    super(stock);
    this.getter = getter;
    this.beanClass = stock.getMember().getDeclaringClass();
    Class<?> type = getter.returnType();
    this.intGetter = type == int.class ? Functions.of(ToIntFunction.class, getter) : null;
    this.longGetter = type == long.class ? Functions.of(ToLongFunction.class, getter) : null;
    this.doubleGetter = type == double.class ? Functions.of(ToDoubleFunction.class, getter) : null;
    this.booleanGetter = type == boolean.class ? Functions.of(Predicate.class, getter) : null;
    chooseScalar();
  }

  private void chooseScalar() {
    boolean plain = _typeSerializer == null && _suppressableValue == null;
    scalar = plain ? Scalar.of(getter.returnType()).ifHandledBy(_serializer) : Scalar.NONE;
  }

  @Override
  public void assignSerializer(JsonSerializer<Object> serializer) {
    super.assignSerializer(serializer);
    chooseScalar();
  }

  @Override
  public void assignTypeSerializer(TypeSerializer serializer) {
    super.assignTypeSerializer(serializer);
    chooseScalar();
  }

  @Override
  protected BeanPropertyWriter _new(PropertyName name) {
    return new InvokerWriter(super._new(name), getter);
  }

  @Override
  public void serializeAsField(Object bean, JsonGenerator out, SerializerProvider provider)
      throws Exception {
    write(bean, out, provider, true);
  }

  @Override
  public void serializeAsElement(Object bean, JsonGenerator out, SerializerProvider provider)
      throws Exception {
    write(bean, out, provider, false);
  }

  @SuppressWarnings("NullAway") // The getter of the current scalar is never null.
  private void write(Object bean, JsonGenerator out, SerializerProvider provider, boolean named)
      throws Exception {
    Scalar kind = scalar;
    long whole = 0;
    double real = 0;
    Object value = null;
    try {
      if (kind == Scalar.INT) {
        whole = intGetter.applyAsInt(bean);
      } else if (kind == Scalar.LONG) {
        whole = longGetter.applyAsLong(bean);
      } else if (kind == Scalar.BOOLEAN) {
        whole = booleanGetter.test(bean) ? 1 : 0;
      } else if (kind == Scalar.DOUBLE) {
        real = doubleGetter.applyAsDouble(bean);
      } else {
        value = getter.invoke0(bean);
      }
    } catch (Throwable failure) {
      throw asReflectionWould(bean, failure);
    }
    if (kind == Scalar.NONE || (kind == Scalar.STRING && value == null)) {
      writeValue(bean, value, out, provider, named);
      return;
    }
    if (named) {
      out.writeFieldName(_name);
    }
    if (kind == Scalar.STRING) {
      out.writeString((String) value);
    } else if (kind == Scalar.INT) {
      out.writeNumber((int) whole);
    } else if (kind == Scalar.LONG) {
      out.writeNumber(whole);
    } else if (kind == Scalar.BOOLEAN) {
      out.writeBoolean(whole != 0);
    } else {
      out.writeNumber(real);
    }
  }

  /** Jackson expects a getter's own failure wrapped, and the JDK's words for a wrong bean. */
  private Exception asReflectionWould(Object bean, Throwable failure) throws Exception {
    if (!beanClass.isInstance(bean)) {
      get(bean);
    }
    return new InvocationTargetException(failure);
  }

  private void writeValue(
      Object bean,
      @Nullable Object value,
      JsonGenerator out,
      SerializerProvider provider,
      boolean named)
      throws Exception {
    JsonSerializer<Object> serializer =
        value == null ? _nullSerializer : serializerOf(value, provider);
    if (serializer == null || isSuppressed(value, serializer, provider)) {
      if (!named) {
        serializeAsPlaceholder(bean, out, provider); // An array cannot leave a position out.
      }
      return;
    } else if (value == bean && _handleSelfReference(bean, out, provider, serializer)) {
      return;
    } else if (named) {
      out.writeFieldName(_name);
    }
    if (value != null && _typeSerializer != null) {
      serializer.serializeWithType(value, out, provider, _typeSerializer);
    } else {
      serializer.serialize(value, out, provider);
    }
  }

  private JsonSerializer<Object> serializerOf(Object value, SerializerProvider provider)
      throws IOException {
    if (_serializer != null) {
      return _serializer;
    }
    PropertySerializerMap seen = _dynamicSerializers;
    JsonSerializer<Object> known = seen.serializerFor(value.getClass());
    return known != null ? known : _findAndAddDynamic(seen, value.getClass(), provider);
  }

  @SuppressWarnings("ReferenceEquality") // Jackson's marker is compared by identity.
  private boolean isSuppressed(
      @Nullable Object value, JsonSerializer<Object> serializer, SerializerProvider provider)
      throws IOException {
    Object filter = _suppressableValue;
    if (filter == null) {
      return false;
    } else if (value == null) {
      return provider.includeFilterSuppressNulls(filter);
    }
    return filter == MARKER_FOR_EMPTY ? serializer.isEmpty(provider, value) : filter.equals(value);
  }

  /** Invokers are not serializable, so a serialized mapper gets Jackson's own writer. */
  private Object writeReplace() {
    return super._new(getFullName());
  }
}
