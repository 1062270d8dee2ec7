package dev.fastinvoker.bench.suites.objects;

import dev.fastinvoker.bench.suites.common.Items;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.springframework.cglib.beans.BeanCopier;

/** A bean copied into an existing one, also by the cglib that Spring ships. */
@OperationsPerInvocation(Items.TYPES)
public class Copies extends Copying {
  @Param("copy-into-beans")
  public String task;

  private Work generated;

  @Setup
  public void setUp() throws Exception {
    prepare(task);
    BeanCopier[] copiers = new BeanCopier[Items.TYPES];
    for (int i = 0; i < Items.TYPES; i++) {
      copiers[i] = BeanCopier.create(beans[i].getClass(), views[i].getClass(), false);
      views[i] = views[i].getClass().getConstructor().newInstance();
    }
    generated =
        i -> {
          copiers[i].copy(beans[i], views[i], null);
          return views[i];
        };
    requireValues(generated);
  }

  @Benchmark
  public void cglib(Blackhole sink) throws Exception {
    run(generated, sink);
  }
}
