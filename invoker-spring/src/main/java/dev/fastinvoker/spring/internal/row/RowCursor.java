package dev.fastinvoker.spring.internal.row;

import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.spring.internal.support.Bypass;
import java.lang.ref.WeakReference;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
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

  /** False if a converter has a say in a primitive, which the typed getters would pass by. */
  private boolean usable;

  RowCursor(
      RowType type, RowType.Mapping mapping, RowOptions options, ResultSet rows, int rowNumber) {
    this.owner = new WeakReference<>(rows);
    this.rowNumber = rowNumber;
    this.type = type;
    this.service = options.service();
    this.defaultsPrimitives = options.defaultsPrimitives();
    this.setters = mapping.setters();
    // The simple mapper asks the service about nulls too, which only a plain one is sure to pass.
    this.usable =
        !mapping.isSprings()
            && (type.dialect != Dialect.SIMPLE || (service != null && Bypass.isPlain(service)));
    this.parameters = readers(mapping.parameters(), type.parameters);
    this.passes = new ColumnReader[mapping.passes().length][];
    for (int pass = 0; pass < passes.length; pass++) {
      passes[pass] = readers(mapping.passes()[pass], mapping.properties());
    }
  }

  private @Nullable ColumnReader[] readers(int[] columns, List<RowType.Target> targets) {
    @Nullable ColumnReader[] readers = new ColumnReader[columns.length];
    for (int i = 0; usable && i < columns.length; i++) {
      if (columns[i] != 0) {
        ColumnReader reader = new ColumnReader(columns[i], targets.get(i), service);
        usable =
            !reader.target.type().isPrimitive()
                || reader.target.type() == char.class
                || reader.isDirect();
        readers[i] = reader;
      }
    }
    return readers;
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
    Object made;
    try {
      made = Objects.requireNonNull(type.creator).create(source);
    } catch (Throwable failure) {
      if (source.reading) {
        throw failure;
      }
      throw new BeanInstantiationException(
          type.constructor, "Constructor threw exception", failure);
    }
    for (@Nullable ColumnReader[] pass : passes) {
      source.start(made, pass, defaultsPrimitives);
      fill(made, source);
    }
    return made;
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
