package dev.fastinvoker.bench.suites.invokers;

import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.suites.common.Defaults;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/** {@code int m(int, String)}, with few and with many targets at the site. */
@OperationsPerInvocation(Defaults.CALLS)
public class Targets extends PublicCalls {
  @Param({"1", "1-polluted", "16", "16-shuffled", "1000", "1000-shuffled"})
  public String site;

  @Setup
  public void setUp(BenchmarkParams fork) throws Throwable {
    if (fork.getBenchmark().endsWith(".lazy")) {
      factory = Invokers::lazy;
    }
    prepareWithReflectAsm(site);
  }

  /** The invokers turn hot while the benchmark warms up. */
  @Benchmark
  public void lazy(Blackhole sink) {
    callAll(invokers, sink);
  }
}
