package dev.fastinvoker.dispatch;

import dev.fastinvoker.internal.Primitives;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Overload resolution by JLS 15.12.2, followed by phases for defaults and for conversion. */
final class Resolution {
  /** How an argument may differ from its parameter. */
  enum Context {
    /** JLS 5.3: subtyping, which includes primitive widening. */
    STRICT,
    /** JLS 5.3: boxing and unboxing too. */
    LOOSE,
    CONVERTING
  }

  record Phase(Context context, boolean spread, boolean defaults) {}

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

  private Resolution() {}

  /** Returns the bindings of the first phase in which any apply without conversion. */
  static List<Binding> applicable(
      List<Candidate> candidates, CallShape call, Conversions conversions) {
    for (Phase phase : PHASES) {
      List<Binding> bindings = applicable(candidates, call, phase, conversions);
      if (!bindings.isEmpty()) {
        return bindings;
      }
    }
    return List.of();
  }

  /** Returns, phase by phase, the bindings that apply if the values turn out to convert. */
  static List<List<Binding>> convertible(
      List<Candidate> candidates, CallShape call, Conversions conversions) {
    List<List<Binding>> phases = new ArrayList<>();
    for (Phase phase : CONVERTING_PHASES) {
      List<Binding> bindings = applicable(candidates, call, phase, conversions);
      if (phase.defaults()) {
        bindings.removeIf(b -> Arrays.stream(b.sources).noneMatch(s -> s == Binding.OMITTED));
      }
      if (!bindings.isEmpty()) {
        phases.add(bindings);
      }
    }
    return phases;
  }

  private static List<Binding> applicable(
      List<Candidate> candidates, CallShape call, Phase phase, Conversions conversions) {
    List<Binding> bindings = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Binding binding = Binding.of(candidate, call, phase.spread(), phase.defaults());
      boolean applies = binding != null;
      for (int i = 0; binding != null && applies && i < binding.wanted.size(); i++) {
        Class<?> from = call.types().get(i);
        Class<?> to = binding.wanted.get(i);
        applies =
            phase.context() == Context.STRICT
                ? isStrict(from, to)
                : isLoose(from, to)
                    || (phase.context() == Context.CONVERTING && conversions.mayConvert(from, to));
      }
      if (binding != null && applies) {
        bindings.add(binding);
      }
    }
    return bindings;
  }

  private static boolean isStrict(Class<?> from, Class<?> to) {
    return from == CallShape.NULL_TYPE ? !to.isPrimitive() : Primitives.isSubtype(from, to);
  }

  static boolean isLoose(Class<?> from, Class<?> to) {
    return isStrict(from, to)
        || Primitives.isSubtype(
            to.isPrimitive() ? Primitives.unbox(from) : Primitives.box(from), to);
  }

  /** JLS 15.12.2.5: returns the maximally specific bindings. More than one means ambiguity. */
  static List<Binding> mostSpecific(List<Binding> bindings) {
    List<Binding> best = new ArrayList<>(bindings);
    best.removeIf(
        b -> bindings.stream().anyMatch(a -> isMoreSpecific(a, b) && !isMoreSpecific(b, a)));
    return best;
  }

  private static boolean isMoreSpecific(Binding a, Binding b) {
    for (int i = 0; i < a.wanted.size(); i++) {
      if (!Primitives.isSubtype(a.wanted.get(i), b.wanted.get(i))) {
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

  private static @Nullable Class<?> restType(Binding binding) {
    int last = binding.sources.length - 1;
    return last >= 0 && binding.sources[last] == Binding.REST
        ? binding.candidate.formals.get(last).type().getComponentType()
        : null;
  }
}
