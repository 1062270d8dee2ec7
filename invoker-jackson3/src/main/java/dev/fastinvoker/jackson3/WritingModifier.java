package dev.fastinvoker.jackson3;

import java.util.Iterator;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.BeanSerializer;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.ser.UnrolledBeanSerializer;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.bean.BeanSerializerBase;

/** Replaces the plain bean serializers. */
final class WritingModifier extends ValueSerializerModifier {
  private static final long serialVersionUID = 1L;

  private final Leftovers leftovers;

  WritingModifier(Leftovers leftovers) {
    this.leftovers = leftovers;
  }

  @Override
  public ValueSerializer<?> modifySerializer(
      SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> serializer) {
    if (!(serializer instanceof BeanSerializerBase stock)) {
      return serializer;
    } else if (stock.getClass() != BeanSerializer.class
        && stock.getClass() != UnrolledBeanSerializer.class) {
      leftovers.addType(
          bean.getBeanClass(),
          Jobs.WRITING,
          "it has its own serializer, " + stock.getClass().getName());
      return stock;
    }
    for (Iterator<PropertyWriter> writers = stock.properties(); writers.hasNext(); ) {
      BeanPropertyWriter writer = (BeanPropertyWriter) writers.next();
      String obstacle = Stretch.obstacle(writer);
      if (obstacle != null) {
        leftovers.add(bean.getBeanClass(), writer.getName(), Jobs.WRITING, obstacle);
      }
    }
    return new AccessorSerializer(stock, leftovers);
  }
}
