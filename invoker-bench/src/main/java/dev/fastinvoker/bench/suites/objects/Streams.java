package dev.fastinvoker.bench.suites.objects;

import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bench.suites.common.InTurn;
import dev.fastinvoker.bench.suites.common.Items;
import dev.fastinvoker.bench.targets.Tape;
import dev.fastinvoker.bench.targets.Whole;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** A whole object to a sink and from a source, beside code that calls the same tape directly. */
@OperationsPerInvocation(Items.TYPES)
public class Streams extends InTurn {
  @Param({"sink-beans", "source-beans", "source-new-records"})
  public String task;

  private Work accessor;
  private Work written;

  @Setup
  public void setUp() throws Exception {
    Tape tape = new Tape();
    Object[] beans = new Object[Items.TYPES];
    Whole[] wholes = new Whole[Items.TYPES];
    BeanAccessor<Object>[] accessors = Items.accessors(task);
    for (int i = 0; i < Items.TYPES; i++) {
      wholes[i] = Items.byHand(task, i);
      beans[i] = wholes[i].create(tape);
    }
    for (int i = 0; i < Items.TYPES; i++) {
      Object full = wholes[i].create(Items.values());
      accessors[i].read(full, tape);
      Items.requireValues(wholes[i].create(tape));
      beans[i] = task.startsWith("sink") ? full : beans[i];
    }
    if (task.startsWith("sink")) {
      accessor =
          i -> {
            accessors[i].read(beans[i], tape);
            return beans[i];
          };
      written =
          i -> {
            wholes[i].read(beans[i], tape);
            return beans[i];
          };
    } else if (task.contains("new")) {
      accessor = i -> accessors[i].create(tape);
      written = i -> wholes[i].create(tape);
    } else {
      accessor =
          i -> {
            accessors[i].fill(beans[i], tape);
            return beans[i];
          };
      written =
          i -> {
            wholes[i].fill(beans[i], tape);
            return beans[i];
          };
    }
    requireValues(accessor, written);
  }

  @Benchmark
  public void ours(Blackhole sink) throws Exception {
    run(accessor, sink);
  }

  @Benchmark
  public void byHand(Blackhole sink) throws Exception {
    run(written, sink);
  }
}
