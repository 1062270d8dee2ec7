package dev.fastinvoker.bench.suites.invokers;

import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Threads;

/** Two threads that call the same sixteen targets. */
@Threads(2)
public class TwoThreads extends PublicCalls {
  @Setup
  public void setUp() throws Throwable {
    prepareWithReflectAsm("16");
  }
}
