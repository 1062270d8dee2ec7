package dev.fastinvoker.tests.springboot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fastinvoker.boot.InvokerAutoConfiguration;
import dev.fastinvoker.jackson3.InvokerModule;
import dev.fastinvoker.tests.support.Jvm;
import java.io.File;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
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
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Real Boot applications, which find the starter on the class path. */
class StarterTest {
  @EnableAutoConfiguration
  static class Plain {
    @Bean
    DataSource dataSource() {
      return new DriverManagerDataSource("jdbc:h2:mem:");
    }
  }

  static class Own extends Plain {
    @Bean
    JdbcClient jdbcClient(DataSource source) {
      return JdbcClient.create(source);
    }

    @Bean
    InvokerModule ownModule() {
      return new InvokerModule();
    }
  }

  private static ConfigurableApplicationContext start(Class<?> configuration, String... args) {
    SpringApplication application = new SpringApplication(configuration);
    application.setBannerMode(Banner.Mode.OFF);
    application.setLogStartupInfo(false);
    application.setWebApplicationType(WebApplicationType.NONE);
    return application.run(args);
  }

  private static String parts(Class<?> configuration, String... args) {
    try (ConfigurableApplicationContext context = start(configuration, args)) {
      JdbcClient client = context.getBean(JdbcClient.class);
      assertEquals(7, client.sql("select 7").query(int.class).single());
      return context.getBean(JsonMapper.class).registeredModules().stream()
              .filter(InvokerModule.class::isInstance)
              .count()
          + " of "
          + context.getBeansOfType(InvokerModule.class).keySet()
          + ", "
          + client.getClass().getName().startsWith("dev.fastinvoker");
    }
  }

  @Test
  void eachPart_isOn_untilItsPropertyTurnsItOff() {
    assertEquals("1 of [fastInvokerJacksonModule], true", parts(Plain.class));
    assertEquals("0 of [], true", parts(Plain.class, "--fastinvoker.jackson.enabled=false"));
    assertEquals(
        "1 of [fastInvokerJacksonModule], false",
        parts(Plain.class, "--fastinvoker.jdbc.enabled=false"));
  }

  @Test
  void ownBeans_areLeftAlone() {
    assertEquals("1 of [ownModule], false", parts(Own.class));
  }

  @EnableAutoConfiguration
  static class Bare {
    public static void main(String[] args) {
      System.setErr(System.out);
      start(Bare.class, "--logging.level.dev.fastinvoker=debug").close();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "jdbc|boot-sql; Jackson module active, JdbcClient left alone",
        "jackson-(databind|core|dataformat)|boot-jackson|jdbc|boot-sql; Jackson module not added, JdbcClient left alone"
      })
  void absentClasses_makeItBackOff_andOneLineSaysSo(String absent, String expected)
      throws Exception {
    Pattern left = Pattern.compile("slf4j|" + absent);
    Object[] entries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !left.matcher(Path.of(entry).getFileName().toString()).find())
            .toArray();
    List<String> lines = Jvm.run("-cp", Jvm.path(entries), Bare.class.getName());
    assertEquals(
        1,
        lines.stream().filter(line -> line.endsWith("Fast Invoker: " + expected)).count(),
        lines::toString);
  }

  @Test
  void metadata_namesBothProperties() throws IOException {
    try (URLClassLoader starter =
        Jvm.loader(null, Jvm.locationOf(InvokerAutoConfiguration.class))) {
      JsonNode metadata =
          new JsonMapper()
              .readTree(starter.getResourceAsStream("META-INF/spring-configuration-metadata.json"));
      assertEquals(
          List.of("fastinvoker.jackson.enabled", "fastinvoker.jdbc.enabled"),
          metadata.findValuesAsString("name"));
    }
  }
}
