package dev.fastinvoker.bench.suites.functions;

import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.targets.Public0;
import dev.fastinvoker.bench.targets.Public1;
import dev.fastinvoker.proxy.Interceptor;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.aopalliance.intercept.MethodInterceptor;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** A class with one interceptor that counts and proceeds: a call, and a new instance. */
public class Subclasses extends Defaults {
  private static final class Written extends Public0 {
    @Override
    public int m0(int a, String b) {
      Subclassing.calls++;
      return super.m0(a, b);
    }
  }

  /** In the polluted case, three other interceptors have served another class before. */
  @Param({"subclass-call", "subclass-call-polluted", "subclass-create"})
  public String task;

  private Callable<Public0> maker;
  private Public0 instance;
  private boolean creates;
  private int number = 1000;
  private String text = "b";

  @Setup
  public void setUp(BenchmarkParams params) throws Exception {
    String means = params.getBenchmark().replaceAll(".*\\.", "");
    if (task.endsWith("polluted")) {
      pollute(means);
    }
    maker = means.equals("byHand") ? Written::new : Subclassing.maker(means, Public0.class);
    instance = maker.call();
    creates = task.endsWith("create");
    Subclassing.calls = 0;
    requireSame(new Public0().m0(number, text), instance.m0(number, text));
    requireSame(1, Subclassing.calls);
  }

  private void pollute(String means) throws Exception {
    List<Interceptor> ours =
        List.of(call -> call.proceed(), call -> call.proceed(), call -> call.proceed());
    List<MethodInterceptor> theirs =
        List.of(call -> call.proceed(), call -> call.proceed(), call -> call.proceed());
    List<org.springframework.cglib.proxy.MethodInterceptor> bare =
        List.of(
            (self, method, args, body) -> body.invokeSuper(self, args),
            (self, method, args, body) -> body.invokeSuper(self, args),
            (self, method, args, body) -> body.invokeSuper(self, args));
    List<Public1> others = new ArrayList<>();
    for (int i = 0; i < ours.size(); i++) {
      others.add(
          switch (means) {
            case "ours" -> Subclassing.ours(Public1.class, ours.get(i)).call();
            case "cglib" -> Subclassing.cglib(Public1.class, bare.get(i)).call();
            case "spring" -> Subclassing.spring(Public1.class, theirs.get(i)).call();
            case "guice" -> Subclassing.guice(Public1.class, theirs.get(i)).call();
            default -> Subclassing.maker("byteBuddy", Public1.class).call();
          });
    }
    for (int i = 0; i < 60_000; i++) {
      Public1 other = others.get(i % others.size());
      requireSame(other.m0(i, text) + other.m1(i, text), other.m1(i, text) + other.m0(i, text));
    }
  }

  private Object run() throws Exception {
    return creates ? maker.call() : (Object) instance.m0(number, text);
  }

  @Benchmark
  public Object ours() throws Exception {
    return run();
  }

  @Benchmark
  public Object byHand() throws Exception {
    return run();
  }

  @Benchmark
  public Object cglib() throws Exception {
    return run();
  }

  @Benchmark
  public Object spring() throws Exception {
    return run();
  }

  @Benchmark
  public Object guice() throws Exception {
    return run();
  }

  @Benchmark
  public Object byteBuddy() throws Exception {
    return run();
  }
}
