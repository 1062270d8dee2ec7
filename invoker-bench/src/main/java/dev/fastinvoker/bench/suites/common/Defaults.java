package dev.fastinvoker.bench.suites.common;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Settings that all suites share when JMH runs them on its own. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
// A heap that grows would charge its page faults to whichever competitor allocates first.
@Fork(
    value = 3,
    jvmArgsPrepend = {"-Xms128m", "-Xmx128m", "-XX:+AlwaysPreTouch"})
public abstract class Defaults {
  /** Calls in one invocation of a looping benchmark. */
  public static final int CALLS = 4000;

  /** Stops a benchmark whose competitors do not all give the same result. */
  public static void requireSame(@Nullable Object expected, @Nullable Object... others) {
    for (Object other : others) {
      if (!Objects.deepEquals(expected, other)) {
        throw new IllegalStateException("Competitors disagree: " + expected + " and " + other);
      }
    }
  }
}
