package dev.fastinvoker.bench.suites.adapters;

import dev.fastinvoker.bench.suites.common.InTurn;
import dev.fastinvoker.bench.suites.common.Items;
import dev.fastinvoker.bench.targets.Whole;
import dev.fastinvoker.spring.InvokerRowMapper;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.SimplePropertyRowMapper;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Rows of 10 columns on H2 in memory, with a new mapper for each result as is usual. A case maps
 * 1,000 rows that have been fetched, or runs a whole query for 100 rows or for one.
 */
@OperationsPerInvocation(Items.TYPES)
public abstract class Rows extends InTurn {
  static final String QUERY = "select * from items";

  /** H2 would otherwise answer a repeated query from its last result. */
  static final String URL = "jdbc:h2:mem:;OPTIMIZE_REUSE_RESULTS=FALSE";

  private final SingleConnectionDataSource database = new SingleConnectionDataSource(URL, true);
  private final JdbcTemplate jdbc = new JdbcTemplate(database);
  private String task = "";
  private Work fast;
  private Work written;
  private Work dataClasses;
  private Work simpleProperties;

  @SuppressWarnings("NullAway.Init") // Each subclass's set-up prepares the fields.
  Rows() {}

  /** Makes the table, with as many rows as a case's name says. */
  static void fill(JdbcTemplate jdbc, String task) {
    int count = Integer.parseInt(task.split("-", -1)[1]);
    jdbc.execute(
        "create table items (active boolean, cents bigint, city varchar, count int, due date, id int, name varchar, price decimal(9, 2), status varchar, weight double precision)");
    for (int i = 0; i < count; i++) {
      jdbc.update("insert into items values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", Items.values());
    }
  }

  final void prepare(String name) throws Exception {
    task = name;
    fill(jdbc, task);
    Map<Class<?>, RowMapper<Object>> mappers = new HashMap<>();
    for (int i = 0; i < Items.TYPES; i++) {
      Whole whole = Items.byHand(task, i);
      mappers.put(Items.type(task, i), (rows, number) -> whole.map(rows));
    }
    fast = work(InvokerRowMapper::new);
    written = work(type -> Objects.requireNonNull(mappers.get(type)));
    dataClasses = work(DataClassRowMapper::new);
    simpleProperties = work(SimplePropertyRowMapper::new);
  }

  /** Mapping alone keeps its mappers, so that the rows are all that it measures. */
  final Work work(Function<Class<Object>, RowMapper<Object>> mapperOf) throws Exception {
    List<Class<Object>> types = new ArrayList<>();
    for (int i = 0; i < Items.TYPES; i++) {
      types.add(Items.type(task, i));
    }
    List<RowMapper<Object>> kept = types.stream().map(mapperOf).toList();
    Statement statement =
        database
            .getConnection()
            .createStatement(ResultSet.TYPE_SCROLL_INSENSITIVE, ResultSet.CONCUR_READ_ONLY);
    ResultSet rows = statement.executeQuery(QUERY);
    Object[] mapped = new Object[1000];
    Work work =
        task.startsWith("query")
            ? i -> jdbc.query(QUERY, mapperOf.apply(types.get(i))).get(0)
            : i -> {
              RowMapper<Object> mapper = kept.get(i);
              rows.beforeFirst();
              for (int number = 0; rows.next(); number++) {
                mapped[number] = mapper.mapRow(rows, number);
              }
              return mapped[0];
            };
    requireValues(work);
    return work;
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
  public void byHand(Blackhole sink) throws Exception {
    run(written, sink);
  }

  @Benchmark
  public void dataClass(Blackhole sink) throws Exception {
    run(dataClasses, sink);
  }

  @Benchmark
  public void simpleProperty(Blackhole sink) throws Exception {
    run(simpleProperties, sink);
  }
}
