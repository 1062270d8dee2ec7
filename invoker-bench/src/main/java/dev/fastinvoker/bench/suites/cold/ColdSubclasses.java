package dev.fastinvoker.bench.suites.cold;

import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.suites.common.Items;
import dev.fastinvoker.bench.suites.functions.Subclassing;
import java.lang.reflect.Method;

/** Makes an intercepted instance of classes of 16 methods, and calls it once, in a new JVM. */
public final class ColdSubclasses {
  private static final int TYPES = 32;

  private ColdSubclasses() {}

  /** Prints lines of a case, a unit and a figure for one of {@link Subclassing#MEANS}. */
  public static void main(String[] args) throws Exception {
    long later = 0;
    for (int i = 0; i < TYPES; i++) {
      Class<Object> type = Items.type("Public" + i);
      Method method = type.getMethod("m0", int.class, String.class);
      long start = System.nanoTime();
      Defaults.requireSame(2, method.invoke(Subclassing.maker(args[0], type).call(), 1, "b"));
      long nanos = System.nanoTime() - start;
      if (i == 0) {
        ColdStart.print("first subclass", "ms", nanos / 1e6);
      } else {
        later += nanos;
      }
    }
    ColdStart.print("each further subclass", "ms", later / 1e6 / (TYPES - 1));
  }
}
