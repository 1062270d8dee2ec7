package dev.fastinvoker.tests.springboot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fastinvoker.boot.InvokerAutoConfiguration;
import dev.fastinvoker.jackson3.InvokerModule;
import dev.fastinvoker.spring.InvokerJdbcTemplate;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Jvm;
import java.io.IOException;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.support.SQLExceptionTranslator;
import org.springframework.jdbc.support.SQLStateSQLExceptionTranslator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Boot applications, which find the starter on the class path. .ci/check-boot tries other Boots.
 */
class StarterTest {
  @EnableAutoConfiguration
  static class Plain {
    @Bean
    DataSource dataSource() {
      return new DriverManagerDataSource("jdbc:h2:mem:");
    }

    @Bean
    SQLExceptionTranslator translator() {
      return new SQLStateSQLExceptionTranslator();
    }
  }

  static class Own extends Plain {
    @Bean
    JdbcClient ownClient(DataSource source) {
      return JdbcClient.create(source);
    }

    @Bean
    JdbcTemplate ownTemplate(DataSource source) {
      return new JdbcTemplate(source);
    }

    @Bean
    JsonMapper ownMapper() {
      return new JsonMapper();
    }
  }

  static class OwnOnBoots extends Plain {
    @Bean
    JdbcClient ownClient(JdbcTemplate template) {
      return JdbcClient.create(template);
    }

    @Bean
    InvokerModule ownModule() {
      return new InvokerModule();
    }
  }

  /** Beans that are hard to look into, beside Boot's client on the application's own template. */
  static class Opaque extends Plain {
    @Bean
    @Primary
    NamedParameterJdbcTemplate onOwn(DataSource source) {
      return new NamedParameterJdbcTemplate(source);
    }

    @Bean
    @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
    JdbcTemplate scoped(DataSource source) {
      return new InvokerJdbcTemplate(source);
    }

    @Bean
    NamedParameterJdbcTemplate onScoped(JdbcTemplate scoped) {
      return new NamedParameterJdbcTemplate(scoped);
    }

    @Bean
    NamedParameterJdbcTemplate byTenant(DataSource source) {
      return new NamedParameterJdbcTemplate(source) {
        @Override
        public JdbcOperations getJdbcOperations() {
          throw new IllegalStateException("no tenant");
        }
      };
    }

    @Bean
    ObjectMapper withoutModuleIds() {
      return com.fasterxml.jackson.databind.json.JsonMapper.builder()
          .disable(MapperFeature.IGNORE_DUPLICATE_MODULE_REGISTRATIONS)
          .addModule(new dev.fastinvoker.jackson.InvokerModule())
          .build();
    }
  }

  public static class Witness {
    boolean generated;

    public void setId(int id) {
      generated = Checks.generatedCaller().contains("InvokerAccessor");
    }
  }

  private static ConfigurableApplicationContext start(Class<?> configuration, String... args) {
    SpringApplication application = new SpringApplication(configuration);
    application.setBannerMode(Banner.Mode.OFF);
    application.setLogStartupInfo(false);
    application.setWebApplicationType(WebApplicationType.NONE);
    return application.run(args);
  }

  /** Returns the parts whose last object of many came from generated code. */
  private static String generated(Class<?> configuration, String... args) {
    try (ConfigurableApplicationContext context = start(configuration, args)) {
      String sql = "select x as id from system_range(1, 200)";
      RowMapper<Witness> mapper = new BeanPropertyRowMapper<>(Witness.class);
      String json = Collections.nCopies(200, "{\"id\":1}").toString();
      return Map.of(
              "json",
              List.of(context.getBean(JsonMapper.class).readValue(json, Witness[].class)),
              "template",
              context.getBean(JdbcTemplate.class).query(sql, mapper),
              "named",
              context.getBean(NamedParameterJdbcTemplate.class).query(sql, mapper),
              "client",
              context.getBean(JdbcClient.class).sql(sql).query(Witness.class).list())
          .entrySet()
          .stream()
          .filter(part -> part.getValue().get(199).generated)
          .map(Map.Entry::getKey)
          .sorted()
          .collect(Collectors.joining(" "));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fastinvoker.enabled=yes, client json named template",
    "spring.main.lazy-initialization=true, client json named template",
    "fastinvoker.jackson.enabled=off, client named template",
    "fastinvoker.jdbc.enabled=NO, json",
    "fastinvoker.enabled=0, ''",
    "spring.autoconfigure.exclude=dev.fastinvoker.boot.InvokerAutoConfiguration, ''"
  })
  void eachPart_runsGeneratedCode_untilItIsTurnedOff(String property, String expected) {
    assertEquals(expected, generated(Plain.class, "--" + property));
  }

