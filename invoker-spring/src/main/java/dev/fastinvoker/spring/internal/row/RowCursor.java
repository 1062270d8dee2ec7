package dev.fastinvoker.spring.internal.row;

import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.spring.internal.support.Bypass;
import java.lang.ref.WeakReference;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.core.convert.ConversionService;

/** The mapping of one result set, which it does not keep alive. One thread uses it at a time. */
final class RowCursor {
  private final WeakReference<ResultSet> owner;
  private int rowNumber;

  private final RowType type;
  private final @Nullable ConversionService service;
  private final boolean defaultsPrimitives;
  private final @Nullable BeanAccessor<Object> setters;
  private final @Nullable ColumnReader[] parameters;
  private final @Nullable ColumnReader[][] passes;
  private final boolean usable;

  RowCursor(RowType type, ColumnPlan plan, RowOptions options, ResultSet rows, int rowNumber) {
    this.owner = new WeakReference<>(rows);
    this.rowNumber = rowNumber;
    this.type = type;
    this.service = options.service();
    this.defaultsPrimitives = options.defaultsPrimitives();
    this.setters = plan.setters;
    ColumnPlan.Readers readers = plan.readers(service);
    this.parameters = readers.parameters;
    this.passes = readers.passes;
    // The simple mapper asks the service about nulls too, which only a plain one is sure to pass.
    this.usable =
        !plan.isSprings()
            && readers.areDirect
            && (type.dialect != Dialect.SIMPLE || (service != null && Bypass.isPlain(service)));
    if (!usable && !plan.isSprings()) {
      type.leave(
          "Spring maps the rows where a custom conversion service may change primitives or nulls");
    }
  }

  /** Returns whether this row follows the last. A driver may reuse the object for another query. */
  boolean advance(ResultSet rows, int next) {
    if (!owner.refersTo(rows) || next != rowNumber + 1) {
      return false;
    }
    rowNumber = next;
    return true;
  }

  boolean isUsable() {
    return usable;
  }

  Object map(ResultSet rows) throws SQLException {
    RowSource source = new RowSource(rows, parameters, service, type.dialect);
    Object made = type.kotlin == null ? create(source) : type.kotlin.create(source.arguments());
    for (@Nullable ColumnReader[] pass : passes) {
      source.start(made, pass, defaultsPrimitives);
      fill(made, source);
    }
    return made;
  }

  private Object create(RowSource source) {
    try {
      return Objects.requireNonNull(type.creator).create(source);
    } catch (Throwable failure) {
      if (source.reading) {
        throw failure;
      }
      throw new BeanInstantiationException(
          type.constructor, "Constructor threw exception", failure);
    }
  }

  private void fill(Object bean, RowSource source) throws SQLException {
    while (true) {
      try {
        Objects.requireNonNull(setters).fill(bean, source);
        return;
      } catch (Throwable failure) {
        if (!source.recover(failure)) {
          throw failure;
        }
      }
    }
  }
}
