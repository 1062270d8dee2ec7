package dev.fastinvoker.spring.internal.row;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;

/**
 * The work of one mapper. Rows are Spring's until their class is hot. Then Spring maps the first
 * row of each new list of columns while we watch, and later ones go through generated code.
 */
public final class RowMapping {
  private record Stock(MappedClass of, RowMapper<?> mapper) {}

  private final MappedClass mapped;
  private final RowOptions options;

  // These race harmlessly.
  private @Nullable Stock stock;

  /** Each open result set's cursor, by its identity. Two that collide only resolve more often. */
  private @Nullable RowCursor @Nullable [] cursors;

  /** Throws what the constructor of Spring's mapper throws. */
  public RowMapping(Class<?> type, Dialect dialect, RowOptions options) {
    this(MappedClass.of(type, dialect), options);
  }

  private RowMapping(MappedClass mapped, RowOptions options) {
    this.mapped = mapped;
    this.options = options;
  }

  public RowMapping with(RowOptions other) {
    return new RowMapping(mapped, other);
  }

  public Object map(ResultSet rows, int rowNumber) throws SQLException {
    @Nullable RowCursor[] known = cursors;
    if (known != null) {
      int slot = slotOf(rows, known);
      RowCursor cursor = known[slot];
      if (cursor != null && cursor.advance(rows, rowNumber)) {
        return cursor.isUsable() ? cursor.map(rows) : bySpring(rows, rowNumber);
      }
      // A driver may reuse the object for a query with other columns, whose next row would fit it.
      known[slot] = null;
    }
    return mapFirst(rows, rowNumber);
  }

  private static int slotOf(ResultSet rows, @Nullable RowCursor[] table) {
    return System.identityHashCode(rows) & (table.length - 1);
  }

  private Object mapFirst(ResultSet rows, int rowNumber) throws SQLException {
    MappedClass chosen = mapped.forColumnsOf(rows);
    RowType type = chosen.ifHot();
    if (type == null) {
      return byStock(chosen, rows, rowNumber);
    }
    List<Object> columns = RowType.keyOf(rows, options.checksFullyPopulated());
    ColumnPlan plan = type.planOf(columns);
    if (plan == null) {
      RowRecorder recorder = new RowRecorder();
      Object made = recorder.watch(chosen.type, chosen.dialect, options, rows, rowNumber);
      type.remember(columns, recorder);
      return made;
    }
    RowCursor cursor = new RowCursor(type, plan, options, rows, rowNumber);
    @Nullable RowCursor[] table = cursors;
    if (table == null) {
      table = new RowCursor[64];
      cursors = table;
    }
    table[slotOf(rows, table)] = cursor;
    return cursor.isUsable() ? cursor.map(rows) : byStock(chosen, rows, rowNumber);
  }

  /** Maps a result's first row with Spring's own mapper. */
  public Object firstBySpring(ResultSet rows) throws SQLException {
    cursors = null;
    return bySpring(rows, 0);
  }

  private Object bySpring(ResultSet rows, int rowNumber) throws SQLException {
    return byStock(mapped.forColumnsOf(rows), rows, rowNumber);
  }

  private Object byStock(MappedClass chosen, ResultSet rows, int rowNumber) throws SQLException {
    Stock known = stock;
    if (known == null || known.of() != chosen) {
      known = new Stock(chosen, chosen.stock(options));
      stock = known;
    }
    return known.mapper().mapRow(rows, rowNumber);
  }
}