  @Test
  void ownBeans_areLeftAlone() {
    assertEquals("", generated(Own.class));
    assertEquals("json", generated(OwnOnBoots.class, "--fastinvoker.enabled=false"));
  }

  @Test
  void template_hasBootsSettings() {
    try (ConfigurableApplicationContext context =
        start(
            Plain.class,
            Stream.of(
                    "fetch-size=7",
                    "max-rows=8",
                    "query-timeout=9s",
                    "ignore-warnings=false",
                    "skip-results-processing=true",
                    "skip-undeclared-results=true",
                    "results-map-case-insensitive=true")
                .map(setting -> "--spring.jdbc.template." + setting)
                .toArray(String[]::new))) {
      JdbcTemplate jdbc = context.getBean(JdbcTemplate.class);
      assertEquals(
          List.of("InvokerJdbcTemplate", 7, 8, 9, false, true, true, true),
          List.of(
              jdbc.getClass().getSimpleName(),
              jdbc.getFetchSize(),
              jdbc.getMaxRows(),
              jdbc.getQueryTimeout(),
              jdbc.isIgnoreWarnings(),
              jdbc.isSkipResultsProcessing(),
              jdbc.isSkipUndeclaredResults(),
              jdbc.isResultsMapCaseInsensitive()));
      assertSame(context.getBean("translator"), jdbc.getExceptionTranslator());
    }
  }

  @Test
  void badValue_failsTheStart_evenBehindAnotherSwitch() {
    String outcome =
        Checks.outcome(
            () ->
                start(
                    Plain.class, "--fastinvoker.enabled=false", "--fastinvoker.jdbc.enabled=nay"));
    assertTrue(outcome.matches("(?s).*'fastinvoker.jdbc.enabled'.*'nay'.*"), outcome);
  }

  /** Starts several applications, since one JVM is quicker than several. */
  static class Logs {
    public static void main(String[] args) {
      System.setErr(System.out);
      generated(Plain.class, "--logging.level.dev.fastinvoker=debug");
      start(Plain.class, "--fastinvoker.jdbc.enabled=off").close();
      start(Plain.class, "--fastinvoker.enabled=off").close();
      start(Own.class, "--logging.level.dev.fastinvoker=info").close();
      start(Opaque.class).close();
    }
  }

  @EnableAutoConfiguration
  static class Bare {
    public static void main(String[] args) {
      System.setErr(System.out);
      try {
        SpringApplication.run(Bare.class).close(); // The test class needs spring-jdbc.
      } catch (RuntimeException e) {
        System.out.println("FAILED " + Checks.describe(e));
      }
    }
  }

  /** Returns the level and the text of each of our lines. */
  private static List<String> log(Class<?> program, String absent, String... options)
      throws Exception {
    List<String> command = new ArrayList<>(List.of(options));
    Collections.addAll(
        command, "-XX:TieredStopAtLevel=1", "-cp", Jvm.pathWithout(absent), program.getName());
    return Jvm.run(command.toArray(new String[0])).stream()
        .filter(line -> line.matches("FAILED.*|.*\\] .*InvokerAutoConfiguration *: .*"))
        .map(line -> line.replaceFirst(".*? (INFO|WARN|FINE).*?Configuration *:", "$1"))
        .toList();
  }

