package dev.fastinvoker.internal.overload;

import dev.fastinvoker.internal.convert.Converter;
import dev.fastinvoker.internal.support.Primitives;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which argument goes to which parameter of one candidate. The arguments' types play no part yet.
 */
public final class Binding {
  /** In {@link #sources}: the parameter takes its default. */
  public static final int OMITTED = -1;

  /** In {@link #sources}: the parameter takes an array of the remaining positional arguments. */
  public static final int REST = -2;

  /** In {@link #sources}: the parameter takes what a supplier gives. */
  public static final int PROVIDED = -3;

  public final Candidate candidate;

  /** For each parameter, the index of its argument. */
  public final int[] sources;

  /** For each argument, the type that it must fit. */
  public final List<Class<?>> wanted;

  /** The range of the arguments that are packed. */
  public final int restStart;

  public final int restEnd;

  private Binding(
      Candidate candidate, int[] sources, List<Class<?>> wanted, int restStart, int restEnd) {
    this.candidate = candidate;
    this.sources = sources;
    this.wanted = wanted;
    this.restStart = restStart;
    this.restEnd = restEnd;
  }

  /** Returns the binding, or null if the count or the names rule the candidate out. */
  static @Nullable Binding of(
      Candidate candidate,
      CallShape call,
      boolean spread,
      boolean defaults,
      List<Class<?>> provided) {
    List<Formal> formals = candidate.formals;
    int fixed = formals.size() - (spread ? 1 : 0);
    if (spread ? !candidate.variableArity : call.positional() > fixed) {
      return null;
    }
    int[] sources = new int[formals.size()];
    Class<?>[] wanted = new Class<?>[call.types().size()];
    int next = 0;
    for (int i = 0; i < fixed; i++) {
      Formal formal = formals.get(i);
      int named = formal.name == null ? -1 : call.names().indexOf(formal.name);
      boolean supplied = !provided.isEmpty() && provided.contains(Primitives.box(formal.type));
      boolean byPosition = !supplied && next < call.positional();
      if (byPosition || named >= 0) {
        sources[i] = byPosition ? next++ : call.positional() + named;
        wanted[sources[i]] = formal.type;
      } else if (supplied || (defaults && formal.hasDefault())) {
        sources[i] = supplied ? PROVIDED : OMITTED;
      } else {
        return null;
      }
    }
    if (spread) {
      sources[fixed] =
          next == call.positional() && formals.get(fixed).hasDefault() ? OMITTED : REST;
      Arrays.fill(wanted, next, call.positional(), formals.get(fixed).type.getComponentType());
    }
    // An argument without a parameter has an unknown name, or repeats a positional one.
    return Arrays.asList(wanted).contains(null)
        ? null
        : new Binding(candidate, sources, List.of(wanted), next, call.positional());
  }

  boolean has(int source) {
    for (int one : sources) {
      if (one == source) {
        return true;
      }
    }
    return false;
  }

  /** Returns the index of the parameter that an argument goes to. */
  int parameterOf(int argument) {
    int index = 0;
    while (index < sources.length - 1 && sources[index] != argument) {
      index++;
    }
    return index;
  }

  /** Returns the converter of one argument. */
  Converter converterOf(int argument) {
    int index = parameterOf(argument);
    Formal formal = candidate.formals.get(index);
    return sources[index] == REST ? formal.elementConverter() : formal.converter();
  }
}
