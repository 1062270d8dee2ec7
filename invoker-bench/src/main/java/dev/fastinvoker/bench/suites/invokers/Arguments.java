package dev.fastinvoker.bench.suites.invokers;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One target, with different arguments. */
public class Arguments extends PublicCalls {
  @Param({"0-arguments", "4-primitives", "4-references", "8-arguments", "static"})
  public String site;

  @Setup
  public void setUp() throws Throwable {
    prepareWithReflectAsm(site);
  }
}
