package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Properties that follow each other and are read by one accessor, or else one that is left to its
 * own writer.
 */
final class Stretch {
  final @Nullable BeanAccessor<Object> accessor;
  final PropertyOutput[] outputs;
  final BeanPropertyWriter first;

  private Stretch(
      @Nullable BeanAccessor<Object> accessor, PropertyOutput[] outputs, BeanPropertyWriter first) {
    this.accessor = accessor;
    this.outputs = outputs;
    this.first = first;
  }

  /** Returns why a writer must do its own work, or null. */
  static @Nullable String obstacle(BeanPropertyWriter writer) {
    if (writer.isUnwrapping()) {
      return "it is unwrapped";
    } else if (writer.isVirtual()) {
      return "it is virtual";
    }
    if (writer.getClass() != BeanPropertyWriter.class) {
      return "it has its own writer, " + writer.getClass().getName();
    }
    return MemberAccess.isOpen(writer.getMember()) ? null : MemberAccess.CLOSED;
  }

  /** Throws {@link LinkException} if the whole type must be left to Jackson. */
  static Stretch[] allOf(Class<?> type, BeanPropertyWriter[] writers) {
    List<Stretch> stretches = new ArrayList<>();
    List<BeanPropertyWriter> open = new ArrayList<>();
    for (BeanPropertyWriter writer : writers) {
      if (obstacle(writer) == null) {
        open.add(writer);
        continue;
      }
      close(type, open, stretches);
      stretches.add(alone(writer));
    }
    close(type, open, stretches);
    for (Stretch stretch : stretches) {
      if (stretch.accessor != null) {
        return stretches.toArray(new Stretch[0]);
      }
    }
    throw new LinkException(Leftovers.NOTHING_PLAIN);
  }

  private static Stretch alone(BeanPropertyWriter writer) {
    return new Stretch(null, new PropertyOutput[0], writer);
  }

  @SuppressWarnings("unchecked") // The serializer tests each bean's class.
  private static void close(Class<?> type, List<BeanPropertyWriter> open, List<Stretch> stretches) {
    if (!open.isEmpty()) {
      List<Member> getters = new ArrayList<>();
      PropertyOutput[] outputs = new PropertyOutput[open.size()];
      for (BeanPropertyWriter writer : open) {
        outputs[getters.size()] = new PropertyOutput(writer);
        getters.add(writer.getMember().getMember());
      }
      stretches.add(
          new Stretch(
              (BeanAccessor<Object>) BeanAccessor.ofGetters(type, getters), outputs, open.get(0)));
    }
    open.clear();
  }
}
