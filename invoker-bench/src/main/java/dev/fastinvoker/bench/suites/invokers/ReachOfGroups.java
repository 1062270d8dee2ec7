package dev.fastinvoker.bench.suites.invokers;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.bench.suites.common.Defaults;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** Groups of members that ReflectASM cannot reach. */
@OperationsPerInvocation(Defaults.CALLS)
public class ReachOfGroups extends Calls {
  @Param({"1x16-private", "4x16-other-loader"})
  public String site;

  private Invoker[] singles;

  @Setup
  public void setUp() throws Throwable {
    prepare(site);
    singles = group();
  }

  @Benchmark
  public void single(Blackhole sink) {
    callAll(singles, sink);
  }
}
