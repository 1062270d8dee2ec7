package dev.fastinvoker.bench.suites.invokers;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.suites.common.Peers;
import dev.fastinvoker.bench.targets.Public0;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A target known at compile time, held in a {@code static final} field: not our use case. */
public class Constants extends Defaults {
  private static final Invoker INVOKER = Invokers.of(Public0.class, "m0", int.class, String.class);
  private static final Method METHOD = (Method) INVOKER.member();
  private static final MethodHandle HANDLE;

  static {
    try {
      HANDLE = Peers.spreading(Peers.accessible(METHOD));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private Object receiver = new Public0();
  private Object[] args = {1, "b"};

  @Setup
  public void setUp() throws Throwable {
    requireSame(direct(), ours(), reflection(), handle());
  }

  @Benchmark
  public @Nullable Object ours() {
    return INVOKER.invoke(receiver, args);
  }

  @Benchmark
  public Object direct() {
    return ((Public0) receiver).m0((Integer) args[0], (String) args[1]);
  }

  @Benchmark
  public Object reflection() throws ReflectiveOperationException {
    return METHOD.invoke(receiver, args);
  }

  @Benchmark
  public Object handle() throws Throwable {
    return (Object) HANDLE.invokeExact(receiver, args);
  }
}
