package dev.fastinvoker.spring;

import java.beans.PropertyDescriptor;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.DataClassRowMapper;

/**
 * Spring's own mapper, watched while it maps one row. Its versions match names differently, so its
 * choice of columns is observed and not imitated.
 */
final class RowRecorder<T> extends DataClassRowMapper<T> {
  final List<Integer> parameterColumns = new ArrayList<>();

  // In the order in which the setters were called.
  final List<Integer> propertyColumns = new ArrayList<>();
  final List<String> properties = new ArrayList<>();

  RowRecorder(BeanPropertyRowMapper<T> options, Class<T> type) {
    super(type);
    setConversionService(options.getConversionService());
    setCheckFullyPopulated(options.isCheckFullyPopulated());
    setPrimitivesDefaultedForNullValue(options.isPrimitivesDefaultedForNullValue());
  }

  @Override
  protected @Nullable Object getColumnValue(ResultSet rows, int column, Class<?> parameterType)
      throws SQLException {
    parameterColumns.add(column);
    return super.getColumnValue(rows, column, parameterType);
  }

  @Override
  protected @Nullable Object getColumnValue(ResultSet rows, int column, PropertyDescriptor property)
      throws SQLException {
    propertyColumns.add(column);
    properties.add(property.getName());
    return super.getColumnValue(rows, column, property);
  }
}
