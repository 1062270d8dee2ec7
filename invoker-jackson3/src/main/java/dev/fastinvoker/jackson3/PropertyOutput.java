package dev.fastinvoker.jackson3;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.impl.PropertySerializerMap;

/** Does for a value that has been read already what one of Jackson's writers would do. */
final class PropertyOutput extends BeanPropertyWriter {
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

  boolean appliesView() {
    return Versions.APPLIES_VIEWS && _applyView != null;
  }

  void writeInt(JsonGenerator out, int value) {
    out.writeName(_name);
    out.writeNumber(value);
  }

  void writeLong(JsonGenerator out, long value) {
    out.writeName(_name);
    out.writeNumber(value);
  }

  void writeDouble(JsonGenerator out, double value) {
    out.writeName(_name);
    out.writeNumber(value);
  }

  void writeBoolean(JsonGenerator out, boolean value) {
    out.writeName(_name);
    out.writeBoolean(value);
  }

  void writeString(JsonGenerator out, String value) {
    out.writeName(_name);
    out.writeString(value);
  }

  void write(Object bean, @Nullable Object value, JsonGenerator out, SerializationContext context) {
    if (value == null) {
      if ((_suppressableValue == null || !context.includeFilterSuppressNulls(_suppressableValue))
          && _nullSerializer != null) {
        out.writeName(_name);
        _nullSerializer.serialize(null, out, context);
      }
      return;
    }
    ValueSerializer<Object> serializer =
        _serializer != null ? _serializer : serializerOf(value, context);
    if (isSuppressed(value, serializer, context)
        || (value == bean && _handleSelfReference(bean, out, context, serializer))) {
      return;
    }
    out.writeName(_name);
    if (_typeSerializer == null) {
      serializer.serialize(value, out, context);
    } else {
      serializer.serializeWithType(value, out, context, _typeSerializer);
    }
  }

  private ValueSerializer<Object> serializerOf(Object value, SerializationContext context) {
    PropertySerializerMap seen = _dynamicSerializers;
    ValueSerializer<Object> known = seen.serializerFor(value.getClass());
    return known != null ? known : _findAndAddDynamic(seen, value.getClass(), context);
  }

  @SuppressWarnings("ReferenceEquality") // Jackson's marker is compared by identity.
  private boolean isSuppressed(
      Object value, ValueSerializer<Object> serializer, SerializationContext context) {
    Object filter = _suppressableValue;
    return filter != null
        && (filter == MARKER_FOR_EMPTY ? serializer.isEmpty(context, value) : filter.equals(value));
  }
}
