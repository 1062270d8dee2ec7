package dev.fastinvoker.jackson3;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.Warmup;
import java.lang.reflect.Constructor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.json.ReaderBasedJsonParser;
import tools.jackson.core.json.UTF8StreamJsonParser;
import tools.jackson.core.sym.PropertyNameMatcher;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.BeanDeserializer;
import tools.jackson.databind.deser.bean.PropertyValueBuffer;
import tools.jackson.databind.util.NameTransformer;
import tools.jackson.databind.util.TokenBuffer;

/**
 * Fills a bean through one generated accessor, and collects a record's components without Jackson's
 * buffer. It matches names as Jackson's own loop does, and leaves to that whatever is not plain.
 */
final class AccessorDeserializer extends BeanDeserializer implements Supplier<ReadingPlan> {
  private final Leftovers leftovers;

  /**
   * Whether Jackson has resolved the properties. Another thread may use this object before that.
   */
  private volatile boolean resolved;

  /** Set at the first use after that. */
  private volatile @Nullable Warmup warmup;

  /** Made when the type is hot. */
  private volatile @Nullable ReadingPlan plan;

  AccessorDeserializer(BeanDeserializer stock, Leftovers leftovers) {
    super(stock);
    this.leftovers = leftovers;
  }

  @Override
  public void resolve(DeserializationContext context) {
    resolved = false;
    plan = null;
    super.resolve(context);
    resolved = true;
  }

  /** Jackson's method refuses to unwrap a subclass, so it is asked of a plain copy. */
  @Override
  public ValueDeserializer<Object> unwrappingDeserializer(
      DeserializationContext context, NameTransformer transformer) {
    if (_currentlyTransforming == transformer) {
      return this; // A bean that unwraps itself.
    }
    _currentlyTransforming = transformer;
    try {
      return withIgnoreAllUnknown(_ignoreAllUnknown).unwrappingDeserializer(context, transformer);
    } finally {
      _currentlyTransforming = null;
    }
  }

  private @Nullable ReadingPlan plan(DeserializationContext context) {
    if (_propsByIndex == null || (_needViewProcesing && context.getActiveView() != null)) {
      return null;
    }
    ReadingPlan known = plan;
    return known != null && known.matched == _propsByIndex ? known : whileCold();
  }

  /** Returns null while the reading is Jackson's. */
  private @Nullable ReadingPlan whileCold() {
    if (!resolved) {
      return null;
    }
    Warmup known = warmup;
    if (known == null) {
      survey();
      known = Jobs.warmup(handledType(), Jobs.READING);
      warmup = known;
    }
    return known.whenHot(this);
  }

  /** Notes what is left to Jackson. */
  private void survey() {
    String obstacle = obstacle();
    if (obstacle != null) {
      leftovers.addType(handledType(), Jobs.READING, obstacle);
    } else if (!_nonStandardCreation) {
      ReadingPlan.survey(handledType(), _propsByIndex, leftovers);
    }
  }

  /** Generates the plan. */
  @Override
  public ReadingPlan get() {
    try {
      String obstacle = obstacle();
      if (obstacle != null) {
        throw new LinkException(obstacle);
      }
      ReadingPlan made =
          _nonStandardCreation
              ? ReadingPlan.byConstructor(_propsByIndex, _propertyBasedCreator)
              : ReadingPlan.bySetters(handledType(), _propsByIndex);
      plan = made;
      return made;
    } catch (LinkException | SecurityException refusal) {
      leftovers.addType(handledType(), Jobs.READING, refusal.getMessage());
      throw refusal;
    }
  }

  /** Returns why the whole type stays Jackson's, or null. */
  private @Nullable String obstacle() {
    if (_objectIdReader != null || _injectables != null) {
      return "it has an object id or injected values";
    } else if (_beanProperties.isCaseInsensitive()) {
      return "its names are matched without regard to case";
    } else if (!_nonStandardCreation) {
      // Which name a failure reports for an alias depends on Jackson's version.
      return ReadingPlan.hasAliases(_propsByIndex) ? "it has aliases" : null;
    } else if (!_beanType.isRecordType()) {
      return "it has a creator, or unwrapped or external properties";
    } else if (isPlainRecord()
        && ReadingPlan.parametersOf(_propsByIndex, _propertyBasedCreator) != null) {
      return null;
    }
    return Versions.CREATES_AT_THE_END
        ? "it has more than plain components"
        : "records need Jackson 3.1";
  }

  private boolean isPlainRecord() {
    return Versions.CREATES_AT_THE_END
        && _propertyBasedCreator != null
        && _valueInstantiator instanceof InvokerInstantiator
        && _valueInstantiator.getWithArgsCreator().getMember() instanceof Constructor<?>
        && _delegateDeserializer == null
        && _arrayDelegateDeserializer == null
        && _unwrappedPropertyHandler == null
        && _externalTypeIdHandler == null
        && _anySetter == null
        && _includableProps == null
        && (_ignorableProps == null || _ignorableProps.isEmpty());
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) {
    // A creator's use is counted where its properties are read.
    ReadingPlan known = _nonStandardCreation && warmup != null ? null : plan(context);
    if (known == null
        || known.accessor == null
        || in.canReadObjectId()
        || !in.isExpectedStartObjectToken()) {
      return super.deserialize(in, context);
    } else if (!_vanillaProcessing && in.nextToken() != JsonToken.PROPERTY_NAME) {
      return deserializeFromObject(in, context);
    }
    Object bean = _valueInstantiator.createUsingDefault(context);
    in.assignCurrentValue(bean);
    ParserSource source = new ParserSource(known, _propNameMatcher, in, context, bean);
    if (!_vanillaProcessing) {
      source.matchCurrentName();
    }
    int match = fill(known, source, in, context, bean);
    return match == PropertyNameMatcher.MATCH_END_OBJECT
        ? bean
        : readRest(match, known, source, in, context, bean);
  }

