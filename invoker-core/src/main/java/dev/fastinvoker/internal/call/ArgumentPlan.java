package dev.fastinvoker.internal.call;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.internal.convert.Conversions;
import dev.fastinvoker.internal.convert.Converter;
import dev.fastinvoker.internal.convert.Unconvertible;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.overload.Applicability;
import dev.fastinvoker.internal.overload.Binding;
import dev.fastinvoker.internal.overload.CallShape;
import dev.fastinvoker.internal.overload.Candidate;
import dev.fastinvoker.internal.overload.Formal;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns the arguments of one call shape into those of one overload. All that the values do not
 * affect is decided here, once.
 */
final class ArgumentPlan {

  final Binding binding;

  /** Whether the arguments go to the invoker untouched. */
  final boolean asGiven;

  /** For each parameter, where its value comes from. */
  private final ParameterSource[] steps;

  /** Copies of the first steps, which save the usual short call an array. */
  private final ParameterSource first;

  private final ParameterSource second;

  /** A command's own receiver, or null. */
  private final @Nullable Object bound;

  /** Linked at first use, since an overload that never wins may be out of reach. */
  private @Nullable BaseInvoker waiting;

  /**
   * Plans a binding.
   *
   * @param ranked whether overloads compete by their values, so that widening must be watched too
   */
  ArgumentPlan(Binding binding, CallShape call, CallRules rules, boolean ranked) {
    this.binding = binding;
    int[] sources = binding.sources;
    this.steps = new ParameterSource[sources.length];
    Conversions conversions = rules.conversions;
    boolean untouched = true;
    for (int i = 0; i < sources.length; i++) {
      int index = i;
      Formal formal = binding.candidate.formals.get(i);
      Converter converter = null;
      Object constant = null;
      Varargs varargs = null;
      Function<CallRules, @Nullable Object> late = null;
      if (sources[i] == Binding.REST) {
        varargs = unconverted(formal, call);
        converter = varargs == null ? formal.elementConverter() : null;
      } else if (sources[i] == Binding.PROVIDED) {
        int supplier = rules.provided.indexOf(Primitives.box(formal.type));
        late = given -> given.suppliers.get(supplier).get();
      } else if (sources[i] == Binding.OMITTED && Defaults.isConstant(formal, conversions)) {
        constant = Defaults.of(binding.candidate, i, conversions);
      } else if (sources[i] == Binding.OMITTED) {
        late = given -> Defaults.of(binding.candidate, index, given.conversions);
      } else if (conversions.enabled
          && (ranked
              || formal.converter().inspects
              || !Applicability.isLoose(call.types().get(sources[i]), formal.type))) {
        converter = formal.converter();
      }
      steps[i] =
          new ParameterSource(
              i,
              sources[i],
              converter,
              constant,
              late,
              sources[i] >= 0
                  && converter != null
                  && converter.narrowsToInt(call.types().get(sources[i]), conversions),
              varargs);
      untouched &= sources[i] == i && converter == null;
    }
    this.first = steps.length > 0 ? steps[0] : ParameterSource.NONE;
    this.second = steps.length > 1 ? steps[1] : ParameterSource.NONE;
    this.bound = binding.candidate.receiver;
    this.asGiven = untouched;
  }

  private @Nullable Varargs unconverted(Formal formal, CallShape call) {
    Class<?> element = formal.type.getComponentType();
    boolean plain =
        element == int.class || (!element.isPrimitive() && !formal.elementConverter().inspects);
    for (int i = binding.restStart; plain && i < binding.restEnd; i++) {
      Class<?> given = call.types().get(i);
      plain =
          element == int.class
              ? Primitives.box(given) == Integer.class
              : Applicability.isLoose(given, element);
    }
    return plain ? new Varargs(formal.type, binding.restStart, binding.restEnd) : null;
  }

  /** Links the overload, and checks all of its defaults, needed by this call or not. */
  BaseInvoker link(CallRules rules) {
    BaseInvoker known = waiting;
    if (known == null) {
      known = rules.waiting(binding.candidate);
      for (int i = 0; i < steps.length; i++) {
        if (binding.candidate.formals.get(i).hasDefault()) {
          Defaults.of(binding.candidate, i, rules.conversions);
        }
      }
      waiting = known;
    }
    return known;
  }

  /** Orders, converts and packs the arguments. It runs no supplier. */
  @Nullable Object[] arrange(@Nullable Object[] values, Conversions conversions)
      throws Unconvertible {
    if (asGiven) {
      return values;
    }
    @Nullable Object[] arranged = new Object[steps.length];
    for (int i = 0; i < arranged.length; i++) {
      arranged[i] = early(steps[i], values, conversions);
    }
    return arranged;
  }

  private @Nullable Object early(
      ParameterSource step, @Nullable Object[] values, Conversions conversions)
      throws Unconvertible {
    int source = step.source();
    Converter converter = step.converter();
    if (converter == null) {
      return step.quickly(values);
    }
    try {
      return source >= 0
          ? converter.convert(values[source], conversions)
          : converter.pack(values, binding.restStart, binding.restEnd, conversions);
    } catch (Unconvertible e) {
      throw located(e, step.index());
    }
  }

  private Unconvertible located(Unconvertible failure, int index) {
    Candidate candidate = binding.candidate;
    return failure.at(
        () ->
            candidate
                + ": "
                + candidate.describe(index)
                + " does not convert to "
                + Names.simple(candidate.formals.get(index).type),
        index,
        candidate.formals.get(index).name);
  }

  /** Like {@link #arrange}, where there is no other overload to try. */
  @Nullable Object[] arrangeOrRefuse(@Nullable Object[] values, CallRules rules) {
    try {
      return arrange(values, rules.conversions);
    } catch (Unconvertible e) {
      throw e.refusal();
    }
  }

  /** Does all of a call for which there is no other overload to try. */
  @Nullable Object arrangeAndCall(
      @Nullable Object receiver, @Nullable Object[] values, CallRules rules) {
    BaseInvoker linked = waiting;
    Object target = bound != null ? bound : receiver;
    if (steps.length == 0 || steps.length > 2 || linked == null || target == null) {
      return call(receiver, arrangeOrRefuse(values, rules), rules);
    }
    Object a = first.quickly(values);
    Object b = second.quickly(values);
    try {
      a = a != ParameterSource.UNDECIDED ? a : early(first, values, rules.conversions);
      b = b != ParameterSource.UNDECIDED ? b : early(second, values, rules.conversions);
    } catch (Unconvertible e) {
      throw e.refusal();
    }
    a = first.completed(a, rules);
    return steps.length == 1
        ? linked.current().invoke1(target, a)
        : linked.current().invoke2(target, a, second.completed(b, rules));
  }

  @Nullable Object call(@Nullable Object receiver, @Nullable Object[] arranged, CallRules rules) {
    BaseInvoker linked = link(rules);
    Object target = bound != null ? bound : receiver;
    if (target == null && linked.needsReceiver()) {
      throw new InvalidCallException(binding.candidate + " is not static, so it needs a receiver");
    }
    for (ParameterSource step : steps) {
      if (step.late() != null) {
        arranged[step.index()] = step.completed(null, rules);
      }
    }
    return linked.current().invoke(target, arranged);
  }
}
