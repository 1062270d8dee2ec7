package dev.fastinvoker.bench.suites.common;

import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bench.targets.Whole;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Four types of 10 properties, which a benchmark takes in turn as a framework would. */
public final class Items {
  public static final int TYPES = 4;

  private Items() {}

  public static Object[] values() {
    return new Object[] {
      true,
      125_000L,
      "London",
      400,
      LocalDate.of(2024, 1, 31),
      4711,
      "bolt",
      new BigDecimal("19.99"),
      "shipped",
      2.5
    };
  }

  @SuppressWarnings("unchecked") // The benchmarks hold all objects as Object.
  public static Class<Object> type(String name) throws ClassNotFoundException {
    return (Class<Object>) Class.forName(Whole.class.getPackageName() + "." + name);
  }

  /** Takes a case's name, which ends in beans, records or fields. */
  public static Class<Object> type(String task, int number) throws ClassNotFoundException {
    return type((task.endsWith("records") ? "ItemRecord" : "Item") + number);
  }

  public static Whole byHand(String task, int number) throws ReflectiveOperationException {
    String nested =
        task.endsWith("records")
            ? "$Components"
            : task.endsWith("fields") ? "$Fields" : "$Properties";
    return (Whole) type(type(task, number).getSimpleName() + nested).getConstructor().newInstance();
  }

  public static BeanAccessor<Object>[] accessors(String task) throws ClassNotFoundException {
    @SuppressWarnings("unchecked") // Each is made for the objects at its index.
    BeanAccessor<Object>[] accessors = (BeanAccessor<Object>[]) new BeanAccessor<?>[TYPES];
    for (int i = 0; i < TYPES; i++) {
      accessors[i] =
          task.endsWith("fields")
              ? BeanAccessor.ofFields(type(task, i))
              : BeanAccessor.of(type(task, i));
    }
    return accessors;
  }

  /** Stops a benchmark unless each object has the right values, by plain reflection. */
  public static void requireValues(Object... items) throws IllegalAccessException {
    for (Object item : items) {
      List<Object> found = new ArrayList<>();
      for (Field field : item.getClass().getDeclaredFields()) {
        field.setAccessible(true);
        found.add(field.get(item));
      }
      Defaults.requireSame(List.of(values()), found);
    }
  }
}
