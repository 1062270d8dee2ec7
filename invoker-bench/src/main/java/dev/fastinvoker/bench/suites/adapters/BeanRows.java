package dev.fastinvoker.bench.suites.adapters;

import dev.fastinvoker.bench.suites.common.Items;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.springframework.jdbc.core.BeanPropertyRowMapper;

/** Rows into beans, for which Spring has a third mapper. */
@OperationsPerInvocation(Items.TYPES)
public class BeanRows extends Rows {
  @Param({"map-1000-beans", "query-100-beans", "query-1-beans"})
  public String task;

  private Work beanProperties;

  @Setup
  public void setUp() throws Exception {
    prepare(task);
    beanProperties = work(BeanPropertyRowMapper::new);
  }

  @Benchmark
  public void beanProperty(Blackhole sink) throws Exception {
    run(beanProperties, sink);
  }
}
