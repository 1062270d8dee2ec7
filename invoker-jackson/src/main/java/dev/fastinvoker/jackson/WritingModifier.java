package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import dev.fastinvoker.LinkException;
import java.util.ArrayList;
import java.util.List;

/** Replaces each plain property writer. */
final class WritingModifier extends BeanSerializerModifier {
  private static final long serialVersionUID = 1L;

  private final Leftovers leftovers;

  WritingModifier(Leftovers leftovers) {
    this.leftovers = leftovers;
  }

  @Override
  public List<BeanPropertyWriter> changeProperties(
      SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> writers) {
    List<BeanPropertyWriter> changed = new ArrayList<>();
    for (BeanPropertyWriter writer : writers) {
      try {
        changed.add(replace(config, writer));
      } catch (IllegalArgumentException e) {
        leftovers.add(bean.getBeanClass(), writer.getName(), "writing", e.getMessage());
        changed.add(writer);
      }
    }
    return changed;
  }

  private static BeanPropertyWriter replace(SerializationConfig config, BeanPropertyWriter writer) {
    if (writer.isUnwrapping()) {
      throw new LinkException("it is unwrapped");
    } else if (writer.isVirtual()) {
      throw new LinkException("it is virtual");
    } else if (writer.getClass() != BeanPropertyWriter.class) {
      throw new LinkException("it has its own writer, " + writer.getClass().getName());
    }
    MemberAccess.open(config, writer.getMember());
    return new InvokerWriter(writer, MemberAccess.invoker(writer.getMember(), false));
  }
}
