package dev.fastinvoker.bench.suites.objects;

import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bench.suites.common.InTurn;
import dev.fastinvoker.bench.suites.common.Items;
import dev.fastinvoker.bench.suites.common.MemberByMember;
import dev.fastinvoker.bench.targets.Tape;
import dev.fastinvoker.bench.targets.Whole;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** A whole object to and from an array. */
@OperationsPerInvocation(Items.TYPES)
public class Values extends InTurn {
  @Param({
    "read-beans",
    "read-records",
    "read-fields",
    "write-beans",
    "write-fields",
    "create-beans",
    "create-records"
  })
  public String task;

  private Work accessor;
  private Work written;
  private Work reflective;
  private Work single;

  @Setup
  public void setUp() throws Exception {
    Object[] values = Items.values();
    Object[] beans = new Object[Items.TYPES];
    Whole[] wholes = new Whole[Items.TYPES];
    MemberByMember[] loops = new MemberByMember[Items.TYPES];
    BeanAccessor<Object>[] accessors = Items.accessors(task);
    for (int i = 0; i < Items.TYPES; i++) {
      wholes[i] = Items.byHand(task, i);
      beans[i] = wholes[i].create(values);
      loops[i] = new MemberByMember(beans[i].getClass());
    }
    if (task.startsWith("read")) {
      accessor = i -> accessors[i].read(beans[i]);
      written = i -> wholes[i].read(beans[i]);
      reflective = i -> loops[i].readByReflection(beans[i]);
      single = i -> loops[i].readByInvokers(beans[i]);
    } else if (task.startsWith("write")) {
      accessor =
          i -> {
            accessors[i].write(beans[i], values);
            return beans[i];
          };
      written =
          i -> {
            wholes[i].write(beans[i], values);
            return beans[i];
          };
      reflective = i -> loops[i].writeByReflection(beans[i], values);
      single = i -> loops[i].writeByInvokers(beans[i], values);
    } else {
      accessor = i -> accessors[i].create(values);
      written = i -> wholes[i].create(values);
      reflective = i -> loops[i].createByReflection(values);
      single = i -> loops[i].createByInvokers(values);
    }
    for (Work work : List.of(accessor, written, reflective, single)) {
      for (int i = 0; task.startsWith("write") && i < Items.TYPES; i++) {
        beans[i] = wholes[i].create(new Tape()); // Empty, so that the write must show.
      }
      requireValues(work);
    }
  }

  @Benchmark
  public void ours(Blackhole sink) throws Exception {
    run(accessor, sink);
  }

  @Benchmark
  public void byHand(Blackhole sink) throws Exception {
    run(written, sink);
  }

  @Benchmark
  public void reflection(Blackhole sink) throws Exception {
    run(reflective, sink);
  }

  @Benchmark
  public void invokers(Blackhole sink) throws Exception {
    run(single, sink);
  }
}
