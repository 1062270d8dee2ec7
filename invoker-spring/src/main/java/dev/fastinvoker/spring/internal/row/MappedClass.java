package dev.fastinvoker.spring.internal.row;

import dev.fastinvoker.Warmup;
import dev.fastinvoker.spring.internal.support.Budget;
import dev.fastinvoker.spring.internal.support.SharedCache;
import java.lang.reflect.Constructor;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.KotlinDetector;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.SimplePropertyRowMapper;
import org.springframework.jdbc.support.JdbcUtils;

/** What all mappers share of one class in one dialect, from before it is hot. */
final class MappedClass {
  private static final SharedCache<List<Object>, MappedClass> ALL = new SharedCache<>();

  final Class<?> type;
  final Dialect dialect;

  /** Spring's mapper with the usual options, which takes longer to make than a row to map. */
  private final RowMapper<?> usual;

  private final Warmup warmup;
  private volatile @Nullable RowType hot;

  /** For a class that is a data class and a bean, the names of its constructor's parameters. */
  private final List<String> contested;

  /** Throws what the constructor of Spring's mapper throws. */
  private MappedClass(Class<?> type, Dialect dialect) {
    this.type = type;
    this.dialect = dialect;
    this.usual = newStock(RowOptions.USUAL);
    this.warmup = Budget.rowWarmup(type);
    this.contested =
        dialect == Dialect.DATA_CLASS && isAlsoBean(type)
            ? List.of(BeanUtils.getParameterNames(BeanUtils.getResolvableConstructor(type)))
            : List.of();
  }

  static MappedClass of(Class<?> type, Dialect dialect) {
    List<Object> key = List.of(type, dialect);
    MappedClass known = ALL.get(key);
    return known != null ? known : ALL.putIfAbsent(key, choose(type, dialect), List.of(type));
  }

  /** A class that only one of Spring's two mappers can make is mapped as that one does. */
  private static MappedClass choose(Class<?> type, Dialect dialect) {
    if (dialect == Dialect.BEAN && !hasPlainConstructor(type)) {
      return of(type, Dialect.DATA_CLASS);
    }
    try {
      return new MappedClass(type, dialect);
    } catch (IllegalStateException noParameterNames) {
      if (dialect != Dialect.DATA_CLASS || !isAlsoBean(type)) {
        throw noParameterNames;
      }
      return of(type, Dialect.BEAN);
    }
  }

  private static boolean hasPlainConstructor(Class<?> type) {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (constructor.getParameterCount() == 0) {
        return true;
      }
    }
    return false;
  }

  /** As an entity is, with one public constructor and a protected one without parameters. */
  private static boolean isAlsoBean(Class<?> type) {
    return !type.isRecord()
        && hasPlainConstructor(type)
        && !KotlinDetector.isKotlinType(type)
        && BeanUtils.getResolvableConstructor(type).getParameterCount() > 0;
  }

  /** Returns this, or the class as a bean if a result lacks a column that its constructor needs. */
  MappedClass forColumnsOf(ResultSet rows) {
    for (int i = 0; i < contested.size(); i++) {
      String name = contested.get(i);
      if (!hasColumn(rows, JdbcUtils.convertPropertyNameToUnderscoreName(name))
          && !hasColumn(rows, name.toLowerCase(Locale.US))) {
        return of(type, Dialect.BEAN);
      }
    }
    return this;
  }

  private static boolean hasColumn(ResultSet rows, String name) {
    try {
      return rows.findColumn(name) > 0;
    } catch (SQLException none) {
      return false;
    }
  }

  RowMapper<?> stock(RowOptions options) {
    return options.areUsual() ? usual : newStock(options);
  }

  private RowMapper<?> newStock(RowOptions options) {
    if (dialect == Dialect.SIMPLE) {
      return new SimplePropertyRowMapper<>(type, Objects.requireNonNull(options.service()));
    }
    return options.applyTo(
        dialect == Dialect.BEAN
            ? new BeanPropertyRowMapper<>(type)
            : new DataClassRowMapper<>(type));
  }

  /** Counts a row, and returns null while it is Spring's work. */
  @Nullable RowType ifHot() {
    if (hot == null && warmup.use()) {
      try {
        hot = new RowType(type, dialect);
      } catch (OutOfMemoryError | LinkageError cannotDefine) {
        warmup.postpone();
      }
    }
    return hot;
  }
}
