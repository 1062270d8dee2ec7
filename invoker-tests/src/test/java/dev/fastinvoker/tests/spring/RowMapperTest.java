package dev.fastinvoker.tests.spring;

import static dev.fastinvoker.tests.support.Checks.assertCollected;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.spring.InvokerRowMapper;
import dev.fastinvoker.tests.support.Checks;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Beside DataClassRowMapper, on real databases. */
public class RowMapperTest {
  public enum Status {
    OPEN,
    PAID
  }

  public record Line(
      int id,
      String firstName,
      long cents,
      Double weight,
      boolean paid,
      Status status,
      LocalDate placed,
      BigDecimal price) {
    public Line {
      if (id == 13) {
        throw new IllegalStateException("unlucky");
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // It is a column type to map.
  record Odd(
      short id,
      float weight,
      char status,
      Optional<String> firstName,
      List<String> note,
      java.util.Date stamp,
      byte[] data,
      Object price) {
    @Override
    public String toString() {
      return Arrays.deepToString(
          new Object[] {id, weight, status, firstName, note, stamp, data, price});
    }
  }

  /** Notes each call, so that their order counts. */
  public static class Bean {
    final List<String> calls = new ArrayList<>();

    private void note(String name, Object value) {
      calls.add(name + "=" + value + (value == null ? "" : ":" + value.getClass().getSimpleName()));
    }

    public void setId(int id) throws IOException {
      if (id == 13) {
        throw new IOException("unlucky");
      }
      note("id", id);
    }

    public void setFirstName(String name) {
      if ("cast".equals(name)) {
        throw new ClassCastException("own");
      }
      note("firstName", name);
    }

    public void setCents(long cents) {
      note("cents", cents);
    }

    public void setWeight(double weight) {
      note("weight", weight);
    }

    public void setPaid(boolean paid) {
      note("paid", paid);
    }

    public void setStatus(Status status) {
      note("status", status);
    }

    public void setPlaced(LocalDate placed) {
      note("placed", placed);
    }

    public void setStamp(LocalDateTime stamp) {
      note("stamp", stamp);
    }

    public void setPrice(Number price) {
      note("price", price);
    }

    public void setNote(Locale note) {
      note("note", note);
    }

    @Override
    public String toString() {
      return calls.toString();
    }
  }

  public static class Keyed<K> extends Bean {
    public void setData(K data) {
      calls.add("data=" + data);
    }
  }

  /** Has both a constructor and setters. */
  public static class Mixed extends Keyed<String> {
    public Mixed(Integer id, byte cents) {
      calls.add("new " + id + " " + cents);
    }
  }

  private static final List<String> COLUMNS =
      List.of(
          "id",
          "first_name",
          "cents",
          "weight",
          "paid",
          "status",
          "placed",
          "price",
          "note",
          "stamp",
          "data");
  private static final List<String> EXTRAS =
      List.of(
          "first_name as firstName",
          "note as \"first name\"",
          "cents as id",
          "id - 1 as status",
          "note as status",
          "note as cents",
          "1 as extra",
          "null as paid");

  private static SingleConnectionDataSource database(String url) {
    return database(url, "varbinary(9)");
  }

  static SingleConnectionDataSource database(String url, String bytes) {
    SingleConnectionDataSource source = new SingleConnectionDataSource(url, true);
    JdbcTemplate jdbc = new JdbcTemplate(source);
    jdbc.execute(
        "create table lines (id int, first_name varchar(20), cents bigint, weight double, paid boolean, status varchar(20), placed date, price decimal(9, 2), note varchar(20), stamp timestamp, data "
            + bytes
            + ")");
    Object[][] rows = {
      {
        1,
        "Ada",
        100L,
        1.5,
        true,
        "OPEN",
        "2024-01-31",
        9.5,
        "de",
        "2024-01-31 09:05:00",
        new byte[] {1}
      },
      {2, "", 0L, 0.0, false, "PAID", "2024-02-29", 0, "7", "2024-02-29 00:00:00", new byte[0]},
      {3, null, 5L, null, true, null, null, null, null, null, null},
      {4, "Bo", null, 2.0, null, " PAID ", "2024-03-01", 1, "a,b", null, null},
      {5, "cast", 1L << 40, 2.0, true, "", "2024-03-01", 1, "", null, null},
      {6, "Cy", 1L, 2.0, true, "LOST", "2024-03-01", 1, "x", null, null},
      {7, "Di", 1L, 2.0, true, "O", "2024-03-01", 1, "OPEN", null, null},
      {13, "Ed", 1L, 2.0, true, "OPEN", "2024-03-01", 1, "x", null, null}
    };
    Stream.of(rows)
        .forEach(
            row -> jdbc.update("insert into lines values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", row));
    return source;
  }

  static String randomQuery(boolean shuffled, Random random) {
    List<String> columns = new ArrayList<>(COLUMNS);
    if (shuffled) {
      Collections.shuffle(columns, random);
    }
    for (int edits = random.nextInt(3); edits > 0; edits--) {
      columns.add(random.nextInt(columns.size()), EXTRAS.get(random.nextInt(EXTRAS.size())));
      columns.remove(random.nextInt(3) == 0 ? COLUMNS.get(random.nextInt(COLUMNS.size())) : "");
    }
    return "select " + String.join(", ", columns) + " from lines";
  }

  static List<String> outcomes(JdbcTemplate jdbc, String query, RowMapper<?> mapper) {
    return jdbc.query(query, (rows, number) -> Checks.outcome(() -> mapper.mapRow(rows, number)));
  }

  static <T> BeanPropertyRowMapper<T> configured(BeanPropertyRowMapper<T> mapper, int options) {
    DefaultConversionService own = new DefaultConversionService();
    own.addConverter(String.class, String.class, text -> "<" + text + ">");
    own.addConverter(String.class, Status.class, text -> Status.PAID);
    if (options == 5) {
      own.addConverter(Long.class, Long.class, cents -> cents + 1);
    }
    mapper.setPrimitivesDefaultedForNullValue(options == 1);
    mapper.setCheckFullyPopulated(options == 2);
    if (options >= 3) {
      mapper.setConversionService(options == 3 ? null : own);
    }
    return mapper;
  }

  @ParameterizedTest
  @ValueSource(strings = {"jdbc:h2:mem:", "jdbc:sqlite::memory:"})
  void randomQueries_giveSpringsValuesAndFailures(String url) {
    SingleConnectionDataSource source = database(url);
    JdbcTemplate jdbc = new JdbcTemplate(source);
    Random random = new Random(1);
    int successes = 0;
    for (Class<?> type : List.of(Line.class, Odd.class, Bean.class, Mixed.class)) {
      for (int options = 0; options < 6; options++) {
        RowMapper<?> stock = configured(new DataClassRowMapper<>(type), options);
        RowMapper<?> ours = configured(new InvokerRowMapper<>(type), options);
        for (int i = 0; i < 25; i++) {
          String query = randomQuery(i % 2 == 1, random);
          List<String> expected = outcomes(jdbc, query, stock);
          for (int turn = 0; turn < 2; turn++) {
            assertEquals(
                expected,
                outcomes(jdbc, query, ours),
                type.getSimpleName() + " with options " + options + ": " + query);
          }
          successes += (int) expected.stream().filter(outcome -> outcome.startsWith("ok")).count();
        }
      }
    }
    assertTrue(successes > 400 && successes < 4000, "successes: " + successes);
    source.destroy();
  }

  public static class Witness {
    String caller;
    int id;
    long cents;

    public void setId(int id) {
      this.id = id;
      this.caller = Checks.generatedCaller();
    }

    public void setCents(long cents) {
      this.cents = cents;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jdbc:h2:mem:", "jdbc:sqlite::memory:"})
  @Tag("eager")
  void oneMapper_servesThreadsAndQueries_withOneGeneratedClass(String url) throws Exception {
    RowMapper<Witness> mapper = new InvokerRowMapper<>(Witness.class);
    Callable<Set<String>> task =
        () -> {
          SingleConnectionDataSource source = database(url);
          Set<String> callers = new HashSet<>();
          for (int i = 0; i < 300; i++) {
            String columns = i % 2 == 0 ? "id, 7 as cents, 1 as c" + i : "7 as cents, id";
            List<Witness> found =
                JdbcClient.create(source)
                    .sql("select " + columns + " from lines order by id")
                    .query(mapper)
                    .list();
            assertEquals(
                List.of(1, 2, 3, 4, 5, 6, 7, 13),
                found.stream().map(witness -> witness.id).toList());
            assertTrue(found.stream().allMatch(witness -> witness.cents == 7));
            callers.add(found.get(7).caller);
          }
          source.destroy();
          return callers;
        };
    ExecutorService pool = Executors.newFixedThreadPool(3);
    Set<String> callers = new HashSet<>();
    for (Future<Set<String>> result : pool.invokeAll(Collections.nCopies(3, task))) {
      callers.addAll(result.get());
    }
    pool.shutdown();
    assertTrue(
        callers.size() == 1 && callers.toString().contains("InvokerAccessor"), callers::toString);
  }

  /** SQLite gives the same object for each query of one statement. */
  @Test
  void reusedResultSet_withOtherColumns_isResolvedAnew() throws SQLException {
    RowMapper<Witness> mapper = new InvokerRowMapper<>(Witness.class);
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite::memory:");
        Statement statement = connection.createStatement()) {
      for (int i = 0; i < 6; i++) {
        ResultSet rows =
            statement.executeQuery(
                i % 2 == 0 ? "select 1 as id, 2 as cents" : "select 2 as cents, 1 as id");
        assertTrue(rows.next());
        assertEquals(1, mapper.mapRow(rows, 0).id);
      }
    }
  }

  @Test
  void mapper_keepsNoResultSetAlive() throws InterruptedException {
    RowMapper<Witness> mapper = new InvokerRowMapper<>(Witness.class);
    SingleConnectionDataSource source = database("jdbc:h2:mem:");
    List<Reference<?>> seen =
        new JdbcTemplate(source)
            .query(
                "select id from lines",
                (rows, number) -> {
                  mapper.mapRow(rows, number);
                  return new WeakReference<>(rows);
                });
    source.destroy();
    assertCollected(seen.get(0));
    assertEquals(Witness.class, ((InvokerRowMapper<?>) mapper).getMappedClass());
  }
}
