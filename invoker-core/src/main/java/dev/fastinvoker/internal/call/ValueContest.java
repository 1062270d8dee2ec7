package dev.fastinvoker.internal.call;

import dev.fastinvoker.internal.convert.Conversions;
import dev.fastinvoker.internal.convert.Unconvertible;
import dev.fastinvoker.internal.overload.Binding;
import dev.fastinvoker.internal.overload.CallShape;
import dev.fastinvoker.internal.overload.Mismatches;
import dev.fastinvoker.internal.overload.Specificity;
import dev.fastinvoker.internal.support.Primitives;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The overloads of one call shape, where the winner depends on what the values convert to. */
final class ValueContest {
  /** An overload whose arguments have converted. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or shared.
  record Outcome(ArgumentPlan plan, @Nullable Object[] arranged) {}

  private final String subject;
  private final List<String> names;

  /** Lists of phases. Each is tried twice, the second time with the looser conversions. */
  private final List<List<List<ArgumentPlan>>> stages;

  /** An overload that wins whenever it converts, so that no other needs a try. */
  private final @Nullable ArgumentPlan favourite;

  ValueContest(String subject, List<String> names, List<List<List<ArgumentPlan>>> stages) {
    this.subject = subject;
    this.names = names;
    this.stages = stages;
    this.favourite = favouriteOf(stages.get(0).get(0));
  }

  private static @Nullable ArgumentPlan favouriteOf(List<ArgumentPlan> phase) {
    for (ArgumentPlan plan : phase) {
      if (plan.binding.wanted.stream()
              .noneMatch(
                  type ->
                      Primitives.box(type) == Float.class || Primitives.box(type) == Double.class)
          && phase.stream()
              .allMatch(
                  other -> other == plan || Specificity.beats(plan.binding, other.binding, null))) {
        return plan;
      }
    }
    return null;
  }

  Outcome choose(@Nullable Object[] values, CallRules rules) {
    List<Unconvertible> failures = new ArrayList<>();
    for (int round = 0; round < 2 * stages.size(); round++) {
      boolean lenient = round % 2 == 1;
      int earlier = failures.size();
      List<Outcome> rounding = List.of();
      for (List<ArgumentPlan> phase : stages.get(round / 2)) {
        List<Outcome> exact = new ArrayList<>(2);
        List<Outcome> rounded = new ArrayList<>();
        for (ArgumentPlan plan : phase) {
          Conversions attempt = rules.conversions.attempt(lenient);
          try {
            Outcome outcome = new Outcome(plan, plan.arrange(values, attempt));
            if (plan == favourite && !attempt.hasRounded()) {
              return outcome;
            }
            (attempt.hasRounded() ? rounded : exact).add(outcome);
          } catch (Unconvertible e) {
            failures.add(e);
          }
        }
        if (!exact.isEmpty()) {
          return best(exact, values);
        }
        rounding = rounding.isEmpty() ? rounded : rounding;
      }
      if (!rounding.isEmpty()) {
        return best(rounding, values);
      } else if (!lenient) {
        failures.subList(earlier, failures.size()).clear(); // The lenient try has the last word.
      }
    }
    throw Mismatches.unconvertible(subject, failures);
  }

  private Outcome best(List<Outcome> outcomes, @Nullable Object[] values) {
    if (outcomes.size() == 1) {
      return outcomes.get(0);
    }
    List<Binding> bindings = new ArrayList<>();
    outcomes.forEach(outcome -> bindings.add(outcome.plan().binding));
    List<Binding> best = Specificity.best(bindings, values);
    Binding winner = best.get(0);
    if (best.size() > 1) {
      winner =
          best.stream()
              .filter(binding -> binding.candidate.preferred)
              .findFirst()
              .orElseThrow(() -> Mismatches.ambiguous(subject, CallShape.of(values, names), best));
    }
    return outcomes.get(bindings.indexOf(winner));
  }
}
