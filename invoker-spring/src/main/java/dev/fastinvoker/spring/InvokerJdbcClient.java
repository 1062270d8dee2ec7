package dev.fastinvoker.spring;

import dev.fastinvoker.spring.internal.row.MappingClient;
import java.util.Objects;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Makes {@code query(Class)} of a {@link JdbcClient} map rows through generated code, once their
 * class has been mapped often. The values and exceptions are the same as with Spring's client. This
 * class needs {@code spring-jdbc}.
 *
 * <pre>{@code
 * JdbcClient jdbc = InvokerJdbcClient.of(JdbcClient.create(dataSource));
 * List<Order> orders = jdbc.sql("select * from orders").query(Order.class).list();
 * }</pre>
 */
public final class InvokerJdbcClient {
  private InvokerJdbcClient() {}

  /**
   * Returns a client that maps rows faster, and passes all other work on to the given client.
   *
   * <p>It returns the given client itself when it cannot be sure to behave the same: when that
   * client is not one that {@code JdbcClient.create} made, when its conversion service cannot be
   * read, or when a newer Spring has added methods to {@code JdbcClient}. It also does so when the
   * system property {@code dev.fastinvoker.adapters} is {@code false}, and in a native image.
   */
  public static JdbcClient of(JdbcClient client) {
    return MappingClient.around(Objects.requireNonNull(client, "client"));
  }
}
