package dev.fastinvoker.dispatch;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.ClassCache;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of resolving one combination of argument classes, behind a guard for that
 * combination. It keeps no argument's class alive.
 */
abstract class Link {
  /** For each argument its class, or a weak reference if the link could outlive the class. */
  private final Object[] guards;

  // Copies of the first guards, which save the usual short call a loop and an array.
  private final int count;
  private final @Nullable Object first;
  private final @Nullable Object second;

  final List<String> names;

  private Link(Class<?> holder, Arguments arguments) {
    this.names = arguments.names;
    this.count = arguments.values.length;
    this.guards = new Object[count];
    for (int i = 0; i < count; i++) {
      Class<?> type = Arguments.classOf(arguments.values[i]);
      guards[i] = ClassCache.keepsAlive(holder, type) ? type : new WeakReference<>(type);
    }
    this.first = count > 0 ? guards[0] : null;
    this.second = count > 1 ? guards[1] : null;
  }

  /** Resolves a call among candidates. The link is kept no longer than {@code holder}. */
  static Link resolve(
      String subject,
      List<Candidate> candidates,
      Class<?> holder,
      Arguments arguments,
      Policy policy) {
    CallShape call = arguments.shape();
    List<Binding> applicable = Resolution.applicable(candidates, call, policy.conversions());
    if (!applicable.isEmpty()) {
      Plan plan = new Plan(only(subject, call, applicable), policy);
      boolean asGiven = plan.binding.isOneToOne() && plan.binding.candidate.receiver == null;
      return asGiven
          ? new AsGiven(holder, arguments, plan)
          : new Arranging(holder, arguments, plan);
    }
    List<List<Binding>> phases =
        policy.converts()
            ? Resolution.convertible(candidates, call, policy.conversions())
            : List.of();
    if (phases.isEmpty()) {
      throw Mismatches.noMatch(subject, call, candidates, policy.conversions());
    }
    return new Converting(holder, arguments, subject, phases);
  }

  static Binding only(String subject, CallShape call, List<Binding> applicable) {
    List<Binding> best = applicable.size() == 1 ? applicable : Resolution.mostSpecific(applicable);
    if (best.size() > 1) {
      throw Mismatches.ambiguous(subject, call, best);
    }
    return best.get(0);
  }

  final boolean fits(@Nullable Object[] values) {
    int length = values.length;
    if (length != count
        || (length > 0 && !passes(first, values[0]))
        || (length > 1 && !passes(second, values[1]))) {
      return false;
    }
    for (int i = 2; i < length; i++) {
      if (!passes(guards[i], values[i])) {
        return false;
      }
    }
    return true;
  }

  private static boolean passes(@Nullable Object guard, @Nullable Object value) {
    Class<?> type = Arguments.classOf(value);
    return guard == type || (guard instanceof WeakReference<?> weak && weak.get() == type);
  }

  /** Returns the plan for these values without running it. */
  abstract Plan plan(@Nullable Object[] values, Policy policy);

  abstract @Nullable Object call(
      @Nullable Object receiver, @Nullable Object[] values, Policy policy);

  /** The arguments go to the invoker untouched. */
  static final class AsGiven extends Link {
    final Class<?> owner;
    final Invoker invoker;
    private final Plan plan;

    private AsGiven(Class<?> holder, Arguments arguments, Plan plan) {
      super(holder, arguments);
      this.plan = plan;
      this.owner = holder;
      this.invoker = plan.invoker;
    }

    @Override
    Plan plan(@Nullable Object[] values, Policy policy) {
      return plan;
    }

    @Override
    @Nullable Object call(@Nullable Object receiver, @Nullable Object[] values, Policy policy) {
      return receiver != null ? invoker.invoke(receiver, values) : plan.call(null, values);
    }
  }

  /** The arguments are reordered, packed or completed first. */
  private static final class Arranging extends Link {
    private final Plan plan;
    private final boolean oneToOne;

    Arranging(Class<?> holder, Arguments arguments, Plan plan) {
      super(holder, arguments);
      this.plan = plan;
      this.oneToOne = plan.binding.isOneToOne();
    }

    @Override
    Plan plan(@Nullable Object[] values, Policy policy) {
      return plan;
    }

    @Override
    @Nullable Object call(@Nullable Object receiver, @Nullable Object[] values, Policy policy) {
      return plan.call(
          receiver, oneToOne ? values : Plan.arrange(plan.binding, values, policy.conversions()));
    }
  }

  /** The overload depends on which parameters the values convert to, so each call decides. */
  private static final class Converting extends Link {
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or shared.
    private record Choice(Plan plan, @Nullable Object[] arranged) {}

    private final String subject;
    private final List<List<Binding>> phases;
    private final Map<Binding, Plan> plans = new ConcurrentHashMap<>();

    Converting(Class<?> holder, Arguments arguments, String subject, List<List<Binding>> phases) {
      super(holder, arguments);
      this.subject = subject;
      this.phases = phases;
    }

    @Override
    Plan plan(@Nullable Object[] values, Policy policy) {
      return choose(values, policy).plan();
    }

    @Override
    @Nullable Object call(@Nullable Object receiver, @Nullable Object[] values, Policy policy) {
      Choice choice = choose(values, policy);
      return choice.plan().call(receiver, choice.arranged());
    }

    private Choice choose(@Nullable Object[] values, Policy policy) {
      List<InvalidCallException> failures = new ArrayList<>();
      for (List<Binding> phase : phases) {
        List<Binding> applicable = new ArrayList<>();
        List<@Nullable Object[]> results = new ArrayList<>();
        for (Binding binding : phase) {
          try {
            results.add(Plan.arrange(binding, values, policy.conversions()));
            applicable.add(binding);
          } catch (InvalidCallException e) {
            failures.add(e);
          }
        }
        if (!applicable.isEmpty()) {
          Binding best =
              applicable.size() == 1
                  ? applicable.get(0)
                  : only(subject, Arguments.shapeOf(values, names), applicable);
          Plan plan = plans.get(best);
          if (plan == null) {
            plan = new Plan(best, policy);
            plans.put(best, plan);
          }
          return new Choice(plan, results.get(applicable.indexOf(best)));
        }
      }
      throw Mismatches.unconvertible(subject, failures);
    }
  }
}
