package dev.fastinvoker.bench.suites.invokers;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** {@code int m(int, String)}, with few and with many targets at the site. */
public class Targets extends PublicCalls {
  @Param({"1", "1-polluted", "16", "16-shuffled", "1000", "1000-shuffled"})
  public String site;

  @Setup
  public void setUp() throws Throwable {
    prepareWithReflectAsm(site);
  }
}
