package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.CreatorProperty;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.FieldProperty;
import com.fasterxml.jackson.databind.deser.impl.MethodProperty;
import com.fasterxml.jackson.databind.deser.std.StdValueInstantiator;
import dev.fastinvoker.LinkException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Replaces each plain setter, field and instantiator, and the plain bean deserializer. It is
 * declared serializable, as Jackson 2.15's is not.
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
    Class<?> type = bean.getBeanClass();
    List<SettableBeanProperty> properties = new ArrayList<>();
    for (Iterator<SettableBeanProperty> all = builder.getProperties(); all.hasNext(); ) {
      properties.add(all.next());
    }
    for (SettableBeanProperty property : properties) {
      try {
        if (!(property instanceof CreatorProperty)) {
          builder.addOrReplaceProperty(replace(config, bean, property), true);
        }
      } catch (IllegalArgumentException | SecurityException e) {
        leftovers.add(type, property.getName(), "reading", e.getMessage());
      }
    }

    if (builder.getValueInstantiator().getClass() == StdValueInstantiator.class) {
      builder.setValueInstantiator(
          new InvokerInstantiator(
              (StdValueInstantiator) builder.getValueInstantiator(), type, config, leftovers));
    } else {
      leftovers.add(
          type,
          "new",
          "reading",
          "it has its own instantiator, " + builder.getValueInstantiator().getClass().getName());
    }
    return builder;
  }

  private static SettableBeanProperty replace(
      DeserializationConfig config, BeanDescription bean, SettableBeanProperty property) {
    if (!(property instanceof MethodProperty || property instanceof FieldProperty)) {
      throw new LinkException("it is read by " + property.getClass().getName());
    } else if (bean.getBeanClass().isRecord()) {
      throw new LinkException("Jackson knows a record's setter by its own class");
    } else if (config
            .getAnnotationIntrospector()
            .findUnwrappingNameTransformer(property.getMember())
        != null) {
      throw new LinkException("it is unwrapped");
    }
    MemberAccess.open(config, property.getMember());
    return new PropertyInput(property);
  }

  @Override
  public JsonDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> deserializer) {
    return deserializer.getClass() == BeanDeserializer.class
        ? new AccessorDeserializer((BeanDeserializer) deserializer, leftovers)
        : deserializer;
  }
}
