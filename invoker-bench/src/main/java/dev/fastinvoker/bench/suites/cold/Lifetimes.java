package dev.fastinvoker.bench.suites.cold;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.bench.suites.common.Items;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;

/**
 * Measures a member's whole cost, from making its caller to its last call, for members that are
 * called more and more often. It shows where a lazy invoker should generate its class.
 */
public final class Lifetimes {
  private static final int MEMBERS = 64;

  private Lifetimes() {}

  /** Prints lines of a case, a unit and a figure for one of {@link ColdStart#MEANS}. */
  public static void main(String[] args) throws Throwable {
    int firstClass = 0;
    for (int calls : new int[] {30_000, 10, 1_000, 10_000, 100_000}) {
      double micros = live(args[0], firstClass, calls);
      if (firstClass > 0) { // The first members pay for loading and compiling what all share.
        ColdStart.print("a member's life of " + calls + " calls", "us", micros);
      }
      firstClass += MEMBERS / 16;
    }
  }

  private static double live(String means, int firstClass, int calls) throws Throwable {
    Object[] receivers = new Object[MEMBERS];
    Method[] methods = new Method[MEMBERS];
    for (int i = 0; i < MEMBERS; i++) {
      Class<?> type = Items.type("Public" + (firstClass + i / 16));
      receivers[i] = type.getConstructor().newInstance();
      methods[i] = type.getMethod("m" + i % 16, int.class, String.class);
    }
    Object[] made = new Object[MEMBERS];
    Object[] args = {1, "b"};
    long start = System.nanoTime();
    for (int i = 0; i < MEMBERS; i++) {
      made[i] = ColdStart.makeAndCall(means, methods[i], receivers[i], 2 + i % 16);
    }
    for (int call = 1; call < calls; call++) {
      callEach(made, receivers, args);
    }
    return (System.nanoTime() - start) / 1e3 / MEMBERS;
  }

  private static void callEach(Object[] made, Object[] receivers, Object[] args) throws Throwable {
    for (int i = 0; i < MEMBERS; i++) {
      Object result =
          made[i] instanceof Invoker invoker
              ? invoker.invoke(receivers[i], args)
              : made[i] instanceof Method method
                  ? method.invoke(receivers[i], args)
                  : (Object) ((MethodHandle) made[i]).invokeExact(receivers[i], args);
      if (!(result instanceof Integer number) || number != 2 + i % 16) {
        throw new IllegalStateException(made[i] + " returned " + result);
      }
    }
  }
}
