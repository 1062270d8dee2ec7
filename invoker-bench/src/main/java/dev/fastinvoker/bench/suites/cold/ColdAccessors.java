package dev.fastinvoker.bench.suites.cold;

import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.suites.common.Items;
import dev.fastinvoker.bench.suites.common.MemberByMember;
import java.util.List;

/** Makes the means to create and read beans of 10 properties, and uses them once, in a new JVM. */
public final class ColdAccessors {
  /** The competitors that {@link #main} takes: an accessor, or 21 single invokers. */
  public static final List<String> MEANS = List.of("ours", "single");

  private static final int TYPES = 32;

  private ColdAccessors() {}

  /** Prints lines of a case, a unit and a figure for one competitor. */
  public static void main(String[] args) throws Exception {
    Object[] values = Items.values();
    long later = 0;
    for (int i = 0; i < TYPES; i++) {
      Class<Object> type = Items.type("ItemView" + i);
      long start = System.nanoTime();
      Object read = args[0].equals("ours") ? byAccessor(type, values) : byInvokers(type, values);
      long nanos = System.nanoTime() - start;
      Defaults.requireSame(values, read);
      if (i == 0) {
        ColdStart.print("first accessor", "ms", nanos / 1e6);
      } else {
        later += nanos;
      }
    }
    ColdStart.print("each further accessor", "us", later / 1e3 / (TYPES - 1));
  }

  private static Object byAccessor(Class<Object> type, Object[] values) {
    BeanAccessor<Object> accessor = BeanAccessor.of(type);
    return accessor.read(accessor.create(values));
  }

  private static Object byInvokers(Class<Object> type, Object[] values)
      throws NoSuchMethodException {
    MemberByMember members = new MemberByMember(type);
    return members.readByInvokers(members.createByInvokers(values));
  }
}
