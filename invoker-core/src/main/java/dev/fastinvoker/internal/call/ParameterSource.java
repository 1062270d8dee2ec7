package dev.fastinvoker.internal.call;

import dev.fastinvoker.internal.convert.Converter;
import dev.fastinvoker.internal.convert.Numbers;
import dev.fastinvoker.internal.overload.Binding;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one parameter of a planned call gets its value.
 *
 * @param source the index of its argument, or one of {@link Binding}'s constants
 * @param converter what converts its argument or its elements; null if that surely fits
 * @param constant a default that calls share
 * @param late what gives the value once the overload is chosen
 * @param narrowsToInt whether the usual values need no more than {@link Numbers#quickInt}
 * @param varargs what packs its elements, if they need no converter
 */
record ParameterSource(
    int index,
    int source,
    @Nullable Converter converter,
    @Nullable Object constant,
    @Nullable Function<CallRules, @Nullable Object> late,
    boolean narrowsToInt,
    @Nullable Varargs varargs) {
  static final ParameterSource NONE =
      new ParameterSource(0, Binding.OMITTED, null, null, null, false, null);
  static final Object UNDECIDED = new Object();

  /** Returns the value where that takes no call of the converter, and else {@link #UNDECIDED}. */
  @Nullable Object quickly(@Nullable Object[] values) {
    if (converter == null) {
      return source >= 0 ? values[source] : varargs != null ? varargs.pack(values) : constant;
    }
    Object narrowed = narrowsToInt ? Numbers.quickInt(values[source]) : null;
    return narrowed != null ? narrowed : UNDECIDED;
  }

  @Nullable Object completed(@Nullable Object early, CallRules rules) {
    return late == null ? early : late.apply(rules);
  }
}
