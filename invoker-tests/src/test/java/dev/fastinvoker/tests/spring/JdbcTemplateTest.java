package dev.fastinvoker.tests.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.Warmup;
import dev.fastinvoker.spring.InvokerBeanUtils;
import dev.fastinvoker.spring.InvokerJdbcClient;
import dev.fastinvoker.spring.InvokerJdbcTemplate;
import dev.fastinvoker.spring.InvokerRowMapper;
import dev.fastinvoker.spring.SpelInvokers;
import dev.fastinvoker.tests.spring.RowMapperTest.Witness;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Jvm;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.expression.Expression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementCreator;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.SimplePropertyRowMapper;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Beside Spring's template, with Spring's own mappers. */
public class JdbcTemplateTest {
  private static final String MANY = "select x as id from system_range(1, 200)";

  private final DataSource empty = new SingleConnectionDataSource("jdbc:h2:mem:", true);
  private final JdbcTemplate ours = new InvokerJdbcTemplate(empty);

  private static List<RowMapper<?>> springsMappers(Class<?> type, int options) {
    DefaultConversionService own = new DefaultConversionService();
    own.addConverter(String.class, String.class, text -> "<" + text + ">");
    return List.of(
        RowMapperTest.configured(new BeanPropertyRowMapper<>(type), options),
        RowMapperTest.configured(new DataClassRowMapper<>(type), options),
        options == 0
            ? new SimplePropertyRowMapper<>(type)
            : new SimplePropertyRowMapper<>(type, own));
  }

  @Test
  void randomQueries_giveEachMappersValuesAndFailures() {
    SingleConnectionDataSource source = RowMapperTest.database("jdbc:h2:mem:", "varbinary(9)");
    JdbcTemplate stock = new JdbcTemplate(source);
    JdbcTemplate fast = new InvokerJdbcTemplate(source);
    Random random = new Random(29);
    int successes = 0;
    for (Class<?> type :
        List.of(RowMapperTest.Line.class, RowMapperTest.Bean.class, RowMapperTest.Mixed.class)) {
      for (int round = 0; round < 24; round++) {
        String columns = RowMapperTest.randomQuery(round >= 12, random);
        for (RowMapper<?> mapper : springsMappers(type, round % 6)) {
          for (int id : new int[] {1, 2, 3, 4, 5, 6, 13}) {
            String query = columns + " where lines.id in (1, ?)";
            String expected = Checks.outcome(() -> stock.query(query, mapper, id));
            assertEquals(expected, Checks.outcome(() -> fast.query(query, mapper, id)), query);
            successes += expected.startsWith("ok") ? 1 : 0;
          }
        }
      }
    }
    assertTrue(successes > 150 && successes < 1300, "successes: " + successes);
    source.destroy();
  }

  private static boolean isGenerated(Object result) {
    List<?> all =
        result instanceof Stream<?> stream
            ? stream.toList()
            : result instanceof List<?> list ? list : List.of(result);
    return ((Witness) all.get(all.size() - 1)).caller.contains("InvokerAccessor");
  }

  @Test
  void everyMethodThatTakesAMapper_runsGeneratedCode() throws Exception {
    String query = "select 1 as id";
    Map<Class<?>, Object> arguments = new HashMap<>();
    arguments.put(String.class, query);
    arguments.put(Object[].class, new Object[0]);
    arguments.put(int[].class, new int[0]);
    arguments.put(
        PreparedStatementCreator.class,
        (PreparedStatementCreator) connection -> connection.prepareStatement(query));
    int calls = 0;
    for (RowMapper<?> mapper : springsMappers(Witness.class, 0)) {
      ours.query(MANY, mapper);
      ours.query(query, mapper);
      arguments.put(RowMapper.class, mapper);
      for (Method method : JdbcTemplate.class.getMethods()) {
        if (List.of(method.getParameterTypes()).contains(RowMapper.class)) {
          Object[] args = Stream.of(method.getParameterTypes()).map(arguments::get).toArray();
          assertTrue(isGenerated(method.invoke(ours, args)), method::toString);
          calls++;
        }
      }
      assertTrue(isGenerated(new NamedParameterJdbcTemplate(ours).query(MANY, Map.of(), mapper)));
    }
    assertTrue(calls >= 3 * 15, "calls: " + calls);
    assertTrue(isGenerated(JdbcClient.create(ours).sql(MANY).query(Witness.class).list()));
  }

  @Test
  void otherMappers_passThrough() {
    RowMapper<Witness> subclass = new BeanPropertyRowMapper<>(Witness.class) {};
    assertEquals("none", ours.query(MANY, subclass).get(199).caller);
    for (RowMapper<?> unfit : new RowMapper<?>[] {null, new BeanPropertyRowMapper<>()}) {
      assertEquals(
          Checks.outcome(() -> new JdbcTemplate(empty).query(MANY, unfit)),
          Checks.outcome(() -> ours.query(MANY, unfit)));
    }
  }

