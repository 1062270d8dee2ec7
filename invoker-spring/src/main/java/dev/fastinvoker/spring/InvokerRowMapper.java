package dev.fastinvoker.spring;

import dev.fastinvoker.spring.internal.row.Dialect;
import dev.fastinvoker.spring.internal.row.RowMapping;
import dev.fastinvoker.spring.internal.row.RowOptions;
import dev.fastinvoker.spring.internal.support.Internals;
import java.lang.reflect.Field;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.util.ReflectionUtils;

/**
 * Maps rows to records and beans as {@link DataClassRowMapper} does, with its options, values and
 * exceptions, but through generated code and typed getters once the class is hot. A bean that
 * {@code DataClassRowMapper} cannot construct is mapped as {@link BeanPropertyRowMapper} does. It
 * needs {@code spring-jdbc}.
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
  /** Spring sets it only together with tables that take longer to fill than a query to run. */
  private static final @Nullable Field MAPPED_CLASS =
      Internals.opened(BeanPropertyRowMapper.class, "mappedClass", Class.class);

  private Dialect dialect = Dialect.DATA_CLASS;

  /** Null until the class is set. */
  private @Nullable RowMapping mapping;

  /** Creates a mapper whose class is set later, by {@link #setMappedClass}. */
  public InvokerRowMapper() {}

  /** Creates a mapper for a record, a class with one constructor, or a bean. */
  public InvokerRowMapper(Class<T> mappedClass) {
    initialize(mappedClass);
  }

  /**
   * Creates a mapper in place of {@link BeanPropertyRowMapper#BeanPropertyRowMapper(Class,
   * boolean)}. It takes the constructor without parameters if there is one.
   */
  public InvokerRowMapper(Class<T> mappedClass, boolean checkFullyPopulated) {
    this.dialect = Dialect.BEAN;
    setCheckFullyPopulated(checkFullyPopulated);
    initialize(mappedClass);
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
  protected void initialize(Class<T> mappedClass) {
    mapping = new RowMapping(mappedClass, dialect, options());
    if (MAPPED_CLASS != null) {
      ReflectionUtils.setField(MAPPED_CLASS, this, mappedClass);
    } else {
      super.initialize(mappedClass);
    }
  }

  @Override
  public void setConversionService(@Nullable ConversionService conversionService) {
    super.setConversionService(conversionService);
    optionsChanged();
  }

  @Override
  public void setCheckFullyPopulated(boolean checkFullyPopulated) {
    super.setCheckFullyPopulated(checkFullyPopulated);
    optionsChanged();
  }

  @Override
  public void setPrimitivesDefaultedForNullValue(boolean primitivesDefaultedForNullValue) {
    super.setPrimitivesDefaultedForNullValue(primitivesDefaultedForNullValue);
    optionsChanged();
  }

  private void optionsChanged() {
    mapping = mapping == null ? null : mapping.with(options());
  }

  private RowOptions options() {
    return new RowOptions(
        getConversionService(), isCheckFullyPopulated(), isPrimitivesDefaultedForNullValue());
  }

  @Override
  @SuppressWarnings("unchecked") // The mapping makes objects of the mapped class.
  public T mapRow(ResultSet rows, int rowNumber) throws SQLException {
    RowMapping known = mapping;
    if (known == null) {
      return super.mapRow(rows, rowNumber);
    }
    // Spring logs where each column of a result goes.
    return (T)
        (rowNumber == 0 && logger.isDebugEnabled()
            ? known.firstBySpring(rows)
            : known.map(rows, rowNumber));
  }
}
