package dev.fastinvoker.bench.suites.invokers;

import com.esotericsoftware.reflectasm.MethodAccess;
import dev.fastinvoker.bench.suites.common.Defaults;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.infra.Blackhole;

/** Adds ReflectASM, which reaches public methods only. It gets its fastest form: an index. */
@OperationsPerInvocation(Defaults.CALLS)
public abstract class PublicCalls extends Calls {
  private final MethodAccess[] accesses = new MethodAccess[CALLS];
  private final int[] indexes = new int[CALLS];

  final void prepareWithReflectAsm(String name) throws Throwable {
    prepare(name);
    Map<Class<?>, MethodAccess> byClass = new HashMap<>();
    Set<Method> checked = new HashSet<>();
    for (int i = 0; i < CALLS; i++) {
      accesses[i] = byClass.computeIfAbsent(methods[i].getDeclaringClass(), MethodAccess::get);
      indexes[i] = accesses[i].getIndex(methods[i].getName(), methods[i].getParameterTypes());
      if (checked.add(methods[i])) {
        requireSame(
            invokers[i].invoke(receivers[i], arguments[i]),
            accesses[i].invoke(receivers[i], indexes[i], arguments[i]));
      }
    }
  }

  @Benchmark
  public void reflectAsm(Blackhole sink) {
    for (int i = 0; i < CALLS; i++) {
      sink.consume(accesses[i].invoke(receivers[i], indexes[i], arguments[i]));
    }
  }
}
