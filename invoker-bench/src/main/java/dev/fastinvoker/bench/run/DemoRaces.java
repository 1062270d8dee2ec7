package dev.fastinvoker.bench.run;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.suites.common.Peers;
import dev.fastinvoker.bench.suites.invokers.Site;
import dev.fastinvoker.bench.targets.Adapter;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The demo's two races: one method while others are called elsewhere, and many at one site. */
final class DemoRaces {
  private static final int CALLS = 200_000;
  private static final int BURSTS = 20;
  private static final int MANY = 100;
  private static final String BY_HAND = "hand-written class";

  private interface Burst {
    long run() throws Throwable;
  }

  // None is a constant, as none would be in a framework.
  private final Object[] args;
  private final Object[] receivers;
  private final Adapter[] adapters;
  private final Invoker[] invokers;
  private final Method[] methods;
  private final MethodHandle[] handles;

  /** Each call reads this anew, which keeps the JIT compiler from moving it out of its loop. */
  private volatile int only;

  private DemoRaces(String siteName, Function<Method, Invoker> factory)
      throws ReflectiveOperationException {
    Site site = Site.named(siteName);
    List<Site.Call> calls = site.calls;
    args = site.args;
    receivers = calls.stream().map(Site.Call::receiver).toArray();
    adapters = calls.stream().map(Site.Call::adapter).toArray(Adapter[]::new);
    methods = calls.stream().map(Site.Call::method).toArray(Method[]::new);
    invokers = calls.stream().map(Site.Call::method).map(factory).toArray(Invoker[]::new);
    handles = new MethodHandle[methods.length];
    for (int i = 0; i < methods.length; i++) {
      handles[i] = Peers.spreading(Peers.accessible(methods[i]));
    }
  }

  static void run() throws Throwable {
    System.out.printf(
        "%nOn JDK %s, each the median of %d short bursts:%n", Jdk.current().version(), BURSTS);
    DemoRaces many = new DemoRaces(Integer.toString(MANY), Invokers::lazy);
    String crowd =
        race(
            "Invokers.lazy",
            many::manyByHand,
            many::manyByInvoker,
            many::manyByReflection,
            many::manyByHandle);
    DemoRaces one = new DemoRaces("1-private", Invokers::of);
    String single =
        race("Invokers.of", one::byHand, one::byInvoker, one::byReflection, one::byHandle);
    System.out.printf("%nOne method, while each way also serves others elsewhere%n%s", single);
    System.out.printf("%n%d methods in turn at one call site%n%s", MANY, crowd);
  }

  /** Runs short bursts in turn, so that noise hits all competitors alike. */
  private static String race(String ours, Burst hand, Burst invoker, Burst reflection, Burst handle)
      throws Throwable {
    Map<String, Burst> competitors = new LinkedHashMap<>();
    competitors.put(BY_HAND, hand);
    competitors.put(ours, invoker);
    competitors.put("Method.invoke", reflection);
    competitors.put("MethodHandle", handle);
    Race race = new Race(Suite.OWN, Jdk.current(), "demo");
    long expected = hand.run();
    for (int burst = -2 * BURSTS; burst < BURSTS; burst++) {
      for (Map.Entry<String, Burst> competitor : competitors.entrySet()) {
        long start = System.nanoTime();
        long sum = competitor.getValue().run();
        long nanos = System.nanoTime() - start;
        if (sum != expected) {
          throw new IllegalStateException(competitor.getKey() + " gave a wrong result");
        } else if (burst >= 0) {
          race.add(competitor.getKey(), (double) nanos / CALLS, "ns");
        }
      }
    }
    StringBuilder table = new StringBuilder();
    for (String name : competitors.keySet()) {
      table.append(
          String.format(
              Locale.ROOT,
              "  %-18s %6.2f ns a call  %5.2f times our time%n",
              name,
              race.median(name),
              race.median(name) / race.median(ours)));
    }
    return table.toString();
  }

  // Each way has a call site of its own in each race, since the JIT compiler learns by the site.

  private long byHand() {
    long sum = 0;
    for (int call = 0; call < CALLS; call++) {
      int i = only;
      sum += (Integer) adapters[i].call(receivers[i], args);
    }
    return sum;
  }

  private long byInvoker() {
    long sum = 0;
    for (int call = 0; call < CALLS; call++) {
      int i = only;
      sum += (Integer) Objects.requireNonNull(invokers[i].invoke(receivers[i], args));
    }
    return sum;
  }

  private long byReflection() throws ReflectiveOperationException {
    long sum = 0;
    for (int call = 0; call < CALLS; call++) {
      int i = only;
      sum += (Integer) methods[i].invoke(receivers[i], args);
    }
    return sum;
  }

  private long byHandle() throws Throwable {
    long sum = 0;
    for (int call = 0; call < CALLS; call++) {
      int i = only;
      sum += (Integer) (Object) handles[i].invokeExact(receivers[i], args);
    }
    return sum;
  }

  private long manyByHand() {
    long sum = 0;
    for (int call = 0; call < CALLS; call++) {
      int i = call % MANY;
      sum += (Integer) adapters[i].call(receivers[i], args);
    }
    return sum;
  }

  private long manyByInvoker() {
    long sum = 0;
    for (int call = 0; call < CALLS; call++) {
      int i = call % MANY;
      sum += (Integer) Objects.requireNonNull(invokers[i].invoke(receivers[i], args));
    }
    return sum;
  }

  private long manyByReflection() throws ReflectiveOperationException {
    long sum = 0;
    for (int call = 0; call < CALLS; call++) {
      int i = call % MANY;
      sum += (Integer) methods[i].invoke(receivers[i], args);
    }
    return sum;
  }

  private long manyByHandle() throws Throwable {
    long sum = 0;
    for (int call = 0; call < CALLS; call++) {
      int i = call % MANY;
      sum += (Integer) (Object) handles[i].invokeExact(receivers[i], args);
    }
    return sum;
  }
}
