package dev.fastinvoker.spring.internal.row;

import dev.fastinvoker.Invokers;
import dev.fastinvoker.proxy.Proxies;
import java.lang.reflect.Method;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient.StatementSpec;

/**
 * Spring's statement with {@code query(Class)} replaced. Its interface is implemented at run time,
 * since a class that was compiled against one version of Spring names types that another lacks.
 */
final class MappingStatement {
  private final Function<Class<?>, RowMapper<?>> mappers;
  private StatementSpec stock;
  private @Nullable StatementSpec face;

  private MappingStatement(StatementSpec stock, Function<Class<?>, RowMapper<?>> mappers) {
    this.stock = stock;
    this.mappers = mappers;
  }

  static StatementSpec around(StatementSpec stock, Function<Class<?>, RowMapper<?>> mappers) {
    MappingStatement statement = new MappingStatement(stock, mappers);
    StatementSpec face = Proxies.listener(StatementSpec.class, statement::call);
    statement.face = face;
    return face;
  }

  private @Nullable Object call(Method method, @Nullable Object[] args) {
    if (args.length == 1
        && args[0] instanceof Class<?> type
        && method.getName().equals("query")
        && !BeanUtils.isSimpleProperty(type)) {
      return stock.query(mappers.apply(type));
    }
    Object result = Invokers.lazy(method).invoke(stock, args);
    if (method.getReturnType() == StatementSpec.class && result instanceof StatementSpec next) {
      stock = next;
      return face;
    }
    return result;
  }
}
