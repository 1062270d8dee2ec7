package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.impl.PropertySerializerMap;
import dev.fastinvoker.Invoker;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/**
 * Writes one property through generated code. One class serves all types, so that the loop over a
 * bean's properties sees a single target and inlines it.
 */
final class InvokerWriter extends BeanPropertyWriter {
  private static final long serialVersionUID = 1L;

  private final transient Invoker getter;
  private final transient @Nullable ScalarOutput output;

  /** The output, while nothing but Jackson's plain serializer has a say in the value. */
  private transient @Nullable ScalarOutput shortcut;

  InvokerWriter(BeanPropertyWriter stock, Invoker getter) {
    super(stock);
    this.getter = getter;
    this.output = ScalarOutput.of(getter);
    chooseShortcut();
  }

  private void chooseShortcut() {
    boolean plain = _typeSerializer == null && _suppressableValue == null;
    Scalar scalar = Scalar.of(getter.returnType()).ifHandledBy(_serializer);
    shortcut = plain && scalar != Scalar.NONE ? output : null;
  }

  @Override
  public void assignSerializer(JsonSerializer<Object> serializer) {
    super.assignSerializer(serializer);
    chooseShortcut();
  }

  @Override
  public void assignTypeSerializer(TypeSerializer serializer) {
    super.assignTypeSerializer(serializer);
    chooseShortcut();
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

  private void write(Object bean, JsonGenerator out, SerializerProvider provider, boolean named)
      throws Exception {
    ScalarOutput scalar = shortcut;
    Object value = null;
    try {
      if (scalar == null) {
        value = read(bean);
      } else if (scalar.write(bean, named ? _name : null, out)) {
        return;
      }
    } catch (InvocationTargetException e) {
      if (!getMember().getDeclaringClass().isInstance(bean)) {
        get(bean); // Jackson expects the JDK's words for a wrong bean.
      }
      throw e;
    }
    writeValue(bean, value, out, provider, named);
  }

  private @Nullable Object read(Object bean) throws InvocationTargetException {
    try {
      return getter.invoke0(bean);
    } catch (Throwable failure) {
      throw new InvocationTargetException(failure);
    }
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
