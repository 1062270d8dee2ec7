package dev.fastinvoker.internal.call;

import dev.fastinvoker.internal.overload.Applicability;
import dev.fastinvoker.internal.overload.Binding;
import dev.fastinvoker.internal.overload.CallShape;
import dev.fastinvoker.internal.overload.Candidate;
import dev.fastinvoker.internal.overload.Mismatches;
import dev.fastinvoker.internal.overload.Specificity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides once for a call shape what can be decided without the values. Overloads are tried as they
 * are, then with conversion, and then both ways again with provided parameters.
 */
public final class CallPlanner {
  private final String subject;
  private final List<Candidate> candidates;
  private final CallShape call;
  private final CallRules rules;

  public CallPlanner(String subject, List<Candidate> candidates, CallShape call, CallRules rules) {
    this.subject = subject;
    this.candidates = candidates;
    this.call = call;
    this.rules = rules;
  }

  /** Returns the overload that applies without conversion. */
  public Candidate winner() {
    ArgumentPlan plan = withoutConversion();
    plan.link(rules);
    return plan.binding.candidate;
  }

  private ArgumentPlan withoutConversion() {
    List<Binding> applicable = applicability(List.of()).applicable();
    if (applicable.isEmpty() && !rules.provided.isEmpty()) {
      applicable = applicability(rules.provided).applicable();
    }
    if (applicable.isEmpty()) {
      throw Mismatches.noMatch(subject, call, candidates, rules.conversions, rules.provided);
    }
    return only(applicable);
  }

  /** Returns the outcome, behind a guard that is kept no longer than {@code holder}. */
  public GuardedCall resolve(Class<?> holder, @Nullable Object[] values) {
    List<Binding> applicable = applicability(List.of()).applicable();
    if (!applicable.isEmpty() || !rules.conversions.enabled) {
      return new GuardedCall(
          holder,
          values,
          call.names(),
          applicable.isEmpty() ? withoutConversion() : only(applicable),
          rules);
    }
    List<List<List<Binding>>> converting =
        new ArrayList<>(List.of(applicability(List.of()).convertible()));
    if (!rules.provided.isEmpty()) {
      applicable = applicability(rules.provided).applicable();
      converting.add(
          applicable.isEmpty()
              ? applicability(rules.provided).convertible()
              : List.of(Specificity.best(applicable, null)));
    }
    List<Binding> all = converting.stream().flatMap(List::stream).flatMap(List::stream).toList();
    if (all.isEmpty()) {
      throw Mismatches.noMatch(subject, call, candidates, rules.conversions, rules.provided);
    } else if (all.size() == 1) {
      return new GuardedCall(holder, values, call.names(), only(all), rules);
    }
    List<List<List<ArgumentPlan>>> stages = new ArrayList<>();
    for (List<List<Binding>> phases : converting) {
      if (!phases.isEmpty()) {
        stages.add(phases.stream().map(this::mostSpecificFirst).toList());
      }
    }
    return new GuardedCall(
        holder, values, call.names(), new ValueContest(subject, call.names(), stages));
  }

  private Applicability applicability(List<Class<?>> provided) {
    return new Applicability(candidates, call, rules.conversions, provided);
  }

  private List<ArgumentPlan> mostSpecificFirst(List<Binding> phase) {
    return phase.stream()
        .sorted(
            Comparator.comparingLong(
                b -> phase.stream().filter(a -> Specificity.beats(a, b, null)).count()))
        .map(binding -> new ArgumentPlan(binding, call, rules, true))
        .toList();
  }

  private ArgumentPlan only(List<Binding> applicable) {
    List<Binding> best = applicable.size() == 1 ? applicable : Specificity.best(applicable, null);
    if (best.size() > 1) {
      throw Mismatches.ambiguous(subject, call, best);
    }
    return new ArgumentPlan(best.get(0), call, rules, false);
  }
}
