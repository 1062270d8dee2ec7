package dev.fastinvoker.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides once for a call shape what can be decided without the values. Overloads are tried as they
 * are, then with conversion, and then both ways again with provided parameters.
 */
final class Resolver {
  private final String subject;
  private final List<Candidate> candidates;
  private final CallShape call;
  private final Policy policy;

  Resolver(String subject, List<Candidate> candidates, CallShape call, Policy policy) {
    this.subject = subject;
    this.candidates = candidates;
    this.call = call;
    this.policy = policy;
  }

  /** Returns the overload that applies without conversion. */
  Plan withoutConversion() {
    List<Binding> applicable = resolution(List.of()).applicable();
    if (applicable.isEmpty() && !policy.provided().isEmpty()) {
      applicable = resolution(policy.provided()).applicable();
    }
    if (applicable.isEmpty()) {
      throw Mismatches.noMatch(subject, call, candidates, policy);
    }
    return only(applicable);
  }

  /** Returns the outcome, behind a guard that is kept no longer than {@code holder}. */
  ResolvedCall resolve(Class<?> holder, @Nullable Object[] values) {
    List<Binding> applicable = resolution(List.of()).applicable();
    if (!applicable.isEmpty() || !policy.conversions().enabled) {
      return new ResolvedCall(
          holder,
          values,
          call.names(),
          applicable.isEmpty() ? withoutConversion() : only(applicable),
          policy);
    }
    List<List<List<Binding>>> converting =
        new ArrayList<>(List.of(resolution(List.of()).convertible()));
    if (!policy.provided().isEmpty()) {
      applicable = resolution(policy.provided()).applicable();
      converting.add(
          applicable.isEmpty()
              ? resolution(policy.provided()).convertible()
              : List.of(Specificity.best(applicable, null)));
    }
    List<Binding> all = converting.stream().flatMap(List::stream).flatMap(List::stream).toList();
    if (all.isEmpty()) {
      throw Mismatches.noMatch(subject, call, candidates, policy);
    } else if (all.size() == 1) {
      return new ResolvedCall(holder, values, call.names(), only(all), policy);
    }
    List<Choice.Stage> stages = new ArrayList<>();
    for (List<List<Binding>> phases : converting) {
      List<List<Plan>> plans = phases.stream().map(this::mostSpecificFirst).toList();
      if (!plans.isEmpty()) {
        Collections.addAll(stages, new Choice.Stage(plans, false), new Choice.Stage(plans, true));
      }
    }
    return new ResolvedCall(
        holder, values, call.names(), new Choice(subject, call.names(), stages));
  }

  private Resolution resolution(List<Class<?>> provided) {
    return new Resolution(candidates, call, policy.conversions(), provided);
  }

  private List<Plan> mostSpecificFirst(List<Binding> phase) {
    return phase.stream()
        .sorted(
            Comparator.comparingLong(
                b -> phase.stream().filter(a -> Specificity.beats(a, b, null)).count()))
        .map(binding -> new Plan(binding, call, policy, true))
        .toList();
  }

  private Plan only(List<Binding> applicable) {
    List<Binding> best = Specificity.best(applicable, null);
    if (best.size() > 1) {
      throw Mismatches.ambiguous(subject, call, best);
    }
    return new Plan(best.get(0), call, policy, false);
  }
}
