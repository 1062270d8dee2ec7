package dev.fastinvoker.internal.convert;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts text and numbers to a type that has no parts. */
final class ScalarConverter extends Converter {
  /** An enum's constants by their exact names; filled at first use, which initializes the enum. */
  private volatile @Nullable Map<String, Object> constants;

  ScalarConverter(Class<?> type) {
    super(type, false);
  }

  @Override
  boolean accepts(Class<?> source, Conversions conversions) {
    return CharSequence.class.isAssignableFrom(source)
        ? Texts.handles(box, conversions)
        : Numbers.handles(source) && Numbers.handles(box);
  }

  @Override
  Object change(Object value, Conversions conversions, @Nullable Trail outer) throws Unconvertible {
    if (!(value instanceof CharSequence)) {
      return Numbers.convert((Number) value, box, conversions);
    }
    Object constant = box.isEnum() ? constants().get(value.toString()) : null;
    return constant != null ? constant : Texts.parse(value.toString(), box, conversions);
  }

  private Map<String, Object> constants() {
    Map<String, Object> known = constants;
    if (known == null) {
      known = new HashMap<>();
      for (Object constant : box.getEnumConstants()) {
        known.put(((Enum<?>) constant).name(), constant);
      }
      constants = known;
    }
    return known;
  }
}
