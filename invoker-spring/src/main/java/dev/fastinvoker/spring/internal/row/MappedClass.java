package dev.fastinvoker.spring.internal.row;

import dev.fastinvoker.Warmup;
import dev.fastinvoker.spring.internal.support.SharedCache;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.SimplePropertyRowMapper;

/** What all mappers share of one class in one dialect, from before it is hot. */
final class MappedClass implements Supplier<RowType> {
  private static final SharedCache<List<Object>, MappedClass> ALL = new SharedCache<>();

  final Class<?> type;
  final Dialect dialect;

  /** Spring's mapper with the usual options, which takes longer to make than a row to map. */
  private final RowMapper<?> usual;

  /** That mapper's logger. */
  private final Log log;

  private final Warmup warmup;
  private volatile @Nullable RowType hot;

  /** Throws what the constructor of Spring's mapper throws. */
  private MappedClass(Class<?> type, Dialect dialect) {
    this.type = type;
    this.dialect = dialect;
    this.usual = newStock(RowOptions.USUAL);
    this.log = LogFactory.getLog(usual.getClass());
    this.warmup = dialect.warmup(type);
  }

  static MappedClass of(Class<?> type, Dialect dialect) {
    List<Object> key = List.of(type, dialect);
    MappedClass known = ALL.get(key);
    return known != null
        ? known
        : ALL.putIfAbsent(key, new MappedClass(type, dialect), List.of(type));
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

  /**
   * Spring's mapper logs the columns of a result's first row, and each null that it passes over.
   */
  boolean mayBeLogged(int rowNumber, RowOptions options) {
    return dialect != Dialect.SIMPLE
        && (rowNumber == 0 || options.defaultsPrimitives())
        && log.isDebugEnabled();
  }

  /** Counts a row, and returns null while it is Spring's work. */
  @Nullable RowType ifHot() {
    RowType known = hot;
    if (known == null) {
      known = warmup.whenHot(this);
      if (known != null) {
        hot = known;
      }
    }
    return known;
  }

  /** Generates the code. */
  @Override
  public RowType get() {
    return new RowType(type, dialect);
  }
}
