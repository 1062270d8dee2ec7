package dev.fastinvoker.internal.whole;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.ValueSink;
import dev.fastinvoker.bean.ValueSource;
import dev.fastinvoker.internal.invoke.ChainedSetters;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.invoke.Waitlist;
import dev.fastinvoker.internal.layout.Layout;
import dev.fastinvoker.internal.layout.Slot;
import dev.fastinvoker.internal.layout.Use;
import dev.fastinvoker.internal.support.Failures;
import dev.fastinvoker.internal.support.Primitives;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a generated accessor does, through single invokers. It also words each refused call. */
public final class ReflectiveProperties {
  private final Layout layout;
  final ValueChecks checks;
  private final List<Slot> slots;

  /** Each property's getter and setter, and last the constructor. They race harmlessly. */
  private final @Nullable Invoker[] invokers;

  public ReflectiveProperties(Layout layout) {
    this.layout = layout;
    this.slots = layout.slots();
    this.checks = layout.checks();
    this.invokers = new Invoker[2 * slots.size() + 1];
  }

  private Invoker invoker(int position, Use use) {
    Invoker known = invokers[position];
    if (known == null) {
      known = Waitlist.invoker(use.grant());
      invokers[position] = known;
    }
    return known;
  }

  @Nullable Object get(Object bean, int index) {
    return invoker(2 * index, slots.get(index).getter()).invoke0(bean);
  }

  void set(Object bean, int index, @Nullable Object value, boolean copying) {
    Use setter = slots.get(index).setter();
    Object result = invoker(2 * index + 1, setter).invoke1(bean, value);
    if (result != null && layout.watches(index, copying)) {
      ChainedSetters.check(value, result, bean, setter.grant().callee.member());
    }
  }

  /** Calls the constructor with those values that are its parameters, and zero for any other. */
  Object construct(@Nullable Object[] values) {
    List<Class<?>> types = layout.parameterTypes();
    @Nullable Object[] arguments = new Object[types.size()];
    for (int i = 0; i < arguments.length; i++) {
      int index = layout.indexOfParameter(i);
      arguments[i] = index < 0 ? Primitives.zero(types.get(i)) : values[index];
    }
    return Objects.requireNonNull(
        invoker(2 * slots.size(), layout.creator()).invoke(null, arguments));
  }

  static void refuse(@Nullable String reason) {
    if (reason != null) {
      throw new LinkException(reason);
    }
  }

  /** Throws unless all properties of this object can be read, or written. */
  void check(Object bean, boolean writing) {
    refuse(layout.refusal(writing));
    ValueChecks.bean(bean, layout.receiver(writing));
  }

  public @Nullable Object[] read(Object bean) {
    check(bean, false);
    @Nullable Object[] values = new Object[slots.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = get(bean, i);
    }
    return values;
  }

  public void read(Object bean, ValueSink sink) {
    check(bean, false);
    try {
      for (int i = 0; i < slots.size(); i++) {
        TypedValues.put(sink, i, slots.get(i).getter().grant().callee.returnType(), get(bean, i));
      }
    } catch (Exception e) {
      throw Failures.rethrow(e);
    }
  }

  public void write(Object bean, @Nullable Object[] values) {
    check(bean, true);
    checks.checkAll(values);
    for (int i = 0; i < slots.size(); i++) {
      set(bean, i, values[i], false);
    }
  }

  public Object create(@Nullable Object[] values) {
    refuse(layout.refusalToCreate());
    checks.checkAll(values);
    Object made = construct(values);
    if (layout.parameterTypes().isEmpty()) {
      write(made, values);
    }
    return made;
  }

  public Object create(ValueSource source) {
    refuse(layout.refusalToCreate());
    @Nullable Object[] values = new Object[slots.size()];
    if (layout.parameterTypes().isEmpty()) {
      Object made = construct(values);
      fill(made, source);
      return made;
    }
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = source.has(i) ? take(source, i) : Primitives.zero(slots.get(i).writeClass());
      } catch (Exception e) {
        throw Failures.rethrow(ValueChecks.namedAt(e, checks, i));
      }
    }
    return construct(values);
  }

  public void fill(Object bean, ValueSource source) {
    check(bean, true);
    for (int i = 0; i < slots.size(); i++) {
      setIfPresent(bean, source, i);
    }
  }

  public void fillInAnyOrder(Object bean, ValueSource.AnyOrder source) {
    check(bean, true);
    try {
      int index = source.next();
      for (; index >= 0 && index < slots.size(); index = source.next()) {
        setIfPresent(bean, source, index);
      }
      ValueChecks.end(checks, index);
    } catch (Exception e) {
      throw Failures.rethrow(e);
    }
  }

  private void setIfPresent(Object bean, ValueSource source, int index) {
    try {
      if (source.has(index)) {
        set(bean, index, take(source, index), false);
      }
    } catch (Exception e) {
      throw Failures.rethrow(ValueChecks.namedAt(e, checks, index));
    }
  }

  private @Nullable Object take(ValueSource source, int index) throws Exception {
    return checks.check(index, TypedValues.take(source, index, slots.get(index).writeClass()));
  }
}
