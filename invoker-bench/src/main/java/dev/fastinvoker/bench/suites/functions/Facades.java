package dev.fastinvoker.bench.suites.functions;

import dev.fastinvoker.bench.targets.Public0;
import dev.fastinvoker.proxy.Proxies;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A facade, beside a hand-written delegate and a JDK proxy. */
public class Facades extends Interfaces {
  private record Delegate(Public0 target) implements Service {
    @Override
    public int m0(int a, String b) {
      return target.m0(a, b);
    }
  }

  private Service facade;
  private Service written;
  private Service proxy;

  @Setup
  public void setUp() throws NoSuchMethodException {
    Method method = method();
    facade = Proxies.facade(Service.class, target);
    written = new Delegate(target);
    proxy =
        (Service)
            Proxy.newProxyInstance(
                Service.class.getClassLoader(),
                new Class<?>[] {Service.class},
                (self, called, args) -> method.invoke(target, args));
    requireAgreement(facade, written, proxy);
  }

  @Benchmark
  public int ours() {
    return facade.m0(number, text);
  }

  @Benchmark
  public int delegate() {
    return written.m0(number, text);
  }

  @Benchmark
  public int jdkProxy() {
    return proxy.m0(number, text);
  }
}
