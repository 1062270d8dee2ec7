package dev.fastinvoker.jackson3;

import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.BeanDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.std.StdValueInstantiator;

/** Replaces the plain instantiator and the plain bean deserializer. */
final class ReadingModifier extends ValueDeserializerModifier {
  private static final long serialVersionUID = 1L;

  private final Leftovers leftovers;

  ReadingModifier(Leftovers leftovers) {
    this.leftovers = leftovers;
  }

  @Override
  public BeanDeserializerBuilder updateBuilder(
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      BeanDeserializerBuilder builder) {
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
  public ValueDeserializer<?> modifyDeserializer(
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> deserializer) {
    if (deserializer.getClass() == BeanDeserializer.class) {
      return new AccessorDeserializer((BeanDeserializer) deserializer, leftovers);
    } else if (deserializer instanceof BeanDeserializerBase) {
      leftovers.addType(
          bean.getBeanClass(), Jobs.READING, "it is read by " + deserializer.getClass().getName());
    }
    return deserializer;
  }
}
