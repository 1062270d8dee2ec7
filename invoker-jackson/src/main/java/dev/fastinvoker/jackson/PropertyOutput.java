package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.impl.PropertySerializerMap;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Does for a value that has been read already what one of Jackson's writers would do. */
final class PropertyOutput extends BeanPropertyWriter {
  private static final long serialVersionUID = 1L;

  /** Whether nothing but Jackson's plain serializer has a say in a value that is not null. */
  final boolean plain;

  /** Copies a writer whose serializers have been resolved. */
  PropertyOutput(BeanPropertyWriter stock) {
    super(stock);
    this.plain =
        _typeSerializer == null
            && _suppressableValue == null
            && Scalar.of(stock.getMember().getRawType(), _serializer) != Scalar.NONE;
  }

  void writeInt(JsonGenerator out, int value) throws IOException {
    out.writeFieldName(_name);
    out.writeNumber(value);
  }

  void writeLong(JsonGenerator out, long value) throws IOException {
    out.writeFieldName(_name);
    out.writeNumber(value);
  }

  void writeDouble(JsonGenerator out, double value) throws IOException {
    out.writeFieldName(_name);
    out.writeNumber(value);
  }

  void writeBoolean(JsonGenerator out, boolean value) throws IOException {
    out.writeFieldName(_name);
    out.writeBoolean(value);
  }

  void writeString(JsonGenerator out, String value) throws IOException {
    out.writeFieldName(_name);
    out.writeString(value);
  }

  void write(Object bean, @Nullable Object value, JsonGenerator out, SerializerProvider provider)
      throws IOException {
    if (value == null) {
      if ((_suppressableValue == null || !provider.includeFilterSuppressNulls(_suppressableValue))
          && _nullSerializer != null) {
        out.writeFieldName(_name);
        _nullSerializer.serialize(null, out, provider);
      }
      return;
    }
    JsonSerializer<Object> serializer =
        _serializer != null ? _serializer : serializerOf(value, provider);
    if (isSuppressed(value, serializer, provider)
        || (value == bean && _handleSelfReference(bean, out, provider, serializer))) {
      return;
    }
    out.writeFieldName(_name);
    if (_typeSerializer == null) {
      serializer.serialize(value, out, provider);
    } else {
      serializer.serializeWithType(value, out, provider, _typeSerializer);
    }
  }

  private JsonSerializer<Object> serializerOf(Object value, SerializerProvider provider)
      throws IOException {
    PropertySerializerMap seen = _dynamicSerializers;
    JsonSerializer<Object> known = seen.serializerFor(value.getClass());
    return known != null ? known : _findAndAddDynamic(seen, value.getClass(), provider);
  }

  @SuppressWarnings("ReferenceEquality") // Jackson's marker is compared by identity.
  private boolean isSuppressed(
      Object value, JsonSerializer<Object> serializer, SerializerProvider provider) {
    Object filter = _suppressableValue;
    return filter != null
        && (filter == MARKER_FOR_EMPTY
            ? serializer.isEmpty(provider, value)
            : filter.equals(value));
  }
}
