package dev.fastinvoker.dispatch;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.convert.Conversions;
import dev.fastinvoker.internal.convert.Converter;
import dev.fastinvoker.internal.convert.Unconvertible;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the arguments of one call shape into those of one overload. All that the values do not
 * affect is decided here, once.
 */
final class Plan {
  final Binding binding;

  /** Whether the arguments go to the invoker untouched. */
  final boolean asGiven;

  private final int[] sources;

  /** For each parameter, what converts its argument or its elements; null if it surely fits. */
  private final @Nullable Converter[] converters;

  /** For each parameter, a default that calls share, or the index of its supplier. */
  private final @Nullable Object[] constants;

  /** The parameters that are filled only once this overload is chosen. */
  private final int[] late;

  /** Linked at first use, since an overload that never wins may be out of reach. */
  private @Nullable Invoker invoker;

  /**
   * Plans a binding.
   *
   * @param ranked whether overloads compete by their values, so that widening must be watched too
   */
  Plan(Binding binding, CallShape call, Policy policy, boolean ranked) {
    this.binding = binding;
    this.sources = binding.sources;
    this.converters = new Converter[sources.length];
    this.constants = new Object[sources.length];
    Conversions conversions = policy.conversions();
    IntStream.Builder filledLate = IntStream.builder();
    boolean untouched = true;
    for (int i = 0; i < sources.length; i++) {
      Formal formal = binding.candidate.formals.get(i);
      if (sources[i] == Binding.REST) {
        converters[i] = formal.elementConverter();
      } else if (sources[i] == Binding.PROVIDED) {
        constants[i] = policy.provided().indexOf(Primitives.box(formal.type));
        filledLate.add(i);
      } else if (sources[i] == Binding.OMITTED && Defaults.isConstant(formal, conversions)) {
        constants[i] = Defaults.of(binding.candidate, i, conversions);
      } else if (sources[i] == Binding.OMITTED) {
        filledLate.add(i);
      } else if (conversions.enabled
          && (ranked
              || formal.converter().inspects
              || !Resolution.isLoose(call.types().get(sources[i]), formal.type))) {
        converters[i] = formal.converter();
      }
      untouched &= sources[i] == i && converters[i] == null;
    }
    this.late = filledLate.build().toArray();
    this.asGiven = untouched;
  }

  /** Links the overload, and checks all of its defaults, needed by this call or not. */
  Invoker invoker(Policy policy) {
    Invoker known = invoker;
    return known != null ? known : link(policy);
  }

  private Invoker link(Policy policy) {
    Invoker linked = policy.link(binding.candidate);
    for (int i = 0; i < sources.length; i++) {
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
    @Nullable Object[] arranged = new Object[sources.length];
    int i = 0;
    try {
      for (; i < arranged.length; i++) {
        int source = sources[i];
        Converter converter = converters[i];
        if (converter == null) {
          arranged[i] = source >= 0 ? values[source] : constants[i];
        } else if (source >= 0) {
          arranged[i] = converter.convert(values[source], conversions);
        } else {
          arranged[i] = converter.pack(values, binding.restStart, binding.restEnd, conversions);
        }
      }
    } catch (Unconvertible e) {
      int index = i;
      Candidate candidate = binding.candidate;
      throw e.at(
          () ->
              candidate
                  + ": "
                  + candidate.describe(index)
                  + " does not convert to "
                  + Names.simple(candidate.formals.get(index).type));
    }
    return arranged;
  }

  /** Like {@link #arrange}, where there is no other overload to try. */
  @Nullable Object[] arrangeOrRefuse(@Nullable Object[] values, Policy policy) {
    try {
      return arrange(values, policy.conversions());
    } catch (Unconvertible e) {
      throw Mismatches.refusal(e);
    }
  }

  @Nullable Object call(@Nullable Object receiver, @Nullable Object[] arranged, Policy policy) {
    Invoker linked = invoker(policy);
    Object target = binding.candidate.receiver != null ? binding.candidate.receiver : receiver;
    if (target == null && linked.needsReceiver()) {
      throw new InvalidCallException(binding.candidate + " is not static, so it needs a receiver");
    }
    for (int i : late) {
      arranged[i] =
          constants[i] instanceof Integer supplier
              ? policy.suppliers().get(supplier).get()
              : Defaults.of(binding.candidate, i, policy.conversions());
    }
    return linked.invoke(target, arranged);
  }
}
