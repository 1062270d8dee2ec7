package dev.fastinvoker.dispatch;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.Names;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A linked binding: turns a call's arguments into those of its invoker. */
final class Plan {
  final Binding binding;
  final Invoker invoker;

  /** Links a binding, and checks all of its candidate's defaults, needed by this call or not. */
  Plan(Binding binding, Policy policy) {
    this.binding = binding;
    this.invoker = policy.link(binding.candidate);
    for (int i = 0; i < binding.sources.length; i++) {
      if (binding.candidate.formals.get(i).hasDefault()) {
        defaultOf(binding.candidate, i, policy.conversions());
      }
    }
  }

  @Nullable Object call(@Nullable Object receiver, @Nullable Object[] arranged) {
    Object own = binding.candidate.receiver;
    if (own == null && receiver == null && invoker.needsReceiver()) {
      throw new InvalidCallException(binding.candidate + " is not static, so it needs a receiver");
    }
    return invoker.invoke(own != null ? own : receiver, arranged);
  }

  /**
   * Orders, converts and packs arguments, and fills in defaults.
   *
   * @throws InvalidCallException if an argument does not convert
   */
  static @Nullable Object[] arrange(
      Binding binding, @Nullable Object[] values, Conversions conversions) {
    Candidate candidate = binding.candidate;
    @Nullable Object[] arranged = new Object[binding.sources.length];
    for (int i = 0; i < arranged.length; i++) {
      int source = binding.sources[i];
      Class<?> type = candidate.formals.get(i).type();
      try {
        if (source == Binding.OMITTED) {
          arranged[i] = defaultOf(candidate, i, conversions);
        } else if (source == Binding.REST) {
          arranged[i] =
              conversions.pack(
                  values,
                  Math.min(i, binding.positional),
                  binding.positional,
                  type.getComponentType());
        } else {
          arranged[i] = conversions.convert(values[source], type);
        }
      } catch (Unconvertible e) {
        throw new InvalidCallException(
            candidate
                + ": "
                + candidate.describe(i)
                + " does not convert to "
                + Names.simple(type)
                + ": "
                + e.getMessage(),
            e.getCause());
      }
    }
    return arranged;
  }

  /** Converts a default anew for each call, since the result may be mutable. */
  private static @Nullable Object defaultOf(
      Candidate candidate, int index, Conversions conversions) {
    Class<?> type = candidate.formals.get(index).type();
    Param param = Objects.requireNonNull(candidate.formals.get(index).annotation());
    String[] texts = param.defaultValue();
    try {
      if (texts.length > (param.defaultsToNull() ? 0 : type.isArray() ? texts.length : 1)) {
        throw new Unconvertible("there is more than one");
      }
      return conversions.convert(
          param.defaultsToNull() ? null : type.isArray() ? texts : texts[0], type);
    } catch (Unconvertible e) {
      throw new LinkException(
          candidate
              + ": the default of "
              + candidate.describe(index)
              + " is not a valid "
              + Names.simple(type)
              + ": "
              + e.getMessage(),
          e.getCause());
    }
  }
}
