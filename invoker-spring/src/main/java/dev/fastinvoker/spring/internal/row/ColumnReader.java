package dev.fastinvoker.spring.internal.row;

import dev.fastinvoker.spring.internal.support.Bypass;
import dev.fastinvoker.spring.internal.support.SharedCache;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.util.ClassUtils;

/** Reads one column, and converts its values as Spring would. Threads may share it. */
final class ColumnReader {
  /** Says that only Spring's whole machinery can convert a value. */
  static final Object UNDECIDED = new Object();

  final int column;
  final ColumnTarget target;

  /** Whether it reads strings, which no converter changes. */
  final boolean isPlainText;

  private final Class<?> type;
  private final @Nullable ConversionService service;

  /** The last class whose values were found to need no conversion. */
  private @Nullable Class<?> unchanged;

  private final @Nullable Map<String, Object> constants;

  ColumnReader(int column, ColumnTarget target, @Nullable ConversionService service) {
    this.column = column;
    this.target = target;
    this.type = target.type();
    this.service = service;
    this.constants =
        target.constants() != null
                && (service == null
                    ? BeanUtils.findEditorByConvention(type) == null
                    : Bypass.readsConstantsByName(service, target.descriptor()))
            ? target.constants()
            : null;
    this.isPlainText = type == String.class && leavesAlone(type);
  }

  /** Returns whether a primitive goes from its typed getter to the object untouched. */
  boolean isDirect() {
    return leavesAlone(target.descriptor().getObjectType());
  }

  private boolean leavesAlone(Class<?> given) {
    // Spring's own converter copies these, or takes them apart, even without a service.
    if (given.isArray()
        || Collection.class.isAssignableFrom(given)
        || Map.class.isAssignableFrom(given)) {
      return given == byte[].class
          && type == given
          && (service == null
              || Bypass.leavesAlone(service, target.descriptor(), target.descriptor()));
    }
    return service == null
        ? ClassUtils.isAssignable(type, given)
        : Bypass.leavesAlone(service, TypeDescriptor.valueOf(given), target.descriptor());
  }

  @Nullable Object read(ResultSet rows) throws SQLException {
    if (type == String.class) {
      return rows.getString(column);
    } else if (type == BigDecimal.class) {
      return rows.getBigDecimal(column);
    } else if (type == LocalDate.class || type == LocalDateTime.class) {
      try {
        return rows.getObject(column, type);
      } catch (SQLException | AbstractMethodError unsupported) {
        // Spring tries that first too, and knows what else to try.
      }
    }
    return JdbcUtils.getResultSetValue(rows, column, type);
  }

  boolean isUnchanged(@Nullable Object value) {
    return value != null && value.getClass() == unchanged;
  }

  /** Returns the value for the object, or {@link #UNDECIDED}. */
  @Nullable Object convert(@Nullable Object value) {
    if (value == null) {
      return type.isPrimitive() || type == Optional.class ? UNDECIDED : null;
    }
    Object constant = constants == null || !(value instanceof String) ? null : constants.get(value);
    if (constant != null) {
      return constant;
    } else if (leavesAlone(value.getClass())) {
      // A reader may outlive the loader of a driver's own class.
      unchanged =
          value.getClass() == type || SharedCache.lasts(value.getClass()) ? value.getClass() : null;
      return value;
    }
    TypeDescriptor source = TypeDescriptor.valueOf(value.getClass());
    try {
      return service != null && service.canConvert(source, target.descriptor())
          ? service.convert(value, source, target.descriptor())
          : UNDECIDED;
    } catch (RuntimeException e) {
      return UNDECIDED; // Spring tries other ways then, and words the failure.
    }
  }
}
