package dev.fastinvoker.bench.suites.invokers;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.targets.Public0;
import java.lang.reflect.Method;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Finding a cached invoker from another copy of its method, beside finding the method. */
public class CacheHit extends Defaults {
  private Class<?> owner = Public0.class;
  private String name = "m7";
  private Class<?>[] types = {int.class, String.class};
  private Method method;

  @Setup
  public void setUp() throws NoSuchMethodException {
    method = getMethod();
    requireSame(Invokers.of(getMethod()), ours());
    requireSame(getMethod(), ours().member());
  }

  @Benchmark
  public Invoker ours() {
    return Invokers.of(method);
  }

  @Benchmark
  public Method getMethod() throws NoSuchMethodException {
    return owner.getMethod(name, types);
  }
}
