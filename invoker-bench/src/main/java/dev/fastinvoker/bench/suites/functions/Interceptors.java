package dev.fastinvoker.bench.suites.functions;

import dev.fastinvoker.bench.suites.common.Peers;
import dev.fastinvoker.proxy.Interceptor;
import dev.fastinvoker.proxy.Proxies;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A facade with an interceptor that counts, beside a JDK proxy that counts and uses reflection. */
public class Interceptors extends Interfaces {
  /** In the polluted case, the interceptor and the handler serve four interfaces. */
  @Param({"interceptor", "interceptor-polluted"})
  public String task;

  private Service facade;
  private Service proxy;
  private int calls;

  @Setup
  public void setUp() throws NoSuchMethodException {
    Interceptor counting =
        call -> {
          calls++;
          return call.proceed();
        };
    facade = Proxies.facade(Service.class, target, counting);
    proxy = proxy(Service.class, target, method());
    if (task.endsWith("polluted")) {
      pollute(counting, IntSupplier.class, () -> 1, IntSupplier::getAsInt);
      pollute(counting, BooleanSupplier.class, () -> true, BooleanSupplier::getAsBoolean);
      pollute(counting, IntUnaryOperator.class, a -> a, f -> f.applyAsInt(1));
    }
    calls = 0;
    requireAgreement(facade, proxy);
    requireSame(2, calls);
  }

  private <I> I proxy(Class<I> type, Object behind, Method method) {
    return type.cast(
        Proxy.newProxyInstance(
            Service.class.getClassLoader(),
            new Class<?>[] {type},
            (self, called, args) -> {
              calls++;
              return method.invoke(behind, args);
            }));
  }

  private <I> void pollute(Interceptor counting, Class<I> type, I behind, Function<I, Object> use)
      throws NoSuchMethodException {
    Method method =
        Stream.of(type.getMethods())
            .filter(m -> Modifier.isAbstract(m.getModifiers()))
            .findFirst()
            .orElseThrow();
    I generated = Proxies.facade(type, behind, counting);
    I reflective = proxy(type, behind, Peers.accessible(method));
    for (int i = 0; i < 20_000; i++) {
      requireSame(use.apply(generated), use.apply(reflective));
    }
  }

  @Benchmark
  public int ours() {
    return facade.m0(number, text);
  }

  @Benchmark
  public int jdkProxy() {
    return proxy.m0(number, text);
  }
}
