package dev.fastinvoker.bench.suites.invokers;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.targets.Adapter;
import dev.fastinvoker.bench.targets.Shapes;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A constructor with two arguments. ReflectASM calls only those with none. */
public class Constructors extends Defaults {
  private Object[] args = {1, "b"};
  private Invoker invoker;
  private Constructor<Shapes> constructor;
  private MethodHandle handle;
  private Adapter adapter =
      new Adapter() {
        @Override
        public Object call(Object receiver, Object[] args) {
          return new Shapes((Integer) args[0], (String) args[1]);
        }
      };

  @Setup
  public void setUp() throws Throwable {
    constructor = Shapes.class.getConstructor(int.class, String.class);
    constructor.setAccessible(true);
    invoker = Invokers.of(constructor);
    handle =
        MethodHandles.lookup()
            .unreflectConstructor(constructor)
            .asType(MethodType.genericMethodType(2))
            .asSpreader(Object[].class, 2);
    requireSame(valueOf(adapter()), valueOf(ours()), valueOf(reflection()), valueOf(handle()));
  }

  private static int valueOf(@Nullable Object made) {
    return ((Shapes) Objects.requireNonNull(made)).value;
  }

  @Benchmark
  public @Nullable Object ours() {
    return invoker.invoke(null, args);
  }

  @Benchmark
  public Object adapter() {
    return adapter.call(this, args);
  }

  @Benchmark
  public Object reflection() throws ReflectiveOperationException {
    return constructor.newInstance(args);
  }

  @Benchmark
  public Object handle() throws Throwable {
    return (Object) handle.invokeExact(args);
  }
}
