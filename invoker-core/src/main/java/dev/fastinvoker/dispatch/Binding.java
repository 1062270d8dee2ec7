package dev.fastinvoker.dispatch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which argument goes to which parameter of one candidate. Types play no part yet. */
final class Binding {
  /** In {@link #sources}: the parameter takes its default. */
  static final int OMITTED = -1;

  /** In {@link #sources}: the parameter takes an array of the remaining positional arguments. */
  static final int REST = -2;

  final Candidate candidate;

  /** For each parameter, the index of its argument. */
  final int[] sources;

  /** For each argument, the type that it must fit. */
  final List<Class<?>> wanted;

  final int positional;

  private Binding(Candidate candidate, int[] sources, List<Class<?>> wanted, int positional) {
    this.candidate = candidate;
    this.sources = sources;
    this.wanted = wanted;
    this.positional = positional;
  }

  /** Returns the binding, or null if the count or the names rule the candidate out. */
  static @Nullable Binding of(
      Candidate candidate, CallShape call, boolean spread, boolean defaults) {
    List<Candidate.Formal> formals = candidate.formals;
    int fixed = formals.size() - (spread ? 1 : 0);
    if (spread ? !candidate.variableArity : call.positional() > fixed) {
      return null;
    }
    int[] sources = new int[formals.size()];
    Class<?>[] wanted = new Class<?>[call.types().size()];
    for (int i = 0; i < fixed; i++) {
      Candidate.Formal formal = formals.get(i);
      int named = formal.name() == null ? -1 : call.names().indexOf(formal.name());
      if (i < call.positional() || named >= 0) {
        sources[i] = i < call.positional() ? i : call.positional() + named;
        wanted[sources[i]] = formal.type();
      } else if (defaults && formal.hasDefault()) {
        sources[i] = OMITTED;
      } else {
        return null;
      }
    }
    if (spread) {
      boolean omitted = call.positional() <= fixed && formals.get(fixed).hasDefault();
      sources[fixed] = omitted ? OMITTED : REST;
      for (int i = fixed; i < call.positional(); i++) {
        wanted[i] = formals.get(fixed).type().getComponentType();
      }
    }
    // An argument without a parameter has an unknown name, or repeats a positional one.
    return Arrays.asList(wanted).contains(null)
        ? null
        : new Binding(candidate, sources, List.of(wanted), call.positional());
  }

  /** Returns whether each argument goes to the parameter at its own position. */
  boolean isOneToOne() {
    return IntStream.range(0, sources.length).allMatch(i -> sources[i] == i);
  }
}
