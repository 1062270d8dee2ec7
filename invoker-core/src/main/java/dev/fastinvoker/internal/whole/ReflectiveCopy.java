package dev.fastinvoker.internal.whole;

import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.layout.CopyPlan;
import dev.fastinvoker.internal.support.Failures;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What a generated copier does, through single invokers. It also words each refused call. */
public final class ReflectiveCopy {
  private final CopyPlan plan;
  private final ReflectiveProperties source;
  private final ReflectiveProperties target;

  public ReflectiveCopy(CopyPlan plan) {
    this.plan = plan;
    this.source = new ReflectiveProperties(plan.from());
    this.target = new ReflectiveProperties(plan.to());
  }

  public Object copy(Object from) {
    ReflectiveProperties.refuse(plan.refusalToCreate());
    source.check(from, false);
    @Nullable Object[] values = read(from, true);
    Object made = target.construct(values);
    write(from, made, values, true);
    return made;
  }

  public void copyInto(Object from, Object to) {
    checkBoth(from, to);
    write(from, to, read(from, false), false);
  }

  public void copyInto(
      Object from, Object to, BiFunction<String, Exception, ? extends RuntimeException> report) {
    checkBoth(from, to);
    for (int i = 0; i < plan.count(); i++) {
      try {
        Object value = source.get(from, i);
        if (!skips(value, i, false)) {
          target.set(
              to, i, ValueChecks.fitting(value, plan.to().slots().get(i).writeClass(), i), true);
        }
      } catch (Throwable failure) {
        throw Failures.rethrow(ValueChecks.reported(failure, target.checks, i, report));
      }
    }
  }

  private void checkBoth(Object from, Object to) {
    ReflectiveProperties.refuse(plan.refusalToWrite());
    source.check(from, false);
    target.check(to, true);
  }

  private boolean skips(@Nullable Object value, int index, boolean creating) {
    return value == null && plan.skipsNulls() && plan.isSet(index, creating);
  }

  private @Nullable Object[] read(Object from, boolean creating) {
    @Nullable Object[] values = new Object[plan.count()];
    for (int i = 0; i < values.length; i++) {
      if (plan.isReadFirst(i, creating)) {
        Object value = source.get(from, i);
        values[i] = skips(value, i, creating) ? null : target.checks.check(i, value);
      }
    }
    return values;
  }

  private void write(Object from, Object to, @Nullable Object[] values, boolean creating) {
    for (int i = 0; i < values.length; i++) {
      Object value = plan.isReadFirst(i, creating) ? values[i] : source.get(from, i);
      if (plan.isSet(i, creating) && !skips(value, i, creating)) {
        target.set(to, i, value, true);
      }
    }
  }
}
