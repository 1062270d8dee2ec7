package dev.fastinvoker.dispatch;

import dev.fastinvoker.Invoker;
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
final class ResolvedCall {
  final Class<?> holder;
  final List<String> names;

  /** Set if the receiver and the arguments go to it untouched. */
  final @Nullable Invoker direct;

  /** Exactly one of these is set. */
  final @Nullable Plan plan;

  private final @Nullable Choice choice;

  /** For each argument its class, or a weak reference if this could outlive the class. */
  private final Object[] guards;

  // Copies of the first guards, which save the usual short call a loop and an array.
  private final int count;
  private final @Nullable Object first;
  private final @Nullable Object second;

  ResolvedCall(
      Class<?> holder, @Nullable Object[] values, List<String> names, Plan plan, Policy policy) {
    this(holder, values, names, plan, plan.invoker(policy), null);
  }

  ResolvedCall(Class<?> holder, @Nullable Object[] values, List<String> names, Choice choice) {
    this(holder, values, names, null, null, choice);
  }

  private ResolvedCall(
      Class<?> holder,
      @Nullable Object[] values,
      List<String> names,
      @Nullable Plan plan,
      @Nullable Invoker invoker,
      @Nullable Choice choice) {
    this.holder = holder;
    this.names = names;
    this.plan = plan;
    this.choice = choice;
    this.direct =
        plan != null && plan.asGiven && plan.binding.candidate.receiver == null ? invoker : null;
    this.count = values.length;
    this.guards = new Object[count];
    for (int i = 0; i < count; i++) {
      Class<?> type = Arguments.classOf(values[i]);
      guards[i] = ClassCache.keepsAlive(holder, type) ? type : new WeakReference<>(type);
    }
    this.first = count > 0 ? guards[0] : null;
    this.second = count > 1 ? guards[1] : null;
  }

  boolean fits(@Nullable Object[] values) {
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

  @Nullable Object call(@Nullable Object receiver, @Nullable Object[] values, Policy policy) {
    return direct != null && receiver != null
        ? direct.invoke(receiver, values)
        : arrangeAndCall(receiver, values, policy);
  }

  private @Nullable Object arrangeAndCall(
      @Nullable Object receiver, @Nullable Object[] values, Policy policy) {
    if (plan != null) {
      return plan.arrangeAndCall(receiver, values, policy);
    }
    Choice.Outcome outcome = Objects.requireNonNull(choice).choose(values, policy);
    return outcome.plan().call(receiver, outcome.arranged(), policy);
  }

  /** Returns the invoker that these values would reach, without calling it. */
  Invoker invoker(@Nullable Object[] values, Policy policy) {
    if (plan != null) {
      plan.arrangeOrRefuse(values, policy);
      return plan.invoker(policy);
    }
    return Objects.requireNonNull(choice).choose(values, policy).plan().invoker(policy);
  }
}
