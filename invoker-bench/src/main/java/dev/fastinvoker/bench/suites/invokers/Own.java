package dev.fastinvoker.bench.suites.invokers;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.suites.common.Peers;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The method that the user named on the command line. */
public class Own extends Defaults {
  private @Nullable Object receiver;
  private @Nullable Object[] args;
  private Invoker invoker;
  private Method method;
  private MethodHandle handle;

  @Setup
  public void setUp() throws Throwable {
    UserCall.Description text = UserCall.Description.ofThisFork();
    UserCall call = new UserCall(text);
    receiver = call.receiver;
    args = call.args;
    method = call.method;
    method.trySetAccessible();
    invoker = Invokers.of(method);
    handle = Peers.spreading(method);
    // A method with state, or with results that have no equals, cannot show a disagreement.
    Object before = reflection();
    Object byOurs = ours();
    Object byHandle = handle();
    if (Objects.deepEquals(call.result, before)
        && Objects.deepEquals(before, reflection())
        && Objects.deepEquals(before, reflection())) {
      requireSame(before, byOurs, byHandle);
    }
  }

  @Benchmark
  public @Nullable Object ours() {
    return invoker.invoke(receiver, args);
  }

  @Benchmark
  public @Nullable Object reflection() throws ReflectiveOperationException {
    return method.invoke(receiver, args);
  }

  @Benchmark
  public @Nullable Object handle() throws Throwable {
    return (Object) handle.invokeExact(receiver, args);
  }
}
