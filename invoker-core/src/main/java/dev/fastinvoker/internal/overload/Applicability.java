package dev.fastinvoker.internal.overload;

import dev.fastinvoker.internal.convert.Conversions;
import dev.fastinvoker.internal.support.Primitives;
import java.util.ArrayList;
import java.util.List;

/** Which overloads apply: by JLS 15.12.2, followed by phases for defaults and for conversion. */
public final class Applicability {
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
    List<Binding> bindings = applicable(false);
    return bindings.isEmpty() ? applicable(true) : bindings;
  }

  /** The phases of JLS 15.12.2: subtyping, then boxing too, and then variable arity. */
  private List<Binding> applicable(boolean defaults) {
    List<Binding> fixed = bind(false, defaults);
    List<Binding> found = keep(fixed, true, false);
    if (found.isEmpty()) {
      found = keep(fixed, false, false);
    }
    return found.isEmpty() ? keep(bind(true, defaults), false, false) : found;
  }

  /** Returns, phase by phase, the bindings that apply if the values turn out to convert. */
  public List<List<Binding>> convertible() {
    List<List<Binding>> phases = new ArrayList<>();
    for (boolean defaults : new boolean[] {false, true}) {
      for (boolean spread : new boolean[] {false, true}) {
        List<Binding> bindings = keep(bind(spread, defaults), false, true);
        bindings.removeIf(binding -> defaults && !binding.has(Binding.OMITTED));
        if (!bindings.isEmpty()) {
          phases.add(bindings);
        }
      }
    }
    return phases;
  }

  private List<Binding> bind(boolean spread, boolean defaults) {
    List<Binding> bindings = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Binding binding = Binding.of(candidate, call, spread, defaults, provided);
      if (binding != null && (provided.isEmpty() || binding.has(Binding.PROVIDED))) {
        bindings.add(binding);
      }
    }
    return bindings;
  }

  private List<Binding> keep(List<Binding> bindings, boolean strict, boolean converting) {
    List<Binding> kept = new ArrayList<>();
    for (Binding binding : bindings) {
      if (applies(binding, strict, converting)) {
        kept.add(binding);
      }
    }
    return kept;
  }

  /** A strict context (JLS 5.3) allows subtyping and primitive widening, but no boxing. */
  private boolean applies(Binding binding, boolean strict, boolean converting) {
    for (int i = 0; i < binding.wanted.size(); i++) {
      Class<?> from = call.types().get(i);
      Class<?> to = binding.wanted.get(i);
      boolean fits =
          (strict && from != CallShape.NULL_TYPE)
              ? Primitives.isSubtype(from, to)
              : isLoose(from, to);
      if (!fits
          && (!converting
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
