package dev.fastinvoker.bench.suites.functions;

import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.targets.Public0;
import dev.fastinvoker.function.Functions;
import java.util.function.IntUnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A typed function with its receiver and one argument fixed, beside a lambda. */
public class Partials extends Interfaces {
  private IntUnaryOperator function;
  private IntUnaryOperator written;

  @Setup
  public void setUp() throws NoSuchMethodException {
    Public0 receiver = target;
    String fixed = text;
    function =
        Functions.bound(
            IntUnaryOperator.class,
            Functions.withArgument(Invokers.of(method()), 1, fixed),
            receiver);
    written = a -> receiver.m0(a, fixed);
    requireSame(lambda(), ours());
  }

  @Benchmark
  public int ours() {
    return function.applyAsInt(number);
  }

  @Benchmark
  public int lambda() {
    return written.applyAsInt(number);
  }
}
