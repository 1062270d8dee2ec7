package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.BeanSerializer;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.Warmup;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes a bean's properties through one generated accessor. Jackson's own loop serves a view or a
 * filter, and so does each copy that Jackson makes for an array shape, unwrapping or ignored names.
 */
final class AccessorSerializer extends BeanSerializer implements Supplier<Stretch[]> {
  private static final long serialVersionUID = 1L;

  private final Leftovers leftovers;

  /** Set when Jackson has resolved the writers. Another thread may use this object before that. */
  private transient volatile @Nullable Warmup warmup;

  /** Made when the type is hot. */
  private transient volatile Stretch @Nullable [] stretches;

  AccessorSerializer(BeanSerializer stock, Leftovers leftovers) {
    super(stock);
    this.leftovers = leftovers;
  }

  @Override
  public void resolve(SerializerProvider context) throws JsonMappingException {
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
  protected void serializeFields(Object bean, JsonGenerator out, SerializerProvider provider)
      throws IOException {
    Stretch[] all = stretches;
    all = all != null ? all : whileCold();
    if (all == null
        || (_filteredProps != null && provider.getActiveView() != null)
        || !_handledType.isInstance(bean)) {
      super.serializeFields(bean, out, provider);
      return;
    }

    for (Stretch stretch : all) {
      GeneratorSink sink = new GeneratorSink(stretch.outputs, bean, out, provider);
      try {
        if (stretch.accessor != null) {
          stretch.accessor.read(bean, sink);
        } else {
          stretch.first.serializeAsField(bean, out, provider);
        }
      } catch (Throwable failure) {
        fail(
            failure,
            bean,
            (sink.current == 0 ? stretch.first : stretch.outputs[sink.current]).getName(),
            out,
            provider);
      }
    }
  }

  private void fail(
      Throwable failure, Object bean, String name, JsonGenerator out, SerializerProvider provider)
      throws IOException {
    if (failure instanceof StackOverflowError) {
      JsonMappingException endless =
          new JsonMappingException(out, "Infinite recursion (StackOverflowError)", failure);
      endless.prependPath(bean, name);
      throw endless;
    }
    wrapAndThrow(provider, failure, bean, name);
  }
}
