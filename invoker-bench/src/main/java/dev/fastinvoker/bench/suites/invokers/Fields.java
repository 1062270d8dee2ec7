package dev.fastinvoker.bench.suites.invokers;

import com.esotericsoftware.reflectasm.FieldAccess;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.targets.Adapter;
import dev.fastinvoker.bench.targets.Shapes;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Reading a public {@code int} field as an object. */
public class Fields extends Defaults {
  private Object receiver = new Shapes();
  private Object[] none = {};
  private Invoker invoker;
  private Field field;
  private MethodHandle handle;
  private FieldAccess access;
  private int index;
  private Adapter adapter =
      new Adapter() {
        @Override
        public Object call(Object receiver, Object[] args) {
          return ((Shapes) receiver).value;
        }
      };

  @Setup
  public void setUp() throws Throwable {
    field = Shapes.class.getField("value");
    field.setAccessible(true);
    invoker = Invokers.getter(field);
    handle = MethodHandles.lookup().unreflectGetter(field).asType(MethodType.genericMethodType(1));
    access = FieldAccess.get(Shapes.class);
    index = access.getIndex("value");
    requireSame(adapter(), ours(), reflection(), handle(), reflectAsm());
  }

  @Benchmark
  public @Nullable Object ours() {
    return invoker.invoke0(receiver);
  }

  @Benchmark
  public Object adapter() {
    return adapter.call(receiver, none);
  }

  @Benchmark
  public Object reflection() throws IllegalAccessException {
    return field.get(receiver);
  }

  @Benchmark
  public Object handle() throws Throwable {
    return (Object) handle.invokeExact(receiver);
  }

  @Benchmark
  public Object reflectAsm() {
    return access.get(receiver, index);
  }
}
