package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationConfig;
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
import dev.fastinvoker.Warmup;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Fills a bean through one generated accessor, and collects a constructor's arguments without
 * Jackson's buffer. It leaves to Jackson's own loop whatever is not plain.
 */
final class AccessorDeserializer extends BeanDeserializer {
  private static final long serialVersionUID = 1L;

  private final Leftovers leftovers;

  /**
   * Set when Jackson has resolved the properties. Another thread may use this object before that.
   */
  private transient volatile @Nullable Warmup warmup;

  /** Made when the type is hot. */
  private transient volatile @Nullable ReadingPlan plan;

  private transient volatile @Nullable NameTransformer unwrapping;

  AccessorDeserializer(BeanDeserializer stock, Leftovers leftovers) {
    super(stock);
    this.leftovers = leftovers;
  }

  private AccessorDeserializer(AccessorDeserializer source, NameTransformer transformer) {
    super(source, transformer);
    this.leftovers = source.leftovers;
  }

  @Override
  public void resolve(DeserializationContext context) throws JsonMappingException {
    super.resolve(context);
    String obstacle = obstacle();
    if (obstacle != null) {
      leftovers.addType(handledType(), Jobs.READING, obstacle);
    } else if (!_nonStandardCreation) {
      ReadingPlan.survey(handledType(), _beanProperties, leftovers);
    }
    plan = null;
    warmup = obstacle == null ? Jobs.warmup(handledType(), Jobs.READING) : null;
  }

  /** Returns why the whole type stays Jackson's, or null. */
  private @Nullable String obstacle() {
    if (_objectIdReader != null || _injectables != null) {
      return "it has an object id or injected values";
    }
    return !_nonStandardCreation || hasOnlyConstructorParameters()
        ? null
        : "it has a creator that is not a plain constructor, or unwrapped or external properties";
  }

  /** Returns null while the reading is Jackson's. */
  private @Nullable ReadingPlan plan(DeserializationContext context) {
    ReadingPlan known = plan;
    return known != null ? known : whileCold(context);
  }

  private @Nullable ReadingPlan whileCold(DeserializationContext context) {
    Warmup known = warmup;
    return known == null
        ? null
        : known.whenHot(
            new Supplier<ReadingPlan>() {
              @Override
              public ReadingPlan get() {
                return generate(context.getConfig());
              }
            });
  }

  private ReadingPlan generate(DeserializationConfig config) {
    try {
      ReadingPlan made =
          _nonStandardCreation
              ? ReadingPlan.byConstructor(
                  _valueInstantiator.getFromObjectArguments(config), _propertyBasedCreator)
              : ReadingPlan.bySetters(handledType(), _beanProperties);
      plan = made;
      return made;
    } catch (LinkException | SecurityException refusal) {
      leftovers.addType(handledType(), Jobs.READING, refusal.getMessage());
      throw refusal;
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
    return _anySetter == null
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
      return new AccessorDeserializer(this, transformer);
    } finally {
      unwrapping = null;
    }
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
    // A creator's use is counted where its properties are read.
    ReadingPlan known = _nonStandardCreation ? null : plan(context);
    if (known == null
        || known.accessor == null
        || in.canReadObjectId()
        || !in.isExpectedStartObjectToken()) {
      return super.deserialize(in, context);
    }
    boolean compares = known.mayCompare(in);
    int first = known.nextName(in, -1, compares);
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
    Class<?> view = activeView(context);
    ParserSource source = new ParserSource(known, compares, view, in, context, bean);
    source.first = first;
    if (view != null) {
      // Jackson reads on from the first name that the accessor lacks or the view hides.
      fill(known, source, in, context, bean);
      return deserializeWithView(in, context, bean, view);
    }
    do {
      if (source.first >= 0) {
        fill(known, source, in, context, bean);
      }
    } while (in.hasToken(JsonToken.FIELD_NAME) && readByJackson(source, known, in, context, bean));
    return bean;
  }

  private @Nullable Class<?> activeView(DeserializationContext context) {
    return _needViewProcesing ? context.getActiveView() : null;
  }

  /** Reads properties up to the first that is not the accessor's. */
  private static void fill(
      ReadingPlan known,
      ParserSource source,
      JsonParser in,
      DeserializationContext context,
      Object bean)
      throws IOException {
    try {
      Objects.requireNonNull(known.accessor).fillInAnyOrder(bean, source);
    } catch (Throwable failure) {
      if (source.current < 0) {
        throw failure;
      }
      PropertyInput property = known.inputs[source.current];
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
      ReadingPlan known,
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
    source.first = next == null ? -1 : known.indexOf(next);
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

  @Override
  protected Object _deserializeUsingPropertyBased(JsonParser in, DeserializationContext context)
      throws IOException {
    ReadingPlan known = activeView(context) == null ? plan(context) : null;
    SettableBeanProperty[] parameters = known == null ? null : known.parameters;
    if (known == null
        || parameters == null
        || !known.mayCompare(in)
        || !in.hasToken(JsonToken.FIELD_NAME)
        || context.isEnabled(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
        || context.getConfig().getProblemHandlers() != null) { // They may supply any bean, or null.
      return super._deserializeUsingPropertyBased(in, context);
    }
    Object[] values = new Object[parameters.length];
    long missing = (1L << values.length) - 1;
    for (int index = known.indexOf(in.currentName());
        index >= 0 && missing != 0;
        index = known.nextName(in, index, true)) {
      in.nextToken();
      values[index] = _deserializeWithErrorWrapping(in, context, parameters[index]);
      missing &= ~(1L << index);
    }
    if (missing != 0) {
      PropertyValueBuffer buffer = _propertyBasedCreator.startBuilding(in, context, null);
      for (int i = 0; i < values.length; i++) {
        if ((missing & (1L << i)) == 0) {
          buffer.assignParameter(parameters[i], values[i]);
        }
      }
      return finishByBuffer(in, context, buffer);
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
  private Object finishByBuffer(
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
