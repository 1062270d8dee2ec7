package dev.fastinvoker.spring.internal.row;

import dev.fastinvoker.bean.ValueSource;
import java.beans.PropertyChangeEvent;
import java.lang.reflect.UndeclaredThrowableException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.MethodInvocationException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.ReflectionUtils;

/**
 * Gives an accessor the values of one row. A value that is not plainly right goes through Spring's
 * own converter, which for a property also sets it; the accessor's pass then resumes after it.
 */
final class RowSource implements ValueSource {
  /** Ends a pass at a property that Spring has dealt with. It has no stack trace, and is shared. */
  private static final class Handled extends RuntimeException {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("StaticAssignmentOfThrowable") // It holds nothing.
    static final Handled INSTANCE = new Handled();

    private Handled() {
      super(null, null, false, false);
    }
  }

  private final ResultSet rows;
  private final @Nullable ConversionService service;
  private final Dialect dialect;
  private @Nullable ColumnReader[] readers;

  /** Null while the values are for the constructor. */
  private @Nullable Object bean;

  private boolean defaultsPrimitives;

  /** The index of the last property that was asked for. */
  private int current = -1;

  /** Whether a failure now is the driver's or a converter's, and not the object's own. */
  boolean reading;

  // The value that was read last, for a message: a driver may give a column only once.
  private @Nullable Object original;
  private long bits;
  private boolean typed;

  RowSource(
      ResultSet rows,
      @Nullable ColumnReader[] parameters,
      @Nullable ConversionService service,
      Dialect dialect) {
    this.dialect = dialect;
    this.rows = rows;
    this.readers = parameters;
    this.service = service;
  }

  void start(Object made, @Nullable ColumnReader[] pass, boolean defaulting) {
    this.bean = made;
    this.readers = pass;
    this.defaultsPrimitives = defaulting;
  }

  @Override
  public boolean has(int index) {
    return readers[index] != null;
  }

  private ColumnReader begin(int index) {
    current = index;
    reading = true;
    return Objects.requireNonNull(readers[index]);
  }

  /** Keeps what a typed getter gave. By JDBC's contract, only a zero or a false can be a NULL. */
  private boolean wasNull(long value, boolean zero) throws SQLException {
    bits = value;
    typed = true;
    boolean missing = zero && rows.wasNull();
    reading = missing;
    return missing;
  }

  private @Nullable Object lastValue(Class<?> type) {
    if (!typed) {
      return original;
    }
    return type == int.class
        ? (Object) (int) bits
        : type == long.class
            ? (Object) bits
            : type == double.class ? (Object) Double.longBitsToDouble(bits) : (Object) (bits != 0);
  }

  private void keep(@Nullable Object value) {
    // Only a setter's failure names the value, and storing a reference costs a write barrier.
    if (bean != null) {
      original = value;
      typed = false;
    }
  }

  /** Returns all values for the constructor, with the primitives boxed. */
  @Nullable Object[] arguments() throws SQLException {
    @Nullable Object[] values = new Object[readers.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = get(i);
    }
    return values;
  }

  @Override
  public @Nullable Object get(int index) throws SQLException {
    ColumnReader reader = begin(index);
    Object value = reader.read(rows);
    keep(value);
    Object given = reader.isUnchanged(value) ? value : convert(reader, value);
    reading = false;
    return given;
  }

  @Override
  public @Nullable String getString(int index) throws Exception {
    ColumnReader reader = begin(index);
    if (!reader.isPlainText) {
      return ValueSource.super.getString(index);
    }
    String value = rows.getString(reader.column);
    keep(value);
    reading = false;
    return value;
  }

  private @Nullable Object convert(ColumnReader reader, @Nullable Object value) {
    Object converted = reader.convert(value);
    return converted == ColumnReader.UNDECIDED ? bySpring(value) : converted;
  }

  @Override
  public int getInt(int index) throws SQLException {
    int value = rows.getInt(begin(index).column);
    return wasNull(value, value == 0) ? forNull().intValue() : value;
  }

  @Override
  public long getLong(int index) throws SQLException {
    long value = rows.getLong(begin(index).column);
    return wasNull(value, value == 0) ? forNull().longValue() : value;
  }

  @Override
  public double getDouble(int index) throws SQLException {
    double value = rows.getDouble(begin(index).column);
    return wasNull(Double.doubleToRawLongBits(value), value == 0) ? forNull().doubleValue() : value;
  }

  @Override
  public boolean getBoolean(int index) throws SQLException {
    boolean value = rows.getBoolean(begin(index).column);
    return wasNull(value ? 1 : 0, !value) ? forNull().intValue() != 0 : value;
  }

  /** Spring almost always fails here, or leaves the property alone. */
  private Number forNull() {
    keep(null);
    Object value = bySpring(null);
    reading = false;
    return value instanceof Boolean flag
        ? (Number) (flag ? 1 : 0)
        : value == null ? (Number) 0 : (Number) value;
  }

  private @Nullable Object bySpring(@Nullable Object value) {
    ColumnTarget target = Objects.requireNonNull(readers[current]).target;
    if (dialect == Dialect.SIMPLE) {
      return Objects.requireNonNull(service).convert(value, target.descriptor());
    }
    BeanWrapperImpl wrapper = new BeanWrapperImpl();
    wrapper.setConversionService(service);
    if (bean == null || target.property() == null) {
      return wrapper.convertIfNecessary(value, target.type(), target.descriptor());
    }
    wrapper.setBeanInstance(bean);
    try {
      wrapper.setPropertyValue(target.property(), value);
    } catch (TypeMismatchException e) {
      if (value != null || !defaultsPrimitives) {
        throw e;
      }
    }
    throw Handled.INSTANCE;
  }

  /**
   * Returns true if the pass may go on after the current property, and false if the failure is to
   * be thrown as it is. A setter's own failure is thrown here, wrapped as Spring wraps it.
   */
  boolean recover(Throwable failure) {
    if (failure != Handled.INSTANCE && reading) {
      return false;
    }
    if (dialect == Dialect.SIMPLE) {
      ReflectionUtils.rethrowRuntimeException(failure);
    }
    ColumnReader reader = Objects.requireNonNull(readers[current]);
    if (failure != Handled.INSTANCE) {
      Object value = lastValue(reader.target.type());
      PropertyChangeEvent event =
          new PropertyChangeEvent(bean, reader.target.property(), null, value);
      if (!(failure instanceof ClassCastException)) {
        throw new MethodInvocationException(
            event, failure instanceof UndeclaredThrowableException ? failure.getCause() : failure);
      } else if (value != null || !defaultsPrimitives) {
        throw new TypeMismatchException(event, reader.target.type(), failure);
      }
    }
    readers = readers.clone();
    Arrays.fill(readers, 0, current + 1, null);
    return true;
  }
}
