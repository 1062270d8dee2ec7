package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BeanDeserializer;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.PropertyValueBuffer;
import com.fasterxml.jackson.databind.util.ClassUtil;
import com.fasterxml.jackson.databind.util.NameTransformer;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fills a bean through one generated accessor, and collects a constructor's arguments without
 * Jackson's buffer. It expects properties in the order in which Jackson writes them: a JSON parser
 * can then compare bytes with the expected name, which is much cheaper than decoding a name and
 * looking it up. After a surprise, names are looked up.
 */
final class InOrderDeserializer extends BeanDeserializer {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("ArrayRecordComponent") // It is never compared or shared.
  private record Setters(
      ExpectedProperties expected, InvokerProperty[] properties, BeanAccessor<Object> accessor) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Parameters(ExpectedProperties expected, SettableBeanProperty[] properties) {}

  private final Leftovers leftovers;

  // At most one is set, by resolve, and only for a bean with no feature that needs Jackson's loop.
  private transient @Nullable Setters setters;
  private transient @Nullable Parameters parameters;

  private transient volatile @Nullable NameTransformer unwrapping;

  InOrderDeserializer(BeanDeserializer stock, Leftovers leftovers) {
    super(stock);
    this.leftovers = leftovers;
  }

  private InOrderDeserializer(InOrderDeserializer source, NameTransformer transformer) {
    super(source, transformer);
    this.leftovers = source.leftovers;
  }

  @Override
  public void resolve(DeserializationContext context) throws JsonMappingException {
    super.resolve(context);
    if (!_nonStandardCreation && _injectables == null && _objectIdReader == null) {
      setters = expectSetters();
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
      parameters =
          resolved.length == 0
              ? null
              : new Parameters(new ExpectedProperties(List.of(resolved)), resolved);
    }
  }

  @SuppressWarnings("unchecked") // Each bean's class is tested.
  private @Nullable Setters expectSetters() {
    List<InvokerProperty> properties = new ArrayList<>();
    for (SettableBeanProperty property : _beanProperties.getPropertiesInInsertionOrder()) {
      // Without regard to case, a name may lead to another property than its own.
      if (property instanceof InvokerProperty ours
          && _beanProperties.find(ours.getName()) == ours) {
        properties.add(ours);
      }
    }
    if (properties.isEmpty()) {
      return null;
    }
    try {
      BeanAccessor<?> accessor =
          BeanAccessor.ofSetters(
              handledType(), properties.stream().map(p -> p.getMember().getMember()).toList());
      return new Setters(
          new ExpectedProperties(properties),
          properties.toArray(new InvokerProperty[0]),
          (BeanAccessor<Object>) accessor);
    } catch (LinkException | SecurityException e) {
      leftovers.add(handledType(), "*", "reading", e.getMessage());
      return null;
    }
  }

  private boolean hasActiveView(DeserializationContext context) {
    return _needViewProcesing && context.getActiveView() != null;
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
    Setters plan = setters;
    if (plan == null
        || hasActiveView(context)
        || in.canReadObjectId()
        || !in.isExpectedStartObjectToken()) {
      return super.deserialize(in, context);
    }
    ExpectedProperties expected = plan.expected();
    boolean compares = !expected.shuffled && expected.mayCompare(in);
    boolean hit = compares && in.nextFieldName(expected.names[0]);
    if (!compares) {
      in.nextToken();
    }
    if (!in.hasToken(JsonToken.FIELD_NAME)) {
      return in.hasToken(JsonToken.END_OBJECT)
          ? super.deserialize(in, context)
          : deserializeFromObject(in, context);
    }
    Object bean = _valueInstantiator.createUsingDefault(context);
    if (!handledType().isInstance(bean)) {
      return deserialize(in, context, bean); // A problem handler may supply anything.
    }
    in.assignCurrentValue(bean);
    ParserSource source =
        new ParserSource(plan.properties(), expected, compares, in, context, bean);
    source.first = hit ? 0 : expected.indexOf(in.currentName());
    do {
      if (source.first >= 0) {
        fill(plan, source, in, context, bean);
      }
    } while (in.hasToken(JsonToken.FIELD_NAME)
        && readByJackson(source, expected, in, context, bean));
    if (expected.shuffled != source.shuffled) {
      expected.shuffled = source.shuffled;
    }
    return bean;
  }

  /** Reads properties up to the first that is not the accessor's. */
  private static void fill(
      Setters plan, ParserSource source, JsonParser in, DeserializationContext context, Object bean)
      throws IOException {
    try {
      plan.accessor().fillInAnyOrder(bean, source);
    } catch (Throwable failure) {
      if (source.current < 0) {
        throw failure;
      }
      InvokerProperty property = plan.properties()[source.current];
      throw wrapped(
          source.setting ? property.failureOfSetter(in, failure) : failure,
          bean,
          property.getName(),
          context);
    }
  }

  /** Reads a property that the accessor lacks, and returns whether another name follows. */
  private boolean readByJackson(
      ParserSource source,
      ExpectedProperties expected,
      JsonParser in,
      DeserializationContext context,
      Object bean)
      throws IOException {
    String name = in.currentName();
    in.nextToken();
    SettableBeanProperty property = _beanProperties.find(name);
    if (property == null) {
      handleUnknownVanilla(in, context, bean, name);
    } else {
      try {
        property.deserializeAndSet(in, context, bean);
      } catch (Exception e) {
        throw wrapped(e, bean, name, context);
      }
    }
    String next = in.nextFieldName();
    source.first = next == null ? -1 : expected.indexOf(next);
    return next != null;
  }

  /** Stands for {@code wrapAndThrow}, which has another signature before Jackson 2.17. */
  private static IOException wrapped(
      Throwable failure, Object bean, String name, DeserializationContext context) {
    Throwable cause = failure;
    while (cause instanceof InvocationTargetException && cause.getCause() != null) {
      cause = cause.getCause();
    }
    ClassUtil.throwIfError(cause);
    boolean wraps = context.isEnabled(DeserializationFeature.WRAP_EXCEPTIONS);
    if (cause instanceof IOException plain && !(wraps && cause instanceof JacksonException)) {
      return plain;
    } else if (!wraps) {
      ClassUtil.throwIfRTE(cause);
    }
    return JsonMappingException.wrapWithPath(cause, bean, name);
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
    Parameters plan = parameters;
    if (plan == null
        || hasActiveView(context)
        || !plan.expected().mayCompare(in)
        || !in.hasToken(JsonToken.FIELD_NAME)
        || !plan.expected().names[0].getValue().equals(in.currentName())
        || context.isEnabled(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
        || context.getConfig().getProblemHandlers() != null) { // They may supply any bean, or null.
      return super._deserializeUsingPropertyBased(in, context);
    }
    Object[] values = new Object[plan.properties().length];
    int count = 0;
    do {
      in.nextToken();
      values[count] = _deserializeWithErrorWrapping(in, context, plan.properties()[count]);
    } while (advance(in, plan.expected().names, ++count));
    if (count < values.length) {
      PropertyValueBuffer buffer = _propertyBasedCreator.startBuilding(in, context, null);
      for (int i = 0; i < count; i++) {
        buffer.assignParameter(plan.properties()[i], values[i]);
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
