package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializer;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import com.fasterxml.jackson.databind.ser.std.BeanSerializerBase;
import java.io.Serializable;
import java.util.Iterator;

/** Replaces the plain bean serializer. It is declared serializable, as Jackson 2.15's is not. */
final class WritingModifier extends BeanSerializerModifier implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Leftovers leftovers;

  WritingModifier(Leftovers leftovers) {
    this.leftovers = leftovers;
  }

  @Override
  public JsonSerializer<?> modifySerializer(
      SerializationConfig config, BeanDescription bean, JsonSerializer<?> serializer) {
    if (!(serializer instanceof BeanSerializerBase stock)) {
      return serializer;
    }
    Class<?> type = bean.getBeanClass();
    AnnotatedMember anyGetter = bean.findAnyGetter();
    for (Iterator<PropertyWriter> writers = stock.properties(); writers.hasNext(); ) {
      BeanPropertyWriter writer = (BeanPropertyWriter) writers.next();
      String obstacle = Stretch.obstacle(writer);
      if (obstacle != null && (anyGetter == null || !anyGetter.equals(writer.getMember()))) {
        leftovers.add(type, writer.getName(), Jobs.WRITING, obstacle);
      }
    }
    if (stock.getClass() != BeanSerializer.class) {
      leftovers.addType(
          type, Jobs.WRITING, "it has its own serializer, " + stock.getClass().getName());
      return stock;
    }
    // Where an any-getter's entries go differs between Jackson's versions.
    if (anyGetter != null) {
      leftovers.addType(type, Jobs.WRITING, "it has an any-getter");
      return stock;
    }
    return new AccessorSerializer((BeanSerializer) stock, leftovers);
  }
}
