package dev.fastinvoker.internal.convert;

import java.lang.invoke.MethodHandles.Lookup;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one dispatcher. They may hold a plug-in's objects, so no converter keeps them: they
 * are passed along with each value.
 */
public final class Conversions {
  /** A user's converter. */
  public record Custom(
      Class<?> from, Class<?> to, Function<Object, ? extends @Nullable Object> function) {}

  /**
   * Whether conversion is on, and so a collection's elements must fit as well as the collection.
   */
  public final boolean enabled;

  /**
   * Whether the looser forms count too, such as "yes", or a list for a set. Among overloads they
   * are tried last, so that they take no call from one that the others reach.
   */
  final boolean lenient;

  final @Nullable Lookup caller;

  /** Types that the application supplies. Nobody may build one of these from a map. */
  final List<Class<?>> provided;

  private final Custom[] customs;
  private final boolean watching;
  private boolean rounded;

  /** Makes lenient rules. */
  public Conversions(
      boolean enabled, @Nullable Lookup caller, List<Custom> customs, List<Class<?>> provided) {
    this.enabled = enabled;
    this.lenient = true;
    this.caller = caller;
    this.provided = List.copyOf(provided);
    this.customs = customs.toArray(new Custom[0]);
    this.watching = false;
  }

  private Conversions(Conversions rules, boolean lenient) {
    this.enabled = rules.enabled;
    this.lenient = lenient;
    this.caller = rules.caller;
    this.provided = rules.provided;
    this.customs = rules.customs;
    this.watching = true;
  }

  /** Returns a copy for one thread's attempt, which notes whether a number loses digits. */
  public Conversions attempt(boolean withLooserForms) {
    return new Conversions(this, withLooserForms);
  }

  /** Returns whether a number of this attempt has lost digits. */
  public boolean hasRounded() {
    return rounded;
  }

  void noteRounding(Number binary, BigDecimal value) {
    if (watching && !holds(binary, value, true)) {
      rounded = true;
    }
  }

  /** Returns whether a float or double is a decimal, or if that will do, prints as it. */
  static boolean holds(Number binary, BigDecimal value, boolean orPrints) {
    return Double.isFinite(binary.doubleValue())
        && (new BigDecimal(binary.doubleValue()).compareTo(value) == 0
            || (orPrints && new BigDecimal(binary.toString()).compareTo(value) == 0));
  }

  /** Returns the user's converter between two classes that are not primitive, or null. */
  public @Nullable Custom custom(Class<?> source, Class<?> goal) {
    for (Custom custom : customs) {
      if (custom.to() == goal && custom.from().isAssignableFrom(source)) {
        return custom;
      }
    }
    return null;
  }
}
