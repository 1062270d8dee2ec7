package dev.fastinvoker.bench.suites.names;

import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.suites.common.Peers;
import dev.fastinvoker.bench.targets.Public0;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.dispatch.Selector;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A warm selector, beside {@code Method.invoke} on a method that was found beforehand. */
public class Selectors extends Defaults {
  private Object receiver = new Public0();
  private Object[] args = {1, "b"};
  private Selector selector = Dispatcher.create().selector("m7");
  private Method method;

  @Setup
  public void setUp() throws ReflectiveOperationException {
    method = Peers.accessible(Public0.class.getMethod("m7", int.class, String.class));
    requireSame(reflection(), ours());
  }

  @Benchmark
  public @Nullable Object ours() {
    return selector.call(receiver, args);
  }

  @Benchmark
  public Object reflection() throws ReflectiveOperationException {
    return method.invoke(receiver, args);
  }
}
