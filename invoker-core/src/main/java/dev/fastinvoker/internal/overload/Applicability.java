package dev.fastinvoker.internal.overload;

import dev.fastinvoker.internal.convert.Conversions;
import dev.fastinvoker.internal.support.Primitives;
import java.util.ArrayList;
import java.util.List;

/** Which overloads apply: by JLS 15.12.2, followed by phases for defaults and for conversion. */
public final class Applicability {
  /** How an argument may differ from its parameter. */
  private enum Context {
    /** JLS 5.3: subtyping, which includes primitive widening. */
    STRICT,
    /** JLS 5.3: boxing and unboxing too. */
    LOOSE,
    CONVERTING
  }

  private record Phase(Context context, boolean spread, boolean defaults) {}

  private static final List<Phase> PHASES =
      List.of(
          new Phase(Context.STRICT, false, false), // 15.12.2.2
          new Phase(Context.LOOSE, false, false), // 15.12.2.3
          new Phase(Context.LOOSE, true, false), // 15.12.2.4
          new Phase(Context.STRICT, false, true),
          new Phase(Context.LOOSE, false, true),
          new Phase(Context.LOOSE, true, true));

  private static final List<Phase> CONVERTING_PHASES =
      List.of(
          new Phase(Context.CONVERTING, false, false),
          new Phase(Context.CONVERTING, true, false),
          new Phase(Context.CONVERTING, false, true),
          new Phase(Context.CONVERTING, true, true));

  private final List<Candidate> candidates;
  private final CallShape call;
  private final Conversions conversions;
  private final List<Class<?>> provided;

  /** With provided types, only bindings that have such a parameter count. */
  public Applicability(
      List<Candidate> candidates,
      CallShape call,
      Conversions conversions,
      List<Class<?>> provided) {
    this.candidates = candidates;
    this.call = call;
    this.conversions = conversions;
    this.provided = provided;
  }

  /** Returns the bindings of the first phase in which any apply without conversion. */
  public List<Binding> applicable() {
    for (Phase phase : PHASES) {
      List<Binding> bindings = applicable(phase);
      if (!bindings.isEmpty()) {
        return bindings;
      }
    }
    return List.of();
  }

  /** Returns, phase by phase, the bindings that apply if the values turn out to convert. */
  public List<List<Binding>> convertible() {
    List<List<Binding>> phases = new ArrayList<>();
    for (Phase phase : CONVERTING_PHASES) {
      List<Binding> bindings = applicable(phase);
      bindings.removeIf(binding -> phase.defaults() && !binding.has(Binding.OMITTED));
      if (!bindings.isEmpty()) {
        phases.add(bindings);
      }
    }
    return phases;
  }

  private List<Binding> applicable(Phase phase) {
    List<Binding> bindings = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Binding binding = Binding.of(candidate, call, phase.spread(), phase.defaults(), provided);
      if (binding != null
          && (provided.isEmpty() || binding.has(Binding.PROVIDED))
          && applies(binding, phase.context())) {
        bindings.add(binding);
      }
    }
    return bindings;
  }

  private boolean applies(Binding binding, Context context) {
    for (int i = 0; i < binding.wanted.size(); i++) {
      Class<?> from = call.types().get(i);
      Class<?> to = binding.wanted.get(i);
      boolean fits =
          (context == Context.STRICT && from != CallShape.NULL_TYPE)
              ? Primitives.isSubtype(from, to)
              : isLoose(from, to);
      if (!fits
          && (context != Context.CONVERTING
              || from == CallShape.NULL_TYPE
              || !binding.converterOf(i).mayConvert(from, conversions))) {
        return false;
      }
    }
    return true;
  }

  public static boolean isLoose(Class<?> from, Class<?> to) {
    return from == CallShape.NULL_TYPE ? !to.isPrimitive() : Primitives.isLoose(from, to);
  }
}
