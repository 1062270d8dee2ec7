package dev.fastinvoker.spring.internal.row;

import dev.fastinvoker.Warmup;
import dev.fastinvoker.spring.internal.support.Internals;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.NativeDetector;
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

  private MappingClient(JdbcClient stock, ConversionService service) {
    this.stock = stock;
    this.options = new RowOptions(service, false, false);
  }

  /** Returns the client itself unless it is sure to be matched. */
  public static JdbcClient around(JdbcClient client) {
    Class<?> type = client.getClass();
    if (!type.getName().equals(JdbcClient.class.getPackageName() + ".DefaultJdbcClient")
        || !asksOnlyForSql()
        || !Warmup.adaptersEnabled()
        || NativeDetector.inNativeImage()) {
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
  private static boolean asksOnlyForSql() {
    for (Method method : JdbcClient.class.getMethods()) {
      if (!Modifier.isStatic(method.getModifiers())
          && !(method.getName().equals("sql")
              && List.of(method.getParameterTypes()).equals(List.of(String.class)))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public StatementSpec sql(String sql) {
    return MappingStatement.around(stock.sql(sql), this::mapperOf);
  }

  private RowMapper<?> mapperOf(Class<?> type) {
    return mappers.computeIfAbsent(type, key -> new RowMapping(key, Dialect.SIMPLE, options));
  }
}
