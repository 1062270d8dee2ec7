package dev.fastinvoker.spring.internal.row;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.jdbc.core.ResultSetExtractor;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.namedparam.SqlParameterSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.KeyHolder;

/** Spring's statement with one method replaced. On an older Spring, nobody calls the newer ones. */
final class MappingStatement implements JdbcClient.StatementSpec {
  /** Reflection could not list these on an older Spring, which lacks some of their types. */
  static final Set<String> METHODS =
      Set.of(
          "query(Class)",
          "withFetchSize(int)",
          "withMaxRows(int)",
          "withQueryTimeout(int)",
          "param(Object)",
          "param(int,Object)",
          "param(int,Object,int)",
          "param(String,Object)",
          "param(String,Object,int)",
          "params(Object[])",
          "params(List)",
          "params(Map)",
          "paramSource(Object)",
          "paramSource(SqlParameterSource)",
          "query()",
          "query(RowMapper)",
          "query(RowCallbackHandler)",
          "query(ResultSetExtractor)",
          "update()",
          "update(KeyHolder)",
          "update(KeyHolder,String[])",
          "batch()");

  private JdbcClient.StatementSpec stock;
  private final Function<Class<?>, RowMapper<?>> mappers;

  MappingStatement(JdbcClient.StatementSpec stock, Function<Class<?>, RowMapper<?>> mappers) {
    this.stock = stock;
    this.mappers = mappers;
  }

  @Override
  @SuppressWarnings("unchecked") // The mapper makes objects of that class.
  public <T> JdbcClient.MappedQuerySpec<@Nullable T> query(Class<T> mappedClass) {
    return BeanUtils.isSimpleProperty(mappedClass)
        ? stock.query(mappedClass)
        : stock.query((RowMapper<@Nullable T>) mappers.apply(mappedClass));
  }

  @Override
  public JdbcClient.StatementSpec withFetchSize(int fetchSize) {
    stock = stock.withFetchSize(fetchSize);
    return this;
  }

  @Override
  public JdbcClient.StatementSpec withMaxRows(int maxRows) {
    stock = stock.withMaxRows(maxRows);
    return this;
  }

  @Override
  public JdbcClient.StatementSpec withQueryTimeout(int queryTimeout) {
    stock = stock.withQueryTimeout(queryTimeout);
    return this;
  }

  @Override
  public JdbcClient.StatementSpec param(@Nullable Object value) {
    stock = stock.param(value);
    return this;
  }

  @Override
  public JdbcClient.StatementSpec param(int index, @Nullable Object value) {
    stock = stock.param(index, value);
    return this;
  }

  @Override
  public JdbcClient.StatementSpec param(int index, @Nullable Object value, int sqlType) {
    stock = stock.param(index, value, sqlType);
    return this;
  }

  @Override
  public JdbcClient.StatementSpec param(String name, @Nullable Object value) {
    stock = stock.param(name, value);
    return this;
  }

  @Override
  public JdbcClient.StatementSpec param(String name, @Nullable Object value, int sqlType) {
    stock = stock.param(name, value, sqlType);
    return this;
  }

  @Override
  public JdbcClient.StatementSpec params(Object... values) {
    stock = stock.params(values);
    return this;
  }

  @Override
  public JdbcClient.StatementSpec params(List<?> values) {
    stock = stock.params(values);
    return this;
  }

  @Override
  public JdbcClient.StatementSpec params(Map<String, ?> values) {
    stock = stock.params(values);
    return this;
  }

  @Override
  public JdbcClient.StatementSpec paramSource(Object source) {
    stock = stock.paramSource(source);
    return this;
  }

  @Override
  public JdbcClient.StatementSpec paramSource(SqlParameterSource source) {
    stock = stock.paramSource(source);
    return this;
  }

  @Override
  public JdbcClient.ResultQuerySpec query() {
    return stock.query();
  }

  @Override
  public <T extends @Nullable Object> JdbcClient.MappedQuerySpec<T> query(RowMapper<T> mapper) {
    return stock.query(mapper);
  }

  @Override
  public void query(RowCallbackHandler handler) {
    stock.query(handler);
  }

  @Override
  public <T extends @Nullable Object> T query(ResultSetExtractor<T> extractor) {
    return stock.query(extractor);
  }

  @Override
  public int update() {
    return stock.update();
  }

  @Override
  public int update(KeyHolder keys) {
    return stock.update(keys);
  }

  @Override
  public int update(KeyHolder keys, String... keyColumns) {
    return stock.update(keys, keyColumns);
  }

  @Override
  public JdbcClient.BatchSpec batch() {
    return stock.batch();
  }
}
