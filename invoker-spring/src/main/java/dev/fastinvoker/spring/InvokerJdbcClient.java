package dev.fastinvoker.spring;

import dev.fastinvoker.spring.internal.row.MappingClient;
import java.util.Objects;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Makes {@code JdbcClient.query(Class)} map rows through generated code once their class is hot,
 * with the values and exceptions of Spring's own. It needs {@code spring-jdbc}.
 *
 * <pre>{@code
 * JdbcClient jdbc = InvokerJdbcClient.of(JdbcClient.create(dataSource));
 * List<Order> orders = jdbc.sql("select * from orders").query(Order.class).list();
 * }</pre>
 */
public final class InvokerJdbcClient {
  private InvokerJdbcClient() {}

  /**
   * Returns a client that passes everything else on to this one. It returns the same client where
   * it cannot be sure to match it: if that is not Spring's own, its conversion service is out of
   * reach, or its version of Spring has methods that are unknown here.
   */
  public static JdbcClient of(JdbcClient client) {
    return MappingClient.around(Objects.requireNonNull(client, "client"));
  }
}
