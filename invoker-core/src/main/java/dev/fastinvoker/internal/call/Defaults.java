package dev.fastinvoker.internal.call;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.convert.Conversions;
import dev.fastinvoker.internal.convert.Unconvertible;
import dev.fastinvoker.internal.overload.Candidate;
import dev.fastinvoker.internal.overload.Formal;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values of omitted arguments. */
final class Defaults {
  private Defaults() {}

  /** Converts a default, or throws {@link LinkException}. */
  static @Nullable Object of(Candidate candidate, int index, Conversions conversions) {
    Formal formal = candidate.formals.get(index);
    String[] texts = formal.defaultTexts.toArray(new String[0]);
    boolean several =
        formal.type.isArray()
            || (Collection.class.isAssignableFrom(formal.type)
                && conversions.custom(String.class, formal.type) == null);
    try {
      if (texts.length > (formal.defaultsToNull ? 0 : several ? texts.length : 1)) {
        throw new Unconvertible("there is more than one");
      }
      return formal
          .converter()
          .convert(formal.defaultsToNull ? null : several ? texts : texts[0], conversions);
    } catch (Unconvertible e) {
      throw new LinkException(
          candidate
              + ": the default of "
              + candidate.describe(index)
              + " is not a valid "
              + Names.simple(formal.type)
              + ": "
              + e.getMessage(),
          e.getCause());
    }
  }

  /** Returns whether calls may share a default: the built-in conversions of text are immutable. */
  static boolean isConstant(Formal formal, Conversions conversions) {
    return formal.defaultsToNull
        || !(formal.type.isArray()
            || formal.type == Optional.class
            || Collection.class.isAssignableFrom(formal.type)
            || conversions.custom(String.class, Primitives.box(formal.type)) != null);
  }
}
