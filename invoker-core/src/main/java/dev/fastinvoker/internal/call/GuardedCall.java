package dev.fastinvoker.internal.call;

import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.overload.CallShape;
import dev.fastinvoker.internal.overload.Candidate;
import dev.fastinvoker.internal.support.ClassCache;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of resolving one combination of argument classes, behind a guard for that
 * combination. It keeps no argument's class alive. It is one class for all outcomes, so that calls
 * which convert do not slow down those which do not.
 */
public final class GuardedCall {
  public final Class<?> holder;
  public final List<String> names;

  /** The member's invoker, if the receiver and the arguments go to it untouched. */
  public final @Nullable BaseInvoker direct;

  /** Exactly one of these is set. */
  private final @Nullable ArgumentPlan plan;

  private final @Nullable ValueContest choice;

  /** For each argument its class, or a weak reference if this could outlive the class. */
  private final Object[] guards;

  // Copies of the first guards, which save the usual short call a loop and an array.
  private final int count;
  private final @Nullable Object first;
  private final @Nullable Object second;

  GuardedCall(
      Class<?> holder,
      @Nullable Object[] values,
      List<String> names,
      ArgumentPlan plan,
      CallRules rules) {
    this(holder, values, names, plan, plan.link(rules), null);
  }

  GuardedCall(Class<?> holder, @Nullable Object[] values, List<String> names, ValueContest choice) {
    this(holder, values, names, null, null, choice);
  }

  private GuardedCall(
      Class<?> holder,
      @Nullable Object[] values,
      List<String> names,
      @Nullable ArgumentPlan plan,
      @Nullable BaseInvoker linked,
      @Nullable ValueContest choice) {
    this.holder = holder;
    this.names = names;
    this.plan = plan;
    this.choice = choice;
    this.direct =
        plan != null && plan.asGiven && plan.binding.candidate.receiver == null ? linked : null;
    this.count = values.length;
    this.guards = new Object[count];
    for (int i = 0; i < count; i++) {
      Class<?> type = CallShape.classOf(values[i]);
      guards[i] = ClassCache.keepsAlive(holder, type) ? type : new WeakReference<>(type);
    }
    this.first = count > 0 ? guards[0] : null;
    this.second = count > 1 ? guards[1] : null;
  }

  public boolean fits(@Nullable Object[] values) {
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
    Class<?> type = CallShape.classOf(value);
    return guard == type || (guard instanceof WeakReference<?> weak && weak.get() == type);
  }

  public @Nullable Object call(
      @Nullable Object receiver, @Nullable Object[] values, CallRules rules) {
    BaseInvoker known = direct;
    return known != null && receiver != null
        ? known.current().invoke(receiver, values)
        : arrangeAndCall(receiver, values, rules);
  }

  private @Nullable Object arrangeAndCall(
      @Nullable Object receiver, @Nullable Object[] values, CallRules rules) {
    if (plan != null) {
      return plan.arrangeAndCall(receiver, values, rules);
    }
    ValueContest.Outcome outcome = Objects.requireNonNull(choice).choose(values, rules);
    return outcome.plan().call(receiver, outcome.arranged(), rules);
  }

  /** Returns the overload that these values would reach, without calling it. */
  public Candidate winner(@Nullable Object[] values, CallRules rules) {
    ArgumentPlan chosen =
        plan != null ? plan : Objects.requireNonNull(choice).choose(values, rules).plan();
    if (plan != null) {
      plan.arrangeOrRefuse(values, rules);
    }
    chosen.link(rules);
    return chosen.binding.candidate;
  }

  /** Returns the overload if it takes the arguments untouched, and else null. */
  public @Nullable Candidate directTarget() {
    return direct != null && plan != null ? plan.binding.candidate : null;
  }
}
