package dev.fastinvoker.bench.suites.invokers;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.suites.common.Peers;
import dev.fastinvoker.bench.targets.Adapter;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.infra.Blackhole;

/** One call site that runs through a sequence of targets, by each means. */
@OperationsPerInvocation(Defaults.CALLS)
public abstract class Calls extends Defaults {
  final Object[] receivers = new Object[CALLS];
  final Method[] methods = new Method[CALLS];
  final Invoker[] invokers = new Invoker[CALLS];

  /** Read anew for each call, so that the JIT compiler cannot lift their checks out of the loop. */
  final Object[][] arguments = new Object[CALLS][];

  private final Adapter[] adapters = new Adapter[CALLS];
  private final MethodHandle[] handles = new MethodHandle[CALLS];

  /** Makes our invokers. A fork takes one way, since {@code lazy} reuses what {@code of} made. */
  Function<Method, Invoker> factory = Invokers::of;

  final void prepare(String name) throws Throwable {
    if (name.contains("polluted")) {
      pollute();
    }
    Site site = Site.named(name);
    Object[] args = site.args;
    Arrays.fill(arguments, args);
    int count = site.calls.size();
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < CALLS; i++) {
      order.add(i);
    }
    if (name.contains("shuffled")) {
      Collections.shuffle(order, new Random(1));
    }
    for (int t = 0; t < count; t++) {
      Site.Call call = site.calls.get(t);
      Invoker invoker = factory.apply(call.method());
      Method method = Peers.accessible(call.method());
      MethodHandle handle = Peers.spreading(method);
      requireSame(
          call.adapter().call(call.receiver(), args),
          invoker.invoke(call.receiver(), args),
          method.invoke(call.receiver(), args),
          (Object) handle.invokeExact(call.receiver(), args));
      for (int i = t; i < CALLS; i += count) {
        int slot = order.get(i);
        receivers[slot] = call.receiver();
        adapters[slot] = call.adapter();
        invokers[slot] = invoker;
        methods[slot] = method;
        handles[slot] = handle;
      }
    }
  }

  /** Makes other calls by every means first, as an application does; ours widen and fail too. */
  private static void pollute() throws Throwable {
    for (String name :
        List.of(
            "0-arguments", "4-primitives", "4-references", "8-arguments", "static", "16-private")) {
      Site site = Site.named(name);
      for (Site.Call call : site.calls) {
        Method method = Peers.accessible(call.method());
        MethodHandle handle = Peers.spreading(method);
        Invoker invoker = Invokers.of(method);
        for (int i = 0; i < 20_000 / site.calls.size(); i++) {
          requireSame(
              method.invoke(call.receiver(), site.args),
              (Object) handle.invokeExact(call.receiver(), site.args),
              invoker.invoke(call.receiver(), site.args));
          requireSame(3, Invokers.of(Math.class, "abs", int.class).invoke(null, (byte) 3));
        }
        try {
          invoker.invoke(call.receiver(), new Object[9]);
        } catch (InvalidCallException expected) {
          // The error path is now part of the profile.
        }
      }
    }
  }

  /** Replaces our invokers by one group of them, and returns the single ones. */
  final Invoker[] group() {
    Invoker[] singles = invokers.clone();
    Invokers.ofAll(List.of(methods)).toArray(invokers);
    for (int i = 0; i < CALLS; i++) {
      requireSame(
          singles[i].invoke(receivers[i], arguments[i]),
          invokers[i].invoke(receivers[i], arguments[i]));
    }
    return singles;
  }

  final void callAll(Invoker[] sequence, Blackhole sink) {
    for (int i = 0; i < CALLS; i++) {
      sink.consume(sequence[i].invoke(receivers[i], arguments[i]));
    }
  }

  @Benchmark
  public void ours(Blackhole sink) {
    for (int i = 0; i < CALLS; i++) {
      sink.consume(invokers[i].invoke(receivers[i], arguments[i]));
    }
  }

  @Benchmark
  public void adapter(Blackhole sink) {
    for (int i = 0; i < CALLS; i++) {
      sink.consume(adapters[i].call(receivers[i], arguments[i]));
    }
  }

  @Benchmark
  public void reflection(Blackhole sink) throws ReflectiveOperationException {
    for (int i = 0; i < CALLS; i++) {
      sink.consume(methods[i].invoke(receivers[i], arguments[i]));
    }
  }

  @Benchmark
  public void handle(Blackhole sink) throws Throwable {
    for (int i = 0; i < CALLS; i++) {
      sink.consume((Object) handles[i].invokeExact(receivers[i], arguments[i]));
    }
  }
}
