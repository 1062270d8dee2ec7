package dev.fastinvoker.bench.suites.functions;

import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.proxy.Interceptor;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * Four methods of three instances, called in turn. An interceptor reads the method's name, finds
 * its annotation, or also reads that annotation's value, and then proceeds.
 */
@OperationsPerInvocation(12)
public class AskingSubclasses extends Defaults {
  /** What the interceptors look for. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Weight {
    int value();
  }

  /** Methods of four shapes. */
  public static class Account {
    private long balance;

    @Weight(2)
    public int m0(int a, String b) {
      return a + b.length();
    }

    @Weight(2)
    public void m1(long amount) {
      balance = amount;
    }

    @Weight(2)
    public long m2() {
      return balance;
    }

    @Weight(2)
    public String m3(String text) {
      return text;
    }
  }

  /** With "-3", each instance has an interceptor of another class, and each method meets all. */
  @Param({
    "reads-name",
    "reads-name-3",
    "finds-annotation-3",
    "reads-annotation",
    "reads-annotation-3"
  })
  public String task;

  private final Account[] accounts = new Account[3];
  private boolean byName;
  private boolean onlyFinds;
  private int noted;
  private int number = 1000;
  private String text = "b";

  private void note(Method method) {
    if (byName) {
      noted += method.getName().length();
    } else if (onlyFinds) {
      noted += method.getAnnotation(Weight.class) != null ? 2 : 0;
    } else {
      noted += method.getAnnotation(Weight.class).value();
    }
  }

  @Setup
  public void setUp(BenchmarkParams params) throws Exception {
    byName = task.contains("name");
    onlyFinds = task.startsWith("finds");
    List<Interceptor> ours =
        List.of(
            call -> {
              note(call.method());
              return call.proceed();
            },
            call -> {
              note(call.method());
              return call.proceed();
            },
            call -> {
              note(call.method());
              return call.proceed();
            });
    List<MethodInterceptor> theirs =
        List.of(
            call -> {
              note(call.getMethod());
              return call.proceed();
            },
            call -> {
              note(call.getMethod());
              return call.proceed();
            },
            call -> {
              note(call.getMethod());
              return call.proceed();
            });
    List<org.springframework.cglib.proxy.MethodInterceptor> bare =
        List.of(
            (self, method, args, body) -> {
              note(method);
              return body.invokeSuper(self, args);
            },
            (self, method, args, body) -> {
              note(method);
              return body.invokeSuper(self, args);
            },
            (self, method, args, body) -> {
              note(method);
              return body.invokeSuper(self, args);
            });
    for (int i = 0; i < accounts.length; i++) {
      int kind = task.endsWith("-3") ? i : 0;
      accounts[i] =
          switch (params.getBenchmark().replaceAll(".*\\.", "")) {
            case "ours" -> Subclassing.ours(Account.class, ours.get(kind)).call();
            case "cglib" -> Subclassing.cglib(Account.class, bare.get(kind)).call();
            case "spring" -> Subclassing.spring(Account.class, theirs.get(kind)).call();
            default -> Subclassing.guice(Account.class, theirs.get(kind)).call();
          };
    }
    requireSame(3 * 2002L, run());
    requireSame(24, noted);
  }

  private long run() {
    long sum = 0;
    for (Account account : accounts) {
      account.m1(number);
      sum += account.m0(number, text) + account.m2() + account.m3(text).length();
    }
    return sum;
  }

  @Benchmark
  public long ours() {
    return run();
  }

  @Benchmark
  public long cglib() {
    return run();
  }

  @Benchmark
  public long spring() {
    return run();
  }

  @Benchmark
  public long guice() {
    return run();
  }
}
