package dev.fastinvoker.bench.suites.adapters;

import dev.fastinvoker.bench.suites.common.InTurn;
import dev.fastinvoker.bench.suites.common.Items;
import dev.fastinvoker.spring.InvokerJdbcClient;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** {@code JdbcClient.query(Class)} on H2 in memory, with and without the decorator. */
@OperationsPerInvocation(Items.TYPES)
public class Clients extends InTurn {
  @Param({"client-200-records", "client-1-records", "client-200-beans"})
  public String task;

  private final SingleConnectionDataSource database =
      new SingleConnectionDataSource(Rows.URL, true);
  private Work fast;
  private Work stock;

  @Setup
  public void setUp() throws Exception {
    Rows.fill(new JdbcTemplate(database), task);
    List<Class<Object>> types = new ArrayList<>();
    for (int i = 0; i < Items.TYPES; i++) {
      types.add(Items.type(task, i));
    }
    JdbcClient plain = JdbcClient.create(database);
    JdbcClient decorated = InvokerJdbcClient.of(JdbcClient.create(database));
    stock = i -> Objects.requireNonNull(plain.sql(Rows.QUERY).query(types.get(i)).list().get(0));
    fast = i -> Objects.requireNonNull(decorated.sql(Rows.QUERY).query(types.get(i)).list().get(0));
    requireValues(stock, fast);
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
