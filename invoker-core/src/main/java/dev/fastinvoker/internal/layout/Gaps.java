package dev.fastinvoker.internal.layout;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.model.Assignability;
import dev.fastinvoker.internal.model.Types;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What keeps one type from being copied to another. All of it is reported at once. */
final class Gaps {
  private final List<String> lines = new ArrayList<>();

  void add(String gap) {
    lines.add(gap);
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  void checkIgnored(List<String> ignored, Set<String> known) {
    for (String name : ignored) {
      if (!known.contains(name)) {
        add(
            "neither has the ignored property "
                + Names.quote(name)
                + Names.didYouMean(Names.nearest(name, known)));
      }
    }
  }

  static boolean fits(Slot source, Slot target) {
    return Assignability.holds(source.readType(), target.writeType());
  }

  /** Returns the most specific of the writers that take a source's value, or else notes why not. */
  @SuppressWarnings("ReferenceEquality") // A record's equals leaves its class in a JDK cache.
  @Nullable Slot choose(Slot source, List<Slot> writers) {
    StringJoiner types = new StringJoiner(" or ");
    boolean any = false;
    for (Slot writer : writers) {
      boolean best = fits(source, writer);
      any |= best;
      for (Slot other : writers) {
        best &= other == writer || !fits(source, other) || beats(writer, other, source);
      }
      if (best) {
        return writer;
      }
      types.add(writer.writeType().getTypeName());
    }
    String given = source.readType().getTypeName();
    add(
        writers.get(0).name()
            + (any
                ? " has setters for " + types + ", and none is the best for "
                : " must be " + types + ", but is ")
            + given);
    return null;
  }

  /** As among overloads, one that takes the value without boxing or unboxing comes first. */
  private static boolean beats(Slot writer, Slot other, Slot source) {
    boolean primitive = Types.erase(source.readType()).isPrimitive();
    return writer.writeClass().isPrimitive() != other.writeClass().isPrimitive()
        ? writer.writeClass().isPrimitive() == primitive
        : Primitives.isSubtype(writer.writeClass(), other.writeClass());
  }

  void throwIfAny(Class<?> from, Class<?> to) {
    if (!lines.isEmpty()) {
      throw new LinkException(
          "Cannot copy "
              + Names.simple(from)
              + " to "
              + Names.simple(to)
              + "; change or ignore these properties:\n  "
              + String.join("\n  ", lines));
    }
  }
}
