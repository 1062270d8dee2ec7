package dev.fastinvoker.spring;

import dev.fastinvoker.spring.internal.row.Dialect;
import dev.fastinvoker.spring.internal.row.RowMapping;
import dev.fastinvoker.spring.internal.row.RowOptions;
import dev.fastinvoker.spring.internal.support.Internals;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.jdbc.core.BeanPropertyRowMapper;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.util.ReflectionUtils;

/**
 * Maps rows to records, Kotlin data classes and beans, with the same options, values and exceptions
 * as Spring's {@link DataClassRowMapper}. Once a class has been mapped often, its rows go through
 * generated code. To replace a {@link BeanPropertyRowMapper}, use {@link #ofBean}. This class needs
 * {@code spring-jdbc}.
 *
 * <pre>{@code
 * List<Order> orders = jdbc.query("select * from orders", new InvokerRowMapper<>(Order.class));
 * }</pre>
 *
 * <p>One mapper may serve many threads and queries, and it keeps no result set alive. If you call
 * {@link #mapRow} yourself, number the rows of each result set from 0, as Spring does. The mapper
 * looks at the columns again whenever a row's number does not follow the previous one.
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

  /**
   * Creates a mapper that fills the parameters of the class's constructor, and then calls its
   * setters.
   *
   * @throws IllegalStateException if Spring cannot choose a constructor, or cannot find the names
   *     of its parameters
   */
  public InvokerRowMapper(Class<T> mappedClass) {
    initialize(mappedClass);
  }

  /**
   * Creates a mapper like {@link #ofBean}, and sets its {@code checkFullyPopulated} option. A class
   * that has no constructor without parameters is mapped as by {@link DataClassRowMapper}.
   */
  public InvokerRowMapper(Class<T> mappedClass, boolean checkFullyPopulated) {
    for (Constructor<?> constructor : mappedClass.getDeclaredConstructors()) {
      if (constructor.getParameterCount() == 0) {
        this.dialect = Dialect.BEAN;
      }
    }
    setCheckFullyPopulated(checkFullyPopulated);
    initialize(mappedClass);
  }

  /**
   * Returns a mapper with the same options, values and exceptions as Spring's {@link
   * BeanPropertyRowMapper}. It calls the constructor without parameters, and then the setters.
   */
  public static <T> InvokerRowMapper<T> ofBean(Class<T> type) {
    InvokerRowMapper<T> mapper = new InvokerRowMapper<>();
    mapper.dialect = Dialect.BEAN;
    mapper.initialize(Objects.requireNonNull(type, "type"));
    return mapper;
  }

  /** Returns a new mapper, as {@link #InvokerRowMapper(Class)} does. */
  public static <T> InvokerRowMapper<T> newInstance(Class<T> mappedClass) {
    return new InvokerRowMapper<>(mappedClass);
  }

  /** Returns a new mapper that uses the given conversion service, or none if it is null. */
  public static <T> InvokerRowMapper<T> newInstance(
      Class<T> mappedClass, @Nullable ConversionService conversionService) {
    InvokerRowMapper<T> mapper = newInstance(mappedClass);
    mapper.setConversionService(conversionService);
    return mapper;
  }

  @Override
  protected void initialize(Class<T> mappedClass) {
    mapping = new RowMapping(mappedClass, dialect, RowOptions.of(this));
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
    mapping = mapping == null ? null : mapping.with(RowOptions.of(this));
  }

  @Override
  @SuppressWarnings("unchecked") // The mapping makes objects of the mapped class.
  public T mapRow(ResultSet rows, int rowNumber) throws SQLException {
    RowMapping known = mapping;
    return known == null ? super.mapRow(rows, rowNumber) : (T) known.mapRow(rows, rowNumber);
  }
}
