package dev.fastinvoker.bench.suites.invokers;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Targets that are private, in another loader, or in the JDK. */
public class Reach extends Calls {
  @Param({
    "1-private",
    "16-private",
    "1-other-loader",
    "16-other-loader",
    "jdk-public",
    "jdk-iterator"
  })
  public String site;

  @Setup
  public void setUp() throws Throwable {
    prepare(site);
  }
}
