package probe;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import javax.sql.DataSource;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.ClassUtils;

/** Starts once for each argument, which is a property, and prints where generated code ran. */
@SpringBootApplication
public class Application {
  public static void main(String[] args) throws IOException {
    for (String property : args.length == 0 ? new String[] {"usual"} : args) {
      SpringApplication application = new SpringApplication(Application.class);
      if (property.equals("own-beans")) {
        application.addInitializers(context -> addOwnBeans((GenericApplicationContext) context));
      }
      try (ConfigurableApplicationContext context = application.run("--" + property)) {
        System.out.println("RESULT " + property + ":" + generated(context));
      }
    }
  }

  private static void addOwnBeans(GenericApplicationContext context) {
    context.registerBean(
        "ownTemplate",
        JdbcTemplate.class,
        () -> new JdbcTemplate(context.getBean(DataSource.class)));
    context.registerBean(
        "ownClient", JdbcClient.class, () -> JdbcClient.create(context.getBean(DataSource.class)));
    String mapper = "tools.jackson.databind.json.JsonMapper";
    Class<?> type =
        ClassUtils.resolveClassName(
            ClassUtils.isPresent(mapper, null)
                ? mapper
                : "com.fasterxml.jackson.databind.ObjectMapper",
            null);
    context.registerBean("ownMapper", type, () -> instantiate(type));
  }

  @SuppressWarnings("unchecked") // It is an instance of the given class.
  private static <T> T instantiate(Class<?> type) {
    return (T) BeanUtils.instantiateClass(type);
  }

  private static String generated(ApplicationContext context) throws IOException {
    RowMapper<Witness> mapper = new BeanPropertyRowMapper<>(Witness.class);
    StringJoiner parts = new StringJoiner(" ", " ", "").setEmptyValue(" nothing");
    if (Witness.inJson(get(context, "/witnesses"))) {
      parts.add("json");
    }
    if (Witness.inRows(context.getBean(JdbcTemplate.class).query(Witness.QUERY, mapper))) {
      parts.add("template");
    }
    if (Witness.inRows(
        context.getBean(NamedParameterJdbcTemplate.class).query(Witness.QUERY, mapper))) {
      parts.add("named");
    }
    if (Witness.inRows(
        context.getBean(JdbcClient.class).sql(Witness.QUERY).query(Witness.class).list())) {
      parts.add("client");
    }
    String status = get(context, "/actuator/fastinvoker");
    return parts
        + (status.isEmpty()
            ? "; no endpoint"
            : status.matches(".*\"bean\":\"\\w+Template\".*\"probe.Witness\".*\"GENERATED\".*")
                ? "; endpoint"
                : "; endpoint without jobs");
  }

  /** Returns an empty text for a path that is not found. */
  private static String get(ApplicationContext server, String path) throws IOException {
    String port = server.getEnvironment().getProperty("local.server.port");
    HttpURLConnection connection =
        (HttpURLConnection)
            URI.create("http://127.0.0.1:" + port + path).toURL().openConnection(Proxy.NO_PROXY);
    if (connection.getResponseCode() == HttpURLConnection.HTTP_NOT_FOUND) {
      return "";
    }
    try (InputStream body = connection.getInputStream()) {
      return new String(body.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
