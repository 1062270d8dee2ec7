package dev.fastinvoker.spring.internal.row;

import dev.fastinvoker.spring.internal.support.Internals;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcOperations;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** A client whose statements map rows to classes through a {@link RowMapping}. */
public final class MappingClient implements JdbcClient {
  private final JdbcClient stock;
  private final RowOptions options;

  /** As in Spring's client, a mapper stays as long as its client. */
  private final Map<Class<?>, RowMapper<?>> mappers = new ConcurrentHashMap<>();

  private record Mapper(RowMapping mapping) implements RowMapper<Object> {
    @Override
    public Object mapRow(ResultSet rows, int rowNumber) throws SQLException {
      return mapping.map(rows, rowNumber);
    }
  }

  private MappingClient(JdbcClient stock, ConversionService service) {
    this.stock = stock;
    this.options = new RowOptions(service, false, false);
  }

  /** Returns the client itself unless it is sure to be matched. */
  public static JdbcClient around(JdbcClient client) {
    Class<?> type = client.getClass();
    if (!type.getName().equals(JdbcClient.class.getPackageName() + ".DefaultJdbcClient")
        || !asksOnlyFor(JdbcClient.class, Set.of("sql(String)"))
        || !asksOnlyFor(StatementSpec.class, MappingStatement.METHODS)) {
      return client;
    }
    Field service = Internals.opened(type, "conversionService", ConversionService.class);
    if (service != null) {
      return new MappingClient(
          client,
          (ConversionService) Objects.requireNonNull(ReflectionUtils.getField(service, client)));
    }
    // Before Spring 7, a client has no service of its own.
    return ClassUtils.hasMethod(
            JdbcClient.class, "create", NamedParameterJdbcOperations.class, ConversionService.class)
        ? client
        : new MappingClient(client, DefaultConversionService.getSharedInstance());
  }

  /** Returns whether Spring asks for no method that is unknown here. A newer one may. */
  private static boolean asksOnlyFor(Class<?> contract, Set<String> known) {
    for (Method method : contract.getMethods()) {
      StringJoiner signature = new StringJoiner(",", method.getName() + "(", ")");
      for (Class<?> parameter : method.getParameterTypes()) {
        signature.add(parameter.getSimpleName());
      }
      if (!Modifier.isStatic(method.getModifiers()) && !known.contains(signature.toString())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public StatementSpec sql(String sql) {
    return new MappingStatement(stock.sql(sql), this::mapperOf);
  }

  private RowMapper<?> mapperOf(Class<?> type) {
    return mappers.computeIfAbsent(
        type, key -> new Mapper(new RowMapping(key, Dialect.SIMPLE, options)));
  }
}
