package dev.fastinvoker.dispatch;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.convert.Conversions;
import dev.fastinvoker.internal.convert.Converter;
import dev.fastinvoker.internal.convert.Unconvertible;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns the arguments of one call shape into those of one overload. All that the values do not
 * affect is decided here, once.
 */
final class Plan {

  final Binding binding;

  /** Whether the arguments go to the invoker untouched. */
  final boolean asGiven;

  /** For each parameter, where its value comes from. */
  private final Step[] steps;

  /** Copies of the first steps, which save the usual short call an array. */
  private final Step first;

  private final Step second;

  /** A command's own receiver, or null. */
  private final @Nullable Object bound;

  /** Linked at first use, since an overload that never wins may be out of reach. */
  private @Nullable Invoker invoker;

  /**
   * Plans a binding.
   *
   * @param ranked whether overloads compete by their values, so that widening must be watched too
   */
  Plan(Binding binding, CallShape call, Policy policy, boolean ranked) {
    this.binding = binding;
    int[] sources = binding.sources;
    this.steps = new Step[sources.length];
    Conversions conversions = policy.conversions();
    boolean untouched = true;
    for (int i = 0; i < sources.length; i++) {
      int index = i;
      Formal formal = binding.candidate.formals.get(i);
      Converter converter = null;
      Object constant = null;
      Function<Policy, @Nullable Object> late = null;
      if (sources[i] == Binding.REST) {
        converter = formal.elementConverter();
      } else if (sources[i] == Binding.PROVIDED) {
        int supplier = policy.provided().indexOf(Primitives.box(formal.type));
        late = rules -> rules.suppliers().get(supplier).get();
      } else if (sources[i] == Binding.OMITTED && Defaults.isConstant(formal, conversions)) {
        constant = Defaults.of(binding.candidate, i, conversions);
      } else if (sources[i] == Binding.OMITTED) {
        late = rules -> Defaults.of(binding.candidate, index, rules.conversions());
      } else if (conversions.enabled
          && (ranked
              || formal.converter().inspects
              || !Resolution.isLoose(call.types().get(sources[i]), formal.type))) {
        converter = formal.converter();
      }
      steps[i] =
          new Step(
              i,
              sources[i],
              converter,
              constant,
              late,
              sources[i] >= 0
                  && converter != null
                  && converter.narrowsToInt(call.types().get(sources[i]), conversions));
      untouched &= sources[i] == i && converter == null;
    }
    this.first = steps.length > 0 ? steps[0] : Step.NONE;
    this.second = steps.length > 1 ? steps[1] : Step.NONE;
    this.bound = binding.candidate.receiver;
    this.asGiven = untouched;
  }

  /** Links the overload, and checks all of its defaults, needed by this call or not. */
  Invoker invoker(Policy policy) {
    Invoker known = invoker;
    return known != null ? known : link(policy);
  }

  private Invoker link(Policy policy) {
    Invoker linked = policy.link(binding.candidate);
    for (int i = 0; i < steps.length; i++) {
      if (binding.candidate.formals.get(i).hasDefault()) {
        Defaults.of(binding.candidate, i, policy.conversions());
      }
    }
    invoker = linked;
    return linked;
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

  private @Nullable Object early(Step step, @Nullable Object[] values, Conversions conversions)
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
                + Names.simple(candidate.formals.get(index).type));
  }

  /** Like {@link #arrange}, where there is no other overload to try. */
  @Nullable Object[] arrangeOrRefuse(@Nullable Object[] values, Policy policy) {
    try {
      return arrange(values, policy.conversions());
    } catch (Unconvertible e) {
      throw Mismatches.refusal(e);
    }
  }

  /** Does all of a call for which there is no other overload to try. */
  @Nullable Object arrangeAndCall(
      @Nullable Object receiver, @Nullable Object[] values, Policy policy) {
    Invoker linked = invoker;
    Object target = bound != null ? bound : receiver;
    if (steps.length == 0 || steps.length > 2 || linked == null || target == null) {
      return call(receiver, arrangeOrRefuse(values, policy), policy);
    }
    Object a = first.quickly(values);
    Object b = second.quickly(values);
    try {
      a = a != Step.UNDECIDED ? a : early(first, values, policy.conversions());
      b = b != Step.UNDECIDED ? b : early(second, values, policy.conversions());
    } catch (Unconvertible e) {
      throw Mismatches.refusal(e);
    }
    a = first.completed(a, policy);
    return steps.length == 1
        ? linked.invoke1(target, a)
        : linked.invoke2(target, a, second.completed(b, policy));
  }

  @Nullable Object call(@Nullable Object receiver, @Nullable Object[] arranged, Policy policy) {
    Invoker linked = invoker(policy);
    Object target = bound != null ? bound : receiver;
    if (target == null && linked.needsReceiver()) {
      throw new InvalidCallException(binding.candidate + " is not static, so it needs a receiver");
    }
    for (Step step : steps) {
      if (step.late() != null) {
        arranged[step.index()] = step.completed(null, policy);
      }
    }
    return linked.invoke(target, arranged);
  }
}
