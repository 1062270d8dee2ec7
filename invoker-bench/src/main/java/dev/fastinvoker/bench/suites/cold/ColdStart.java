package dev.fastinvoker.bench.suites.cold;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.suites.common.Peers;
import dev.fastinvoker.bench.targets.Methods10000;
import dev.fastinvoker.bench.targets.Public0;
import java.lang.invoke.MethodHandle;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.reflect.Method;
import java.util.List;

/**
 * Measures start-up in a JVM that does nothing else. It is a plain program because a JMH fork has
 * already warmed up method handles, and it has no lambda or stream for the same reason.
 */
public final class ColdStart {
  /** The competitors that {@link #main} takes. */
  public static final List<String> MEANS = List.of("ours", "lazy", "handle", "reflection");

  /** The name of a case, without its number of members. */
  public static final String NEXT = "each of the next ";

  private static final Object[] ARGS = {1, "b"};

  /** What has been made stays reachable, so that its metaspace stays in use. */
  private static final Object[] KEPT = new Object[10_001];

  private ColdStart() {}

  /** Prints lines of a case, a unit and a figure for one competitor. */
  public static void main(String[] args) throws Throwable {
    String means = args[0];
    Public0 receiver = new Public0();
    Method method = Public0.class.getMethod("m0", int.class, String.class);
    long start = System.nanoTime();
    Object first = makeAndCall(means, method, receiver, receiver.m0(1, "b"));
    print("first", "ms", (System.nanoTime() - start) / 1e6);

    Methods10000 many = new Methods10000();
    Method[] methods = Methods10000.class.getDeclaredMethods();
    int[] results = new int[methods.length];
    for (int i = 0; i < methods.length; i++) {
      results[i] = (2 + Integer.parseInt(methods[i].getName().substring(1))) & 127;
    }
    KEPT[0] = first;
    long metaspace = metaspace();
    long elapsed = 0;
    for (int i = 1; i < methods.length; i++) {
      start = System.nanoTime();
      KEPT[i] = makeAndCall(means, methods[i], many, results[i]);
      elapsed += System.nanoTime() - start;
      if (i == 1_000 || i == 10_000) {
        long used = metaspace() - metaspace;
        print(NEXT + i, "us", elapsed / 1e3 / i);
        print("metaspace, each of " + i, "B", (double) used / i);
      }
    }
  }

  static Object makeAndCall(String means, Method method, Object receiver, int expected)
      throws Throwable {
    Object made;
    Object result;
    if (means.equals("handle")) {
      MethodHandle handle = Peers.spreading(method);
      result = (Object) handle.invokeExact(receiver, ARGS);
      made = handle;
    } else if (means.equals("reflection")) {
      result = method.invoke(receiver, ARGS);
      made = method;
    } else {
      Invoker invoker = means.equals("lazy") ? Invokers.lazy(method) : Invokers.of(method);
      result = invoker.invoke(receiver, ARGS);
      made = invoker;
    }
    if (!Integer.valueOf(expected).equals(result)) {
      throw new IllegalStateException(means + " returned " + result + " for " + method);
    }
    return made;
  }

  /** Returns the bytes of metaspace in use. */
  public static long metaspace() {
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getName().equals("Metaspace")) {
        return pool.getUsage().getUsed();
      }
    }
    throw new IllegalStateException("This JVM has no metaspace to measure");
  }

  static void print(String name, String unit, double figure) {
    System.out.println(name + "\t" + unit + "\t" + figure);
  }
}
