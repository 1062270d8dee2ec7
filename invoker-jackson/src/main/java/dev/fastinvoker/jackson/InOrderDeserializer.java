package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BeanDeserializer;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.PropertyValueBuffer;
import com.fasterxml.jackson.databind.util.NameTransformer;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Expects properties in the order in which Jackson writes them. The parser can then compare bytes
 * with the expected name, which is much cheaper than decoding a name and looking it up. Input in
 * any other order is read as usual from the first surprise on.
 */
final class InOrderDeserializer extends BeanDeserializer {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared or shared.
  private record Expected(SettableBeanProperty[] properties, SerializableString[] names) {
    static @Nullable Expected of(SettableBeanProperty[] properties) {
      SerializableString[] names =
          Stream.of(properties)
              .map(p -> new SerializedString(p.getName()))
              .toArray(SerializableString[]::new);
      return properties.length == 0 ? null : new Expected(properties, names);
    }
  }

  // At most one is set, by resolve, and only for a bean with no feature that needs Jackson's loop.
  private transient @Nullable Expected setters;
  private transient @Nullable Expected parameters;

  private transient volatile @Nullable NameTransformer unwrapping;

  InOrderDeserializer(BeanDeserializer stock) {
    super(stock);
  }

  private InOrderDeserializer(BeanDeserializer source, NameTransformer transformer) {
    super(source, transformer);
  }

  @Override
  public void resolve(DeserializationContext context) throws JsonMappingException {
    super.resolve(context);
    if (_vanillaProcessing) {
      setters =
          Expected.of(
              Stream.of(_beanProperties.getPropertiesInInsertionOrder())
                  .filter(Objects::nonNull)
                  .toArray(SettableBeanProperty[]::new));
    } else if (hasOnlyConstructorParameters()) {
      SettableBeanProperty[] declared =
          _valueInstantiator.getFromObjectArguments(context.getConfig());
      SettableBeanProperty[] resolved = new SettableBeanProperty[declared.length];
      for (int i = 0; i < declared.length; i++) {
        resolved[i] = _propertyBasedCreator.findCreatorProperty(declared[i].getName());
        if (resolved[i] == null
            || resolved[i].getCreatorIndex() != i
            || resolved[i].getInjectableValueId() != null) {
          return;
        }
      }
      parameters = Expected.of(resolved);
    }
  }

  private boolean hasOnlyConstructorParameters() {
    if (_propertyBasedCreator == null
        || !(_valueInstantiator instanceof InvokerInstantiator instantiator)
        || !(instantiator.getWithArgsCreator().getMember() instanceof Constructor<?>)) {
      return false;
    }
    for (SettableBeanProperty property : _beanProperties) {
      if (_propertyBasedCreator.findCreatorProperty(property.getName()) == null) {
        return false;
      }
    }
    return _objectIdReader == null
        && _anySetter == null
        && _injectables == null
        && !_needViewProcesing
        && _includableProps == null
        && (_ignorableProps == null || _ignorableProps.isEmpty());
  }

  /** Jackson's own method refuses to unwrap a subclass. */
  @Override
  public JsonDeserializer<Object> unwrappingDeserializer(NameTransformer transformer) {
    if (unwrapping == transformer) {
      return this; // A bean that unwraps itself.
    }
    unwrapping = transformer;
    try {
      return new InOrderDeserializer(this, transformer);
    } finally {
      unwrapping = null;
    }
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
    Expected expected = setters;
    if (expected == null || !in.isExpectedStartObjectToken()) {
      return super.deserialize(in, context);
    }
    SerializableString[] names = expected.names();
    boolean inOrder = in.nextFieldName(names[0]);
    Object bean = _valueInstantiator.createUsingDefault(context);
    if (inOrder) {
      in.assignCurrentValue(bean);
    }
    for (int i = 0; inOrder; ) {
      in.nextToken();
      try {
        expected.properties()[i].deserializeAndSet(in, context, bean);
      } catch (Exception e) {
        wrapAndThrow(e, bean, names[i].getValue(), context);
      }
      inOrder = advance(in, names, ++i);
    }
    return in.hasToken(JsonToken.FIELD_NAME) ? deserialize(in, context, bean) : bean;
  }

  /** Moves to the next token, and returns whether it is the name expected there. */
  private static boolean advance(JsonParser in, SerializableString[] names, int index)
      throws IOException {
    if (index < names.length) {
      return in.nextFieldName(names[index]);
    }
    in.nextToken();
    return false;
  }

  @Override
  protected Object _deserializeUsingPropertyBased(JsonParser in, DeserializationContext context)
      throws IOException {
    Expected expected = parameters;
    if (expected == null
        || !in.hasToken(JsonToken.FIELD_NAME)
        || !expected.names()[0].getValue().equals(in.currentName())
        || context.isEnabled(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
        || context.getConfig().getProblemHandlers() != null) { // They may supply any bean, or null.
      return super._deserializeUsingPropertyBased(in, context);
    }
    Object[] values = new Object[expected.names().length];
    int count = 0;
    do {
      in.nextToken();
      values[count] = _deserializeWithErrorWrapping(in, context, expected.properties()[count]);
    } while (advance(in, expected.names(), ++count));
    if (count < values.length) {
      PropertyValueBuffer buffer = _propertyBasedCreator.startBuilding(in, context, null);
      for (int i = 0; i < count; i++) {
        buffer.assignParameter(expected.properties()[i], values[i]);
      }
      return finishOutOfOrder(in, context, buffer);
    }
    Object bean;
    try {
      bean = _valueInstantiator.createFromObjectWith(context, values);
    } catch (Exception e) {
      return wrapInstantiationProblem(e, context);
    }
    return deserialize(in, context, bean);
  }

  /** Jackson's loop cannot take over values that have been read, so this one goes on to the end. */
  private Object finishOutOfOrder(
      JsonParser in, DeserializationContext context, PropertyValueBuffer buffer)
      throws IOException {
    TokenBuffer unknown = null;
    for (boolean complete = false; !complete && in.hasToken(JsonToken.FIELD_NAME); in.nextToken()) {
      String name = in.currentName();
      SettableBeanProperty parameter = _propertyBasedCreator.findCreatorProperty(name);
      in.nextToken();
      if (parameter != null) {
        complete =
            buffer.assignParameter(
                parameter, _deserializeWithErrorWrapping(in, context, parameter));
      } else if (_ignoreAllUnknown) {
        in.skipChildren();
      } else {
        unknown = unknown != null ? unknown : context.bufferForInputBuffering(in);
        unknown.writeFieldName(name);
        unknown.copyCurrentStructure(in);
      }
    }
    Object bean;
    try {
      bean = _propertyBasedCreator.build(context, buffer);
    } catch (Exception e) {
      return wrapInstantiationProblem(e, context);
    }
    in.assignCurrentValue(bean);
    return deserialize(
        in, context, unknown == null ? bean : handleUnknownProperties(context, bean, unknown));
  }
}