  @Test
  void log_saysWhatIsOn_andWhyTheRestIsNot() throws Exception {
    List<String> lines = log(Logs.class, "slf4j|dataformat");
    String off = " is off (fastinvoker.jdbc.enabled is false).";
    String own = " is off (it is the application's own; turn it on with ";
    String hidden = " is unknown (a factory or a proxy decides what it stands for).";
    assertEquals(
        List.of(
            "INFO Fast Invoker: Jackson 3 mapper 'jacksonJsonMapper' is on. JdbcTemplate"
                + " 'jdbcTemplate' is on. NamedParameterJdbcTemplate 'namedParameterJdbcTemplate'"
                + " is on. JdbcClient 'jdbcClient' is on.",
            "INFO Fast Invoker: Jackson 3 mapper 'jacksonJsonMapper' is on. JdbcTemplate"
                + (" 'jdbcTemplate'" + off)
                + (" NamedParameterJdbcTemplate 'namedParameterJdbcTemplate'" + off)
                + (" JdbcClient 'jdbcClient'" + off),
            "INFO Fast Invoker is off: fastinvoker.enabled is false.",
            "WARN Fast Invoker has nothing to speed up: Jackson 3 mapper 'ownMapper'"
                + (own + "builder.addModule(new dev.fastinvoker.jackson3.InvokerModule())).")
                + (" JdbcTemplate 'ownTemplate'" + own + "new InvokerJdbcTemplate(dataSource)).")
                + " NamedParameterJdbcTemplate 'namedParameterJdbcTemplate' is off (Boot has built"
                + " it from other beans or settings; turn it on with"
                + " new NamedParameterJdbcTemplate(new InvokerJdbcTemplate(dataSource)))."
                + (" JdbcClient 'ownClient'" + own + "InvokerJdbcClient.of(client))."),
            "INFO Fast Invoker: Jackson 3 mapper 'jacksonJsonMapper' is on. Jackson 2 mapper"
                + " 'withoutModuleIds' is on. JdbcTemplate 'scopedTarget.scoped' is unknown (it has"
                + " not been created yet)."
                + (" JdbcTemplate 'scoped'" + hidden)
                + (" NamedParameterJdbcTemplate 'onOwn'" + own)
                + "new NamedParameterJdbcTemplate(new InvokerJdbcTemplate(dataSource)))."
                + (" NamedParameterJdbcTemplate 'onScoped'" + hidden)
                + " NamedParameterJdbcTemplate 'byTenant' is unknown (looking into it threw"
                + " java.lang.IllegalStateException: no tenant). JdbcClient 'jdbcClient' is on"
                + " (only for query(Class), since its template is not on)."),
        lines.stream().filter(line -> !line.startsWith("FINE")).toList());
    assertTrue(
        lines.contains(
            "FINE " + Witness.class.getName() + ", rows as by BeanPropertyRowMapper: generated"),
        lines::toString);
  }

  @Test
  void withoutJacksonAndJdbc_itWarns() throws Exception {
    assertEquals(
        List.of(
            "WARN Fast Invoker has nothing to speed up: there is no Jackson mapper, JdbcTemplate or"
                + " JdbcClient among the beans."),
        log(Bare.class, "slf4j|jackson-(databind|core|dataformat)|boot-jackson|jdbc|boot-sql"));
  }

  @Test
  void badSystemProperty_failsTheStart() throws Exception {
    String lines =
        log(Bare.class, "slf4j|jdbc|boot-sql", "-Ddev.fastinvoker.dump=pom.xml").toString();
    assertTrue(lines.matches("\\[FAILED.*system property dev.fastinvoker.dump.*"), lines);
  }

  @Test
  void metadata_namesEachProperty() throws IOException {
    try (URLClassLoader starter =
        Jvm.loader(null, Jvm.locationOf(InvokerAutoConfiguration.class))) {
      JsonNode metadata =
          new JsonMapper()
              .readTree(starter.getResourceAsStream("META-INF/spring-configuration-metadata.json"));
      assertEquals(
          List.of(
              "fastinvoker.enabled",
              "fastinvoker.jackson.enabled",
              "fastinvoker.jdbc.enabled",
              "management.endpoint.fastinvoker.access",
              "management.endpoint.fastinvoker.cache.time-to-live"),
          metadata.findValuesAsString("name"));
    }
  }
}
