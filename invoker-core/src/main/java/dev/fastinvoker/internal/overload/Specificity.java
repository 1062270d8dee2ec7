package dev.fastinvoker.internal.overload;

import dev.fastinvoker.internal.convert.Numbers;
import dev.fastinvoker.internal.support.Primitives;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which of several applicable overloads wins (JLS 15.12.2.5). */
public final class Specificity {
  private Specificity() {}

  /**
   * Returns the maximally specific bindings. More than one means ambiguity.
   *
   * @param values the arguments if some were converted, where decimals prefer double; else null
   */
  public static List<Binding> best(List<Binding> bindings, @Nullable Object @Nullable [] values) {
    List<Binding> best = new ArrayList<>();
    for (Binding binding : bindings) {
      boolean beaten = false;
      for (int i = 0; i < bindings.size() && !beaten; i++) {
        beaten = bindings.get(i) != binding && beats(bindings.get(i), binding, values);
      }
      if (!beaten) {
        best.add(binding);
      }
    }
    for (Binding binding : best) {
      if (binding.candidate.preferred && values == null) {
        return List.of(binding);
      }
    }
    return best.isEmpty() ? bindings : best;
  }

  public static boolean beats(Binding a, Binding b, @Nullable Object @Nullable [] values) {
    return isMoreSpecific(a, b, values) && !isMoreSpecific(b, a, values);
  }

  private static boolean isMoreSpecific(
      Binding a, Binding b, @Nullable Object @Nullable [] values) {
    for (int i = 0; i < a.wanted.size(); i++) {
      Class<?> first = a.wanted.get(i);
      Class<?> second = b.wanted.get(i);
      Object value = values == null ? null : values[i];
      if (!prefersDouble(value, first, second)
          && (prefersDouble(value, second, first) || !Primitives.isSubtype(first, second))) {
        return false;
      }
    }
    // Variable-arity parameters count even when they got no argument.
    Class<?> restOfA = restType(a);
    Class<?> restOfB = restType(b);
    int widest = Math.max(a.sources.length, b.sources.length);
    return restOfA == null
        || restOfB == null
        || widest <= a.wanted.size()
        || Primitives.isSubtype(restOfA, restOfB);
  }

  /** A value that is converted goes where a literal would: only a small whole number to float. */
  private static boolean prefersDouble(@Nullable Object value, Class<?> winner, Class<?> loser) {
    if (value == null || (winner != double.class && winner != Double.class)) {
      return false;
    } else if (loser == float.class || loser == Float.class) {
      return !Primitives.fits(loser, value) && !Numbers.isSmallWhole(value);
    }
    return loser == BigDecimal.class && value instanceof CharSequence;
  }

  private static @Nullable Class<?> restType(Binding binding) {
    int last = binding.sources.length - 1;
    return last >= 0 && binding.sources[last] == Binding.REST
        ? binding.candidate.formals.get(last).type.getComponentType()
        : null;
  }
}
