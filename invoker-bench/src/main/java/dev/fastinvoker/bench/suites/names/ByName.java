package dev.fastinvoker.bench.suites.names;

import com.esotericsoftware.reflectasm.MethodAccess;
import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.targets.Methods32;
import dev.fastinvoker.dispatch.Dispatcher;
import java.util.Arrays;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** Calls by name, across a class of 32 methods. */
@OperationsPerInvocation(32)
public class ByName extends Defaults {
  private final String[] names = new String[32];
  private Object receiver = new Methods32();
  private Object[] args = {1, "b"};
  private Dispatcher dispatcher = Dispatcher.create();
  private MethodAccess access = MethodAccess.get(Methods32.class);

  @Setup
  public void setUp() throws ReflectiveOperationException {
    Arrays.setAll(names, i -> "m" + i);
    for (String name : names) {
      requireSame(
          dispatcher.call(receiver, name, args),
          access.invoke(receiver, name, args),
          MethodUtils.invokeMethod(receiver, name, args));
    }
  }

  @Benchmark
  public void ours(Blackhole sink) {
    for (String name : names) {
      sink.consume(dispatcher.call(receiver, name, args));
    }
  }

  @Benchmark
  public void reflectAsm(Blackhole sink) {
    for (String name : names) {
      sink.consume(access.invoke(receiver, name, args));
    }
  }

  @Benchmark
  public void methodUtils(Blackhole sink) throws ReflectiveOperationException {
    for (String name : names) {
      sink.consume(MethodUtils.invokeMethod(receiver, name, args));
    }
  }
}
