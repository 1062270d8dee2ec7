package dev.fastinvoker.bench.suites.functions;

import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.targets.Public0;
import dev.fastinvoker.function.Functions;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** A bound typed function, beside the JDK's ways to make one. */
public class TypedFunctions extends Interfaces {
  private Service function;
  private Service reference;
  private Service spun;
  private Service proxy;

  @Setup
  public void setUp() throws Throwable {
    Lookup lookup = MethodHandles.lookup();
    MethodHandle handle = lookup.unreflect(method());
    MethodType shape = handle.type().dropParameterTypes(0, 1);
    function = Functions.bound(Service.class, Invokers.of(method()), target);
    reference = target::m0;
    spun =
        (Service)
            LambdaMetafactory.metafactory(
                    lookup,
                    "m0",
                    MethodType.methodType(Service.class, Public0.class),
                    shape,
                    handle,
                    shape)
                .getTarget()
                .invoke(target);
    proxy = MethodHandleProxies.asInterfaceInstance(Service.class, handle.bindTo(target));
    requireAgreement(function, reference, spun, proxy);
  }

  @Benchmark
  public int ours() {
    return function.m0(number, text);
  }

  @Benchmark
  public int methodReference() {
    return reference.m0(number, text);
  }

  @Benchmark
  public int lambdaMetafactory() {
    return spun.m0(number, text);
  }

  @Benchmark
  public int methodHandleProxies() {
    return proxy.m0(number, text);
  }
}
