package dev.fastinvoker.bench.run;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.bench.suites.common.Peers;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a few calls through generated invokers, and times them on the spot. */
final class Demo {
  private static final int CALLS = 2_000_000;
  private static final int BURSTS = 40;

  private record Order(int id, String article) {}

  private interface Burst {
    long run() throws Throwable;
  }

  // Not constants, as they would not be in a framework.
  private final Object[] args = {40, "ab"};
  private final Method method = Demo.class.getDeclaredMethod("secret", int.class, String.class);
  private final Invoker invoker = Invokers.of(method);
  private final MethodHandle handle;
  private volatile Object receiver = this;

  private Demo() throws ReflectiveOperationException {
    method.setAccessible(true);
    handle = Peers.spreading(method);
  }

  private int secret(int a, String b) {
    return a + b.length();
  }

  static void run() throws Throwable {
    Demo demo = new Demo();
    show(Invokers.of(String.class, "substring", int.class), "fast invoker", 5);
    show(Invokers.of(Math.class, "max", long.class, long.class), null, 3, 4L);
    show(Invokers.of(StringBuilder.class.getConstructor(String.class)), null, "made");
    show(demo.invoker, demo, demo.args);
    try {
      demo.invoker.invoke(demo, "forty", "ab");
    } catch (InvalidCallException e) {
      System.out.println("A bad call: " + e.getMessage());
    }
    Order order = Copier.of(Order.class, Order.class).copy(new Order(7, "bolt"));
    BeanAccessor<Order> orders = BeanAccessor.of(Order.class);
    System.out.println(
        "A whole object, copied and read: "
            + orders.names()
            + " = "
            + Arrays.toString(orders.read(order)));
    demo.race();
  }

  private static void show(Invoker invoker, @Nullable Object receiver, Object... args) {
    System.out.println(
        invoker
            + " with "
            + Arrays.toString(args)
            + " = "
            + invoker.invoke(receiver, args)
            + "  ["
            + invoker.route()
            + "]");
  }

  /** Short bursts in turn, so that noise hits all competitors alike. */
  private void race() throws Throwable {
    Map<String, Burst> competitors = new LinkedHashMap<>();
    competitors.put("generated invoker", this::byInvoker);
    competitors.put("Method.invoke", this::byReflection);
    competitors.put("MethodHandle", this::byHandle);
    Race race = new Race(Suite.OWN, Jdk.current(), "demo");
    for (int burst = -BURSTS / 2; burst < BURSTS; burst++) {
      for (Map.Entry<String, Burst> competitor : competitors.entrySet()) {
        long start = System.nanoTime();
        long sum = competitor.getValue().run();
        long nanos = System.nanoTime() - start;
        if (sum != (long) CALLS * secret(40, "ab")) {
          throw new IllegalStateException(competitor.getKey() + " gave a wrong result");
        } else if (burst >= 0) {
          race.add(competitor.getKey(), (double) nanos / CALLS, "ns");
        }
      }
    }
    System.out.printf(
        "%nThe private method, on JDK %s (median of %d bursts):%n", race.jdk.version(), BURSTS);
    for (String name : competitors.keySet()) {
      System.out.printf(
          Locale.ROOT,
          "  %-18s %6.2f ns a call  %5.2fx%n",
          name,
          race.median(name),
          race.median(name) / race.median("generated invoker"));
    }
  }

  // Each has a loop of its own for the JIT compiler; the volatile read keeps the call in the loop.
  private long byInvoker() {
    long sum = 0;
    for (int i = 0; i < CALLS; i++) {
      sum += (Integer) Objects.requireNonNull(invoker.invoke(receiver, args));
    }
    return sum;
  }

  private long byReflection() throws ReflectiveOperationException {
    long sum = 0;
    for (int i = 0; i < CALLS; i++) {
      sum += (Integer) method.invoke(receiver, args);
    }
    return sum;
  }

  private long byHandle() throws Throwable {
    long sum = 0;
    for (int i = 0; i < CALLS; i++) {
      sum += (Integer) (Object) handle.invokeExact(receiver, args);
    }
    return sum;
  }
}
