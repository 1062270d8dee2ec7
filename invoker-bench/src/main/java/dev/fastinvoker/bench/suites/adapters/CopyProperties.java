package dev.fastinvoker.bench.suites.adapters;

import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bench.suites.common.InTurn;
import dev.fastinvoker.bench.suites.common.Items;
import dev.fastinvoker.bench.targets.Tape;
import dev.fastinvoker.spring.InvokerBeanUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.springframework.beans.BeanUtils;

/** Spring's {@code copyProperties} and ours, which both find the types anew on each call. */
@OperationsPerInvocation(Items.TYPES)
public class CopyProperties extends InTurn {
  @Param({"copyProperties", "copyProperties-ignoring"})
  public String task;

  private Work fast;
  private Work stock;

  @Setup
  public void setUp() throws Exception {
    Object[] beans = new Object[Items.TYPES];
    Object[] views = new Object[Items.TYPES];
    String[] ignored = task.endsWith("ignoring") ? new String[] {"id", "status"} : new String[0];
    fast =
        i -> {
          InvokerBeanUtils.copyProperties(beans[i], views[i], ignored);
          return views[i];
        };
    stock =
        i -> {
          BeanUtils.copyProperties(beans[i], views[i], ignored);
          return views[i];
        };
    for (int i = 0; i < Items.TYPES; i++) {
      beans[i] = Items.byHand("beans", i).create(Items.values());
      BeanAccessor<Object> view = BeanAccessor.of(Items.type("ItemView" + i));
      views[i] = view.create(new Tape());
      Object expected = view.read(stock.on(i));
      views[i] = view.create(new Tape());
      requireSame(expected, (Object) view.read(fast.on(i)));
    }
  }

  @Benchmark
  public void ours(Blackhole sink) throws Exception {
    run(fast, sink);
  }

  @Benchmark
  public void spring(Blackhole sink) throws Exception {
    run(stock, sink);
  }
}