  @Test
  void oneTemplateAndMapper_serveRacingThreads() throws Exception {
    record Raced(int id) {}
    JdbcTemplate shared = new InvokerJdbcTemplate(new DriverManagerDataSource("jdbc:h2:mem:"));
    RowMapper<Raced> mapper = new DataClassRowMapper<>(Raced.class);
    assertEquals(
        Collections.nCopies(4, new JdbcTemplate(empty).query(MANY, mapper)),
        Checks.race(4, () -> shared.query(MANY, mapper)));
  }

  public static class Told extends Witness {}

  @Test
  void snapshot_saysWhenAConverterKeepsTheRowsWithSpring() {
    ours.query(MANY, new BeanPropertyRowMapper<>(Told.class));
    assertEquals(List.of("rows as by BeanPropertyRowMapper GENERATED "), told());
    ours.query(
        "select x as id, x as cents from system_range(1, 3)",
        RowMapperTest.configured(new BeanPropertyRowMapper<>(Told.class), 5));
    assertTrue(told().get(0).contains("a custom conversion service"), told()::toString);
  }

  private static List<String> told() {
    return Warmup.snapshot().stream()
        .filter(status -> status.type().equals(Told.class.getName()))
        .map(status -> status.job() + " " + status.state() + " " + status.reason())
        .toList();
  }

  /** Prints whether each way logs what Spring logs. */
  static class Logged {
    public static class Row {
      public void setId(int id) {}

      @Override
      public String toString() {
        return "row";
      }
    }

    private static List<String> lines(JdbcTemplate jdbc, RowMapper<?> mapper) {
      List<String> lines = new ArrayList<>();
      Logger logger = Logger.getLogger("org.springframework.jdbc.core");
      Handler handler =
          new Handler() {
            @Override
            public void publish(LogRecord line) {
              lines.add(line.getLoggerName() + " " + line.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
          };
      jdbc.query(MANY, mapper);
      logger.setLevel(Level.FINE);
      logger.addHandler(handler);
      for (int i = 0; i < 3; i++) {
        Checks.outcome(
            () -> jdbc.query("select nullif(x, 3) as id from system_range(1, 3)", mapper));
      }
      logger.removeHandler(handler);
      logger.setLevel(Level.INFO);
      return lines;
    }

    public static void main(String[] args) {
      DataSource source = new SingleConnectionDataSource("jdbc:h2:mem:", true);
      JdbcTemplate stock = new JdbcTemplate(source);
      for (int options = 0; options < 2; options++) {
        RowMapper<?> bean =
            RowMapperTest.configured(new BeanPropertyRowMapper<>(Row.class), options);
        List<String> expected = lines(stock, bean);
        System.out.println(
            expected.size()
                + " "
                + expected.equals(lines(new InvokerJdbcTemplate(source), bean))
                + " "
                + expected.equals(
                    lines(
                        stock,
                        RowMapperTest.configured(InvokerRowMapper.ofBean(Row.class), options))));
      }
    }
  }

  @Test
  void debugLines_stayThoseOfSpring_whenAClassIsHot() throws Exception {
    assertEquals(
        List.of("6 true true", "9 true true"),
        Jvm.run("-cp", Jvm.pathWithout("slf4j"), Logged.class.getName()));
  }

  static class Off {
    public static class Counter extends Witness {
      public int getId() {
        return id;
      }
    }

    public static void main(String[] args) {
      JdbcTemplate jdbc = new InvokerJdbcTemplate(new DriverManagerDataSource("jdbc:h2:mem:"));
      jdbc.query(MANY, new BeanPropertyRowMapper<>(Counter.class));
      jdbc.query(MANY, new InvokerRowMapper<>(Counter.class));
      InvokerJdbcClient.of(JdbcClient.create(jdbc)).sql(MANY).query(Counter.class).list();
      InvokerBeanUtils.copyProperties(new Counter(), new Counter());
      Expression expression = new SpelExpressionParser().parseExpression("id + getId()");
      System.out.println(
          expression.getValue(SpelInvokers.install(new StandardEvaluationContext(new Counter()))));
    }
  }

  @Test
  void adaptersSwitch_leavesNoGeneratedClass(@TempDir Path dump) throws Exception {
    assertEquals(
        List.of("0"),
        Jvm.main(
            Off.class,
            List.of(
                "-Ddev.fastinvoker.adapters=false",
                "-Ddev.fastinvoker.threshold=0",
                "-Ddev.fastinvoker.dump=" + dump)));
    assertEquals(List.of(), List.of(dump.toFile().list()));
  }
}
