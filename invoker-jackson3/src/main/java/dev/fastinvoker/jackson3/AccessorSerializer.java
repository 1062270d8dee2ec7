package dev.fastinvoker.jackson3;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.Warmup;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.BeanSerializer;
import tools.jackson.databind.ser.bean.BeanSerializerBase;

/**
 * Writes a bean's properties through one generated accessor. Jackson's own loop serves a view or a
 * filter, and so does each copy that Jackson makes for an array shape, unwrapping or ignored names.
 */
final class AccessorSerializer extends BeanSerializer implements Supplier<Stretch[]> {
  private final Leftovers leftovers;

  /** Set when Jackson has resolved the writers. Another thread may use this object before that. */
  private volatile @Nullable Warmup warmup;

  /** Made when the type is hot. */
  private volatile Stretch @Nullable [] stretches;

  AccessorSerializer(BeanSerializerBase stock, Leftovers leftovers) {
    super(stock);
    this.leftovers = leftovers;
  }

  @Override
  public void resolve(SerializationContext context) {
    super.resolve(context);
    stretches = null;
    warmup = Jobs.warmup(_handledType, Jobs.WRITING);
  }

  /** Returns null while the writing is Jackson's. */
  private Stretch @Nullable [] whileCold() {
    Warmup known = warmup;
    return known == null ? null : known.whenHot(this);
  }

  /** Generates the accessors. */
  @Override
  public Stretch[] get() {
    try {
      Stretch[] made = Stretch.allOf(_handledType, _props);
      stretches = made;
      return made;
    } catch (LinkException | SecurityException refusal) {
      leftovers.addType(_handledType, Jobs.WRITING, refusal.getMessage());
      throw refusal;
    }
  }

  @Override
  protected void _serializePropertiesNoView(
      Object bean, JsonGenerator out, SerializationContext context, BeanPropertyWriter[] writers) {
    Stretch[] all = stretches;
    all = all != null ? all : whileCold();
    if (all == null || writers != _props || !_handledType.isInstance(bean)) {
      super._serializePropertiesNoView(bean, out, context, writers);
      return;
    }

    for (Stretch stretch : all) {
      GeneratorSink sink = new GeneratorSink(stretch.outputs, bean, out, context);
      try {
        if (stretch.accessor != null) {
          stretch.accessor.read(bean, sink);
        } else {
          stretch.first.serializeAsProperty(bean, out, context);
        }
      } catch (Exception e) { // A getter's checked ones too.
        wrapAndThrow(context, e, bean, nameAt(stretch, sink));
      } catch (StackOverflowError e) {
        throw DatabindException.from(out, "Infinite recursion (StackOverflowError)", e)
            .prependPath(bean, nameAt(stretch, sink));
      }
    }
  }

  private static String nameAt(Stretch stretch, GeneratorSink sink) {
    return (sink.current == 0 ? stretch.first : stretch.outputs[sink.current]).getName();
  }
}
