package dev.fastinvoker.tests.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.proxy.Proxies;
import dev.fastinvoker.spring.InvokerJdbcClient;
import dev.fastinvoker.spring.InvokerJdbcTemplate;
import dev.fastinvoker.spring.InvokerMethodResolver;
import dev.fastinvoker.spring.InvokerPropertyAccessor;
import dev.fastinvoker.spring.InvokerRowMapper;
import dev.fastinvoker.tests.support.Checks;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcOperations;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Beside the client that it decorates, on three databases. */
public class JdbcClientTest {
  static class Fields {
    private int id;
    private final String firstName = new StringBuilder("none").toString();
    Long cents;
    public RowMapperTest.Status status;
    private Optional<String> note;
    static double weight;

    public void setId(int id) {
      this.id = 2 * id;
    }

    @Override
    public String toString() {
      return Arrays.asList(id, firstName, cents, status, note).toString();
    }
  }

  private static final List<Class<?>> TYPES =
      List.of(
          RowMapperTest.Line.class,
          RowMapperTest.Odd.class,
          RowMapperTest.Bean.class,
          RowMapperTest.Mixed.class,
          Fields.class,
          String.class,
          Runnable.class);

  /** Derby has other words for bytes. */
  private static SingleConnectionDataSource database(String url) {
    return RowMapperTest.database(
        url, url.contains("derby") ? "varchar(9) for bit data" : "varbinary(9)");
  }

  /** With a service of its own where Spring allows one. */
  private static JdbcClient client(SingleConnectionDataSource source, boolean ownService)
      throws Exception {
    Method create =
        ClassUtils.getMethodIfAvailable(
            JdbcClient.class,
            "create",
            NamedParameterJdbcOperations.class,
            ConversionService.class);
    DefaultConversionService own = new DefaultConversionService();
    own.addConverter(String.class, String.class, text -> "<" + text + ">");
    own.addConverter(String.class, RowMapperTest.Status.class, text -> RowMapperTest.Status.PAID);
    return ownService && create != null
        ? (JdbcClient) create.invoke(null, new NamedParameterJdbcTemplate(source), own)
        : JdbcClient.create(source);
  }

  private static List<String> outcomes(JdbcClient client, String query, Class<?> type) {
    return IntStream.of(1, 2, 3, 4, 5, 6, 7, 13, 1)
        .mapToObj(
            id ->
                Checks.outcome(
                    () ->
                        client
                            .sql(query + " where lines.id in (1, :id)")
                            .param("id", id)
                            .query(type)
                            .list()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"jdbc:h2:mem:", "jdbc:sqlite::memory:", "jdbc:derby:memory:client;create=true"})
  void randomQueries_giveStocksValuesAndFailures(String url) throws Exception {
    SingleConnectionDataSource source = database(url);
    Random random = new Random(23);
    long successes = 0;
    for (boolean ownService : new boolean[] {false, true}) {
      JdbcClient stock = client(source, ownService);
      JdbcClient ours = InvokerJdbcClient.of(client(source, ownService));
      for (int i = 0; i < 12; i++) {
        String query =
            RowMapperTest.randomQuery(i % 3 == 2, random)
                .replace("null as", "cast(null as boolean) as");
        for (Class<?> type : TYPES) {
          List<String> expected = outcomes(stock, query, type);
          assertEquals(expected, outcomes(ours, query, type), type + ": " + query);
          successes += expected.stream().filter(outcome -> outcome.startsWith("ok")).count();
        }
      }
    }
    assertTrue(successes > 100 && successes < 1300, "successes: " + successes);
    source.destroy();
  }

  static class Witness extends RowMapperTest.Witness {
    private String label;
  }

  @Test
  void hotRows_goThroughGeneratedCode_intoFieldsToo() {
    JdbcClient client =
        InvokerJdbcClient.of(JdbcClient.create(new DriverManagerDataSource("jdbc:h2:mem:")));
    List<Witness> rows =
        client
            .sql("select x as id, 'n' || x as label from system_range(1, 200)")
            .query(Witness.class)
            .list();
    assertEquals(
        IntStream.rangeClosed(1, 200).mapToObj(i -> i + "n" + i).toList(),
        rows.stream().map(row -> row.id + row.label).toList());
    assertEquals("none", rows.get(0).caller);
    assertTrue(rows.get(199).caller.contains("InvokerAccessor"), rows.get(199).caller);
  }

  /** Groovy, SpEL and Mockito list an object's methods, which loads every type that they name. */
  @Test
  void objectsThatAUserHolds_canBeReflectedOn() {
    JdbcTemplate template = new InvokerJdbcTemplate(new DriverManagerDataSource("jdbc:h2:mem:"));
    JdbcClient client = InvokerJdbcClient.of(JdbcClient.create(template));
    for (Object held :
        List.of(
            template,
            client,
            client.sql("select 1").param(1),
            client.sql("select 1").query(Witness.class),
            new InvokerRowMapper<>(Witness.class),
            new InvokerMethodResolver(),
            new InvokerPropertyAccessor())) {
      assertTrue(held.getClass().getMethods().length > Object.class.getMethods().length);
      assertTrue(ReflectionUtils.getAllDeclaredMethods(held.getClass()).length > 0);
    }
    assertEquals(
        7,
        new SpelExpressionParser()
            .parseExpression("sql('select 7').query(T(Integer)).single()")
            .getValue(client));
  }

  @Test
  void checkedExceptionOfACallback_passesAsInSpring() {
    JdbcClient stock = JdbcClient.create(new DriverManagerDataSource("jdbc:h2:mem:"));
    RowCallbackHandler sneaky =
        Proxies.listener(
            RowCallbackHandler.class,
            (method, args) -> {
              throw new IOException("own");
            });
    assertThrows(IOException.class, () -> stock.sql("select 1").query(sneaky));
    assertThrows(
        IOException.class, () -> InvokerJdbcClient.of(stock).sql("select 1").query(sneaky));
  }

  @Test
  void allElse_passesThrough_andOtherClientsAreLeftAlone() {
    JdbcClient client =
        InvokerJdbcClient.of(
            JdbcClient.create(new SingleConnectionDataSource("jdbc:h2:mem:", true)));
    client.sql("create table t (id int auto_increment primary key, name varchar)").update();
    GeneratedKeyHolder keys = new GeneratedKeyHolder();
    assertEquals(1, client.sql("insert into t (name) values (?)").params("a").update(keys, "id"));
    assertEquals(
        Map.of("ID", keys.getKey(), "NAME", "a"),
        client
            .sql("select * from t where name = :name")
            .paramSource(Map.of("name", "a"))
            .query()
            .singleRow());
    assertSame(client, InvokerJdbcClient.of(client));
    JdbcClient own = sql -> client.sql(sql.strip());
    assertSame(own, InvokerJdbcClient.of(own));
  }
}
