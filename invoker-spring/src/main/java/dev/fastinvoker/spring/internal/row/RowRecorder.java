package dev.fastinvoker.spring.internal.row;

import java.beans.PropertyDescriptor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.SimplePropertyRowMapper;
import org.springframework.jdbc.support.JdbcUtils;

/**
 * Watches Spring's own mapper while it maps one row. Its versions match names differently, so its
 * choice of columns is observed and not imitated.
 */
final class RowRecorder {
  /** The columns in the order in which they were read: those of the constructor first. */
  final List<Integer> columns = new ArrayList<>();

  /**
   * For each column after the constructor's, its property's name. Empty for {@link Dialect#SIMPLE}.
   */
  final List<String> properties = new ArrayList<>();

  /** For {@link Dialect#SIMPLE}, what each column was converted to, which leads to the member. */
  final List<TypeDescriptor> targets = new ArrayList<>();

  private int lastRead;

  <T> Object watch(
      Class<T> type, Dialect dialect, RowOptions options, ResultSet rows, int rowNumber)
      throws SQLException {
    if (dialect == Dialect.SIMPLE) {
      Object watched =
          Proxy.newProxyInstance(
              RowRecorder.class.getClassLoader(),
              new Class<?>[] {ResultSet.class},
              new WatchedRows(rows));
      return new SimplePropertyRowMapper<>(
              type, new WatchedService(Objects.requireNonNull(options.service())))
          .mapRow((ResultSet) watched, rowNumber);
    }
    return options
        .applyTo(dialect == Dialect.BEAN ? new OfBean<>(type) : new OfDataClass<>(type))
        .mapRow(rows, rowNumber);
  }

  private @Nullable Object read(ResultSet rows, int column, PropertyDescriptor property)
      throws SQLException {
    columns.add(column);
    properties.add(property.getName());
    return JdbcUtils.getResultSetValue(rows, column, property.getPropertyType());
  }

  private final class OfBean<T> extends BeanPropertyRowMapper<T> {
    OfBean(Class<T> type) {
      super(type);
    }

    @Override
    protected @Nullable Object getColumnValue(
        ResultSet rows, int column, PropertyDescriptor property) throws SQLException {
      return read(rows, column, property);
    }
  }

  private final class OfDataClass<T> extends DataClassRowMapper<T> {
    OfDataClass(Class<T> type) {
      super(type);
    }

    @Override
    protected @Nullable Object getColumnValue(ResultSet rows, int column, Class<?> parameterType)
        throws SQLException {
      columns.add(column);
      return super.getColumnValue(rows, column, parameterType);
    }

    @Override
    protected @Nullable Object getColumnValue(
        ResultSet rows, int column, PropertyDescriptor property) throws SQLException {
      return read(rows, column, property);
    }
  }

  /** The simple mapper has no hooks, but it converts each value right after it has read it. */
  private final class WatchedRows implements InvocationHandler {
    private final ResultSet rows;

    WatchedRows(ResultSet rows) {
      this.rows = rows;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] args)
        throws Throwable {
      if (args != null && args[0] instanceof Integer column) {
        lastRead = column;
      }
      try {
        return method.invoke(rows, args);
      } catch (InvocationTargetException e) {
        throw e.getTargetException();
      }
    }
  }

  private final class WatchedService implements ConversionService {
    private final ConversionService service;

    WatchedService(ConversionService service) {
      this.service = service;
    }

    @Override
    public boolean canConvert(@Nullable Class<?> from, Class<?> to) {
      return service.canConvert(from, to);
    }

    @Override
    public boolean canConvert(@Nullable TypeDescriptor from, TypeDescriptor to) {
      return service.canConvert(from, to);
    }

    @Override
    public <T> @Nullable T convert(@Nullable Object value, Class<T> to) {
      return service.convert(value, to);
    }

    @Override
    public @Nullable Object convert(
        @Nullable Object value, @Nullable TypeDescriptor from, TypeDescriptor to) {
      columns.add(lastRead);
      targets.add(to);
      return service.convert(value, from, to);
    }
  }
}
