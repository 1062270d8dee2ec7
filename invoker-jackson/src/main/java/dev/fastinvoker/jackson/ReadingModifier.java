package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.std.StdValueInstantiator;
import java.io.Serializable;

/**
 * Replaces the plain instantiator and the plain bean deserializer. It is declared serializable, as
 * Jackson 2.15's is not.
 */
final class ReadingModifier extends BeanDeserializerModifier implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Leftovers leftovers;

  ReadingModifier(Leftovers leftovers) {
    this.leftovers = leftovers;
  }

  @Override
  public BeanDeserializerBuilder updateBuilder(
      DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
    ValueInstantiator instantiator = builder.getValueInstantiator();
    if (instantiator.getClass() == StdValueInstantiator.class) {
      builder.setValueInstantiator(
          new InvokerInstantiator((StdValueInstantiator) instantiator, leftovers));
    } else {
      leftovers.add(
          bean.getBeanClass(),
          "new",
          Jobs.READING,
          "it has its own instantiator, " + instantiator.getClass().getName());
    }
    return builder;
  }

  @Override
  public JsonDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> deserializer) {
    if (deserializer.getClass() == BeanDeserializer.class) {
      return new AccessorDeserializer((BeanDeserializer) deserializer, leftovers);
    } else if (deserializer instanceof BeanDeserializerBase) {
      leftovers.addType(
          bean.getBeanClass(), Jobs.READING, "it is read by " + deserializer.getClass().getName());
    }
    return deserializer;
  }
}
