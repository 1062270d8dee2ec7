package dev.fastinvoker.bench.suites.invokers;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.suites.common.Defaults;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** {@code invokeWrapped} beside {@code invoke}. */
@OperationsPerInvocation(Defaults.CALLS)
public class Variants extends Defaults {
  @Param({"1", "1-polluted", "16"})
  public String site;

  private final Invoker[] invokers = new Invoker[CALLS];
  private final Object[] receivers = new Object[CALLS];
  private final Object[][] arguments = new Object[CALLS][];

  @Setup
  public void setUp() throws ReflectiveOperationException {
    if (site.endsWith("polluted")) {
      for (Site.Call other : Site.named("16-private").calls) {
        Invoker invoker = Invokers.of(other.method());
        for (int i = 0; i < 2_000; i++) {
          requireSame(
              invoker.invoke(other.receiver(), 1, "b"),
              invoker.invokeWrapped(other.receiver(), 1, "b"));
        }
      }
    }
    Site targets = Site.named(site);
    Arrays.fill(arguments, targets.args);
    int count = targets.calls.size();
    for (int i = 0; i < CALLS; i++) {
      Site.Call call = targets.calls.get(i % count);
      receivers[i] = call.receiver();
      invokers[i] = Invokers.of(call.method());
      requireSame(
          invokers[i].invoke(receivers[i], arguments[i]),
          invokers[i].invokeWrapped(receivers[i], arguments[i]));
    }
  }

  @Benchmark
  public void ours(Blackhole sink) {
    for (int i = 0; i < CALLS; i++) {
      sink.consume(invokers[i].invoke(receivers[i], arguments[i]));
    }
  }

  @Benchmark
  public void invokeWrapped(Blackhole sink) throws InvocationTargetException {
    for (int i = 0; i < CALLS; i++) {
      sink.consume(invokers[i].invokeWrapped(receivers[i], arguments[i]));
    }
  }
}
