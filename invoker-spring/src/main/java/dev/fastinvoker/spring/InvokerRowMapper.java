package dev.fastinvoker.spring;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.jdbc.core.DataClassRowMapper;

/**
 * Maps rows to records and beans as {@link DataClassRowMapper} does, with its options, values and
 * exceptions, but through generated code and typed getters. It needs {@code spring-jdbc}.
 *
 * <pre>{@code
 * List<Order> orders = jdbc.query("select * from orders", new InvokerRowMapper<>(Order.class));
 * }</pre>
 *
 * <p>One mapper may serve many threads and queries, and keeps no result set alive. Columns are
 * resolved anew whenever a row's number does not follow the last one's, so a caller of {@link
 * #mapRow} must count the rows of each result set from 0, as Spring does.
 */
public final class InvokerRowMapper<T> extends DataClassRowMapper<T> {
  /** Each open result set's cursor, by its identity. Two that collide only resolve more often. */
  private final @Nullable RowCursor[] cursors = new RowCursor[64];

  /** Creates a mapper whose class is set later, by {@link #setMappedClass}. */
  public InvokerRowMapper() {}

  /** Creates a mapper for a record, a class with one constructor, or a bean. */
  public InvokerRowMapper(Class<T> mappedClass) {
    super(mappedClass);
  }

  /** Returns a new mapper. */
  public static <T> InvokerRowMapper<T> newInstance(Class<T> mappedClass) {
    return new InvokerRowMapper<>(mappedClass);
  }

  /** Returns a new mapper with a conversion service, or with none. */
  public static <T> InvokerRowMapper<T> newInstance(
      Class<T> mappedClass, @Nullable ConversionService conversionService) {
    InvokerRowMapper<T> mapper = newInstance(mappedClass);
    mapper.setConversionService(conversionService);
    return mapper;
  }

  @Override
  @SuppressWarnings("unchecked") // The cursor makes objects of the mapped class.
  public T mapRow(ResultSet rows, int rowNumber) throws SQLException {
    int slot = System.identityHashCode(rows) & (cursors.length - 1);
    RowCursor cursor = cursors[slot];
    if (cursor == null || !cursor.advance(rows, rowNumber)) {
      return mapFirst(rows, rowNumber, slot);
    }
    return cursor.isUsable() ? (T) cursor.map(rows) : super.mapRow(rows, rowNumber);
  }

  @SuppressWarnings("unchecked")
  private T mapFirst(ResultSet rows, int rowNumber, int slot) throws SQLException {
    Class<T> type = getMappedClass();
    if (type == null || logger.isDebugEnabled()) {
      return super.mapRow(rows, rowNumber); // It complains, or logs each column's property.
    }
    RowType rowType = RowType.of(type);
    List<Object> columns = RowType.keyOf(rows, isCheckFullyPopulated());
    RowType.Mapping mapping = rowType.mappingOf(columns);
    if (mapping == null) {
      RowRecorder<T> recorder = new RowRecorder<>(this, type);
      T mapped = recorder.mapRow(rows, rowNumber);
      rowType.remember(
          columns, recorder.parameterColumns, recorder.propertyColumns, recorder.properties);
      return mapped;
    }
    RowCursor cursor = new RowCursor(rowType, mapping, this, rows, rowNumber);
    cursors[slot] = cursor;
    return cursor.isUsable() ? (T) cursor.map(rows) : super.mapRow(rows, rowNumber);
  }
}
