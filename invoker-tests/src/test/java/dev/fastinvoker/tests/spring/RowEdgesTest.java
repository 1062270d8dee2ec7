package dev.fastinvoker.tests.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.spring.InvokerRowMapper;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.beans.PropertyEditorSupport;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.sql.rowset.CachedRowSet;
import javax.sql.rowset.RowSetProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterRegistry;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Drivers, mocks and classes on which a fast path could part from Spring. */
public class RowEdgesTest {
  private static final int PAST_THE_THRESHOLD = 120;

  private final JdbcTemplate h2 =
      new JdbcTemplate(new SingleConnectionDataSource("jdbc:h2:mem:", true));

  private static void assertSameOutcomes(
      JdbcTemplate jdbc, String query, RowMapper<?> stock, RowMapper<?> ours, String part) {
    List<String> expected = RowMapperTest.outcomes(jdbc, query, stock);
    assertTrue(expected.toString().contains(part), expected::toString);
    for (int i = 0; i < PAST_THE_THRESHOLD; i++) {
      assertEquals(expected, RowMapperTest.outcomes(jdbc, query, ours));
    }
  }

  record Pair(int a, int b) {}

  @Test
  void reusedResultSet_afterOneRow_getsNoOldCursor() throws SQLException {
    RowMapper<Pair> mapper = new InvokerRowMapper<>(Pair.class);
    CachedRowSet rows = RowSetProvider.newFactory().createCachedRowSet();
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite::memory:");
        Statement statement = connection.createStatement()) {
      for (int i = 0; i < PAST_THE_THRESHOLD; i++) {
        String other = "select 2 as b, 1 as a, 0 as c" + i;
        for (String query : List.of("select 1 as a, 2 as b", other + " union all " + other)) {
          ResultSet result = statement.executeQuery(query);
          if (i % 4 < 2) {
            rows.release();
            rows.populate(result);
            rows.beforeFirst();
            result = rows;
          }
          for (int number = 0; result.next(); number++) {
            assertEquals(new Pair(1, 2), mapper.mapRow(result, number));
          }
        }
      }
    }
  }

  public record Changing(long cents, String name, BigDecimal price, RowMapperTest.Status status) {}

  @Test
  void converterAddedToTheSharedService_orRemoved_countsFromTheNextQuery() throws Exception {
    assertFollowsChanges(Long.class, Long.class, cents -> cents + 1, "cents=8");
    assertFollowsChanges(String.class, String.class, text -> "<" + text + ">", "name=<a>");
    assertFollowsChanges(BigDecimal.class, BigDecimal.class, BigDecimal::negate, "price=-1.5");
    assertFollowsChanges(
        String.class, RowMapperTest.Status.class, text -> RowMapperTest.Status.PAID, "status=PAID");
  }

  private <A, B> void assertFollowsChanges(
      Class<A> from, Class<B> to, Converter<A, B> converter, String changed) throws Exception {
    String query = "select 7 as cents, 'a' as name, 1.5 as price, 'OPEN' as status";
    String unchanged = "cents=7, name=a, price=1.5, status=OPEN";
    RowMapper<?> stock = new DataClassRowMapper<>(Changing.class);
    RowMapper<?> ours = new InvokerRowMapper<>(Changing.class);
    ConverterRegistry shared = (ConverterRegistry) DefaultConversionService.getSharedInstance();
    assertSameOutcomes(h2, query, stock, ours, unchanged);
    shared.addConverter(from, to, converter);
    try {
      List<String> expected = RowMapperTest.outcomes(h2, query, stock);
      assertEquals(
          Collections.nCopies(4, expected),
          Checks.race(
              4,
              () ->
                  RowMapperTest.outcomes(
                      new JdbcTemplate(new DriverManagerDataSource("jdbc:h2:mem:")),
                      query,
                      new InvokerRowMapper<>(Changing.class))));
      assertSameOutcomes(h2, query, stock, ours, changed);
    } finally {
      shared.removeConvertible(from, to);
    }
    assertSameOutcomes(h2, query, stock, ours, unchanged);
  }

  public record Crossing(int id, String name) {}

  @Test
  void switchInTheMiddleOfAResult_andOnRacingThreads_changesNoRow() throws Exception {
    String query = "select x as id, 'n' || x as name from system_range(1, 400)";
    List<Crossing> expected = h2.query(query, new DataClassRowMapper<>(Crossing.class));
    assertEquals(
        Collections.nCopies(4, expected),
        Checks.race(
            4,
            () ->
                new JdbcTemplate(new DriverManagerDataSource("jdbc:h2:mem:"))
                    .query(query, new InvokerRowMapper<>(Crossing.class))));
  }

  public static class Counted extends RowMapperTest.Witness {}

  @Test
  void mappersMadeForEachQuery_shareTheirCount() {
    List<String> callers =
        IntStream.range(0, PAST_THE_THRESHOLD)
            .mapToObj(
                i ->
                    h2.query("select 1 as id", new InvokerRowMapper<>(Counted.class)).get(0).caller)
            .toList();
    assertEquals("none", callers.get(Integer.getInteger("dev.fastinvoker.threshold", 10)));
    assertTrue(callers.get(PAST_THE_THRESHOLD - 1).contains("InvokerAccessor"), callers::toString);
  }

  public enum Light {
    RED,
    GREEN
  }

  /** Spring finds it by its name. */
  public static class LightEditor extends PropertyEditorSupport {
    @Override
    public void setAsText(String text) {
      setValue(Light.GREEN);
    }
  }

  record Signal(Light light) {}

  @Test
  void enumWithAnEditor_andNoService_getsTheEditorsConstant() {
    assertSameOutcomes(
        h2,
        "select 'RED' as light",
        DataClassRowMapper.newInstance(Signal.class, null),
        InvokerRowMapper.newInstance(Signal.class, null),
        "GREEN");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "note"})
  void setterThatFailsOnALargeObject_failsAsInSpring(String column) {
    JdbcTemplate derby =
        new JdbcTemplate(
            new SingleConnectionDataSource("jdbc:derby:memory:" + column + ";create=true", true));
    derby.execute("create table texts (id int, " + column + " clob)");
    derby.update("insert into texts values (1, null)");

    derby.update("insert into texts values (2, ?)", "x".repeat(50_000));
    assertSameOutcomes(
        derby,
        "select * from texts order by id",
        new DataClassRowMapper<>(Lenient.class),
        new InvokerRowMapper<>(Lenient.class),
        "own");
  }

  /** The null of the first row passes, which lets the mapper learn the columns. */
  public static class Lenient {
    public void setText(Clob text) {
      refuse(text);
    }

    public void setNote(String note) {
      refuse(note);
    }

    @Override
    public String toString() {
      return "lenient";
    }

    private static void refuse(Object value) {
      if (value != null) {
        throw new IllegalStateException("own");
      }
    }
  }

  record Numbers(int i, long l, double d, boolean b) {}

  @Test
  void zeroAndFalse_areToldFromNull() {
    String values =
        "select * from (values (1, 1, 1.0, true), (0, 0, 0.0, false), (null, 1, 1.0, true),"
            + " (1, null, 1.0, true), (1, 1, null, true), (1, 1, 1.0, null)) t(i, l, d, b)";
    assertSameOutcomes(
        h2,
        values,
        new DataClassRowMapper<>(Numbers.class),
        new InvokerRowMapper<>(Numbers.class),
        "ok Numbers[i=0, l=0, d=0.0, b=false], " + TypeMismatchException.class.getName());
  }

  public static class Entity {
    String state = "";

    protected Entity() {}

    public Entity(String firstName, int age) {
      state = "new " + firstName + age;
    }

    public void setId(int id) {
      state += " id " + id;
    }

    @Override
    public String toString() {
      return state;
    }
  }

  @Test
  void classOfSeveralConstructors_isMappedAsByTheMapperAskedFor() {
    String all = "select 1 as id, 'Ada' as first_name, 36 as age";
    assertSameOutcomes(
        h2,
        "select 1 as id, 'Ada' as first_name, 36 as aeg",
        new DataClassRowMapper<>(Entity.class),
        new InvokerRowMapper<>(Entity.class),
        "Column \"age\" not found");
    assertSameOutcomes(
        h2,
        all,
        new BeanPropertyRowMapper<>(Entity.class),
        InvokerRowMapper.ofBean(Entity.class),
        "ok  id 1");
    assertSameOutcomes(
        h2,
        all,
        new DataClassRowMapper<>(Entity.class),
        new InvokerRowMapper<>(Entity.class),
        "new Ada36 id 1");
    assertSameOutcomes(
        h2,
        all,
        new BeanPropertyRowMapper<>(Entity.class, true),
        new InvokerRowMapper<>(Entity.class, true),
        "ok  id 1");
    assertSameOutcomes(
        h2,
        "select 1 as other",
        new BeanPropertyRowMapper<>(Entity.class, true),
        new InvokerRowMapper<>(Entity.class, true),
        "does not contain all properties");
  }

  @Test
  void ofBean_onARecord_failsAsSpringsBeanMapper() {
    // JDK 17 words this failure differently from a constructor's 16th reflective call on.
    for (int i = 0; i < 16; i++) {
      Checks.outcome(() -> BeanUtils.instantiateClass(Pair.class));
    }
    assertSameOutcomes(
        h2,
        "select 1 as a, 2 as b",
        new BeanPropertyRowMapper<>(Pair.class),
        InvokerRowMapper.ofBean(Pair.class),
        "BeanInstantiationException");
  }

  @Test
  void constructorWithoutParameterNames_isRefusedAsBySpring(@TempDir Path folder) throws Exception {
    String source = "public class Account { protected Account() {} public Account(long cents) {} }";
    Class<?> type =
        Jvm.loader(getClass().getClassLoader(), Javac.compile(folder, Map.of("Account", source)))
            .loadClass("Account");
    String expected = Checks.outcome(() -> new DataClassRowMapper<>(type));
    assertTrue(expected.contains("Cannot resolve parameter names"), expected);
    assertEquals(expected, Checks.outcome(() -> new InvokerRowMapper<>(type)));
  }
}
