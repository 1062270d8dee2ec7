package dev.fastinvoker.bench.suites.common;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A whole object's work done as frameworks do it today: in a loop over the members. */
public final class MemberByMember {
  private final Constructor<?> constructor;
  private final Method[] getters;
  private final Method[] setters;
  private final Invoker creator;
  private final Invoker[] readers;
  private final Invoker[] writers;

  public MemberByMember(Class<?> type) throws NoSuchMethodException {
    List<Method> get = new ArrayList<>();
    List<Method> set = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      String name = field.getName();
      String capital = Character.toUpperCase(name.charAt(0)) + name.substring(1);
      get.add(Peers.accessible(type.getMethod(type.isRecord() ? name : "get" + capital)));
      if (!type.isRecord()) {
        set.add(Peers.accessible(type.getMethod("set" + capital, field.getType())));
      }
    }
    constructor = type.getConstructors()[0];
    constructor.setAccessible(true);
    getters = get.toArray(new Method[0]);
    setters = set.toArray(new Method[0]);
    creator = Invokers.of(constructor);
    readers = get.stream().map(Invokers::of).toArray(Invoker[]::new);
    writers = set.stream().map(Invokers::of).toArray(Invoker[]::new);
  }

  public @Nullable Object[] readByReflection(Object bean) throws ReflectiveOperationException {
    @Nullable Object[] values = new Object[getters.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = getters[i].invoke(bean);
    }
    return values;
  }

  public @Nullable Object[] readByInvokers(Object bean) {
    @Nullable Object[] values = new Object[readers.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = readers[i].invoke0(bean);
    }
    return values;
  }

  public Object writeByReflection(Object bean, @Nullable Object[] values)
      throws ReflectiveOperationException {
    for (int i = 0; i < setters.length; i++) {
      setters[i].invoke(bean, values[i]);
    }
    return bean;
  }

  public Object writeByInvokers(Object bean, @Nullable Object[] values) {
    for (int i = 0; i < writers.length; i++) {
      writers[i].invoke1(bean, values[i]);
    }
    return bean;
  }

  public Object createByReflection(@Nullable Object[] values) throws ReflectiveOperationException {
    return setters.length == 0
        ? constructor.newInstance(values)
        : writeByReflection(constructor.newInstance(), values);
  }

  public Object createByInvokers(@Nullable Object[] values) {
    return writers.length == 0
        ? Objects.requireNonNull(creator.invoke(null, values))
        : writeByInvokers(Objects.requireNonNull(creator.invoke0(null)), values);
  }
}