  /** Leaves the property that was matched to Jackson, and goes on in that way to the end. */
  private Object readRest(
      int first,
      ReadingPlan known,
      ParserSource source,
      JsonParser in,
      DeserializationContext context,
      Object bean) {
    for (int match = first;
        match != PropertyNameMatcher.MATCH_END_OBJECT;
        match = fill(known, source, in, context, bean)) {
      if (match >= 0) {
        readByJackson(_propsByIndex[match], in, context, bean);
      } else if (match == PropertyNameMatcher.MATCH_UNKNOWN_NAME) {
        String name = in.currentName();
        in.nextToken();
        handleUnknownVanilla(in, context, bean, name);
      } else {
        return _handleUnexpectedWithin(in, context, bean);
      }
    }
    return bean;
  }

  /** Reads the next properties through the accessor, and returns the match that stopped it. */
  private int fill(
      ReadingPlan known,
      ParserSource source,
      JsonParser in,
      DeserializationContext context,
      Object bean) {
    if (known.accessor == null || !handledType().isInstance(bean)) {
      // A problem handler may have supplied anything as the bean.
      return source.nextMatch();
    }
    try {
      known.accessor.fillInAnyOrder(bean, source);
      return source.match;
    } catch (Throwable failure) {
      if (source.current < 0) {
        throw failure;
      }
      PropertyInput input = known.inputs[source.current];
      throw wrapAndThrow(
          source.setting ? input.failureOfSetter(in, failure, source.value) : failure,
          bean,
          input.getName(),
          context);
    }
  }

  private void readByJackson(
      SettableBeanProperty property, JsonParser in, DeserializationContext context, Object bean) {
    try {
      property.deserializeAndSet(in, context, bean);
    } catch (Exception e) {
      throw wrapAndThrow(e, bean, property.getName(), context);
    }
  }

  @Override
  protected Object _deserializeUsingPropertyBased(JsonParser in, DeserializationContext context) {
    ReadingPlan known = plan(context);
    if (known == null
        || known.parameters == null
        || !in.hasToken(JsonToken.PROPERTY_NAME)
        // For a record, Jackson's loop does not match names, so it is done only where tests show
        // that it holds. It skips the limit on a name's length, so that must not matter.
        || !(in.getClass() == UTF8StreamJsonParser.class
            || in.getClass() == ReaderBasedJsonParser.class)
        || in.streamReadConstraints().getMaxNameLength() < known.longestName
        || context.getConfig().getProblemHandlers() != null) { // They may supply any bean, or null.
      return super._deserializeUsingPropertyBased(in, context);
    }
    Object[] values = new Object[known.inputs.length];
    long missing = (1L << values.length) - 1;
    TokenBuffer unknown = null;
    for (int match = ParserSource.toValue(in, in.currentNameMatch(_propNameMatcher));
        match != PropertyNameMatcher.MATCH_END_OBJECT;
        match = ParserSource.nextProperty(in, _propNameMatcher)) {
      if (match >= 0) {
        PropertyInput input = known.inputs[match];
        values[input.index] = readComponent(input, in, context);
        missing &= ~(1L << input.index);
      } else if (match == PropertyNameMatcher.MATCH_UNKNOWN_NAME) {
        unknown = keepUnknown(in, context, unknown);
      } else {
        return _handleUnexpectedWithin(in, context, null);
      }
    }
    Object record = create(known.parameters, values, missing, in, context);
    if (!Versions.SKIPS_UNHEARD_PROPERTIES) {
      in.assignCurrentValue(record);
    }
    return unknown == null ? record : handleUnknownProperties(context, record, unknown);
  }

  private Object readComponent(PropertyInput input, JsonParser in, DeserializationContext context) {
    try {
      return input.isPlain(in.currentTokenId())
          ? input.readPlain(in)
          : input.getDelegate().deserialize(in, context);
    } catch (Exception e) {
      throw wrapAndThrow(e, handledType(), input.getName(), context);
    }
  }

  /** An unknown property is reported once the record is there, unless nobody would hear of it. */
  private @Nullable TokenBuffer keepUnknown(
      JsonParser in, DeserializationContext context, @Nullable TokenBuffer earlier) {
    String name = in.currentName();
    in.nextToken();
    if (Versions.SKIPS_UNHEARD_PROPERTIES ? _shouldSkipUnknowns(context) : _ignoreAllUnknown) {
      in.skipChildren();
      return earlier;
    }
    TokenBuffer unknown = earlier != null ? earlier : context.bufferForInputBuffering(in);
    unknown.writeName(name);
    unknown.copyCurrentStructure(in);
    return unknown;
  }

  /** Jackson's buffer knows what a missing or null component means. */
  @SuppressWarnings("deprecation") // The newer startBuilding is not in Jackson 3.1.
  private Object create(
      SettableBeanProperty[] parameters,
      Object[] values,
      long missing,
      JsonParser in,
      DeserializationContext context) {
    try {
      if (missing == 0
          && !context.isEnabled(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)) {
        return _valueInstantiator.createFromObjectWith(context, values);
      }
      PropertyValueBuffer buffer = _propertyBasedCreator.startBuilding(in, context, null);
      for (int i = 0; i < values.length; i++) {
        if ((missing & (1L << i)) == 0) {
          buffer.assignParameter(parameters[i], values[i]);
        }
      }
      return _propertyBasedCreator.build(context, buffer);
    } catch (Exception e) {
      return wrapInstantiationProblem(context, e);
    }
  }
}
