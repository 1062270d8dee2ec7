package dev.fastinvoker.bench.suites.invokers;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.bench.suites.common.Defaults;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** Generated models of classes x methods, where {@code ours} is one group of them all. */
@OperationsPerInvocation(Defaults.CALLS)
public class Groups extends PublicCalls {
  @Param({"1x16", "8x8", "8x8-shuffled", "100x10", "100x10-shuffled"})
  public String site;

  private Invoker[] singles;

  @Setup
  public void setUp() throws Throwable {
    prepareWithReflectAsm(site);
    singles = group();
  }

  @Benchmark
  public void single(Blackhole sink) {
    callAll(singles, sink);
  }
}
