package dev.fastinvoker.spring.internal.expression;

import dev.fastinvoker.spring.internal.support.SharedCache;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.expression.TypedValue;

/**
 * Types the results of one member as Spring does, reusing the descriptor of the last class seen.
 */
final class Results {
  private record Narrowed(Class<?> type, TypeDescriptor descriptor) {}

  private final TypeDescriptor declared;
  private @Nullable Narrowed last;

  Results(TypeDescriptor declared) {
    this.declared = declared;
  }

  TypedValue typed(@Nullable Object value) {
    if (value == null) {
      return new TypedValue(null, declared);
    }
    Narrowed narrowed = last;
    if (narrowed == null || narrowed.type() != value.getClass()) {
      narrowed = new Narrowed(value.getClass(), declared.narrow(value));
      last = SharedCache.lasts(narrowed.type()) ? narrowed : null; // All contexts share this.
    }
    return new TypedValue(value, narrowed.descriptor());
  }
}
