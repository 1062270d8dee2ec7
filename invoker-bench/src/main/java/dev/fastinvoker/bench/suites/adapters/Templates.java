package dev.fastinvoker.bench.suites.adapters;

import dev.fastinvoker.bench.suites.common.InTurn;
import dev.fastinvoker.bench.suites.common.Items;
import dev.fastinvoker.spring.InvokerJdbcTemplate;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A query with a new {@code BeanPropertyRowMapper}, on our template and on Spring's. */
@OperationsPerInvocation(Items.TYPES)
public class Templates extends InTurn {
  @Param({"template-100-beans", "template-1-beans"})
  public String task;

  private final SingleConnectionDataSource database =
      new SingleConnectionDataSource(Rows.URL, true);
  private Work fast;
  private Work stock;

  @Setup
  public void setUp() throws Exception {
    Rows.fill(new JdbcTemplate(database), task);
    fast = work(new InvokerJdbcTemplate(database));
    stock = work(new JdbcTemplate(database));
    requireValues(stock, fast);
  }

  private Work work(JdbcTemplate jdbc) throws ClassNotFoundException {
    List<Class<Object>> types = new ArrayList<>();
    for (int i = 0; i < Items.TYPES; i++) {
      types.add(Items.type(task, i));
    }
    return i -> jdbc.query(Rows.QUERY, new BeanPropertyRowMapper<>(types.get(i))).get(0);
  }

  @TearDown
  public void tearDown() {
    database.destroy();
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
