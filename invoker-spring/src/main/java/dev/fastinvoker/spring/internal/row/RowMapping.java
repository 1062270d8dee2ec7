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
public final class RowMapping implements RowMapper<Object> {
  private static final int SLOTS_WHEN_SHARED = 64;

  private final MappedClass mapped;
  private final RowOptions options;
  private final int slots;

  /** Spring's mapper has no final fields, so other threads must get it safely. */
  private volatile @Nullable RowMapper<?> stock;

  /**
   * Each open result set's cursor, by its identity. Threads race harmlessly, and two cursors that
   * collide only resolve more often.
   */
  private @Nullable RowCursor @Nullable [] cursors;

  /** Throws what the constructor of Spring's mapper throws. */
  public RowMapping(Class<?> type, Dialect dialect, RowOptions options) {
    this(MappedClass.of(type, dialect), options, SLOTS_WHEN_SHARED);
  }

  private RowMapping(MappedClass mapped, RowOptions options, int slots) {
    this.mapped = mapped;
    this.options = options;
    this.slots = slots;
  }

  /** Takes the mapper of Spring's that has these options, and that it falls back on. */
  static RowMapping forOneQuery(
      Class<?> type, Dialect dialect, RowOptions options, RowMapper<?> stock) {
    RowMapping mapping = new RowMapping(MappedClass.of(type, dialect), options, 1);
    mapping.stock = stock;
    return mapping;
  }

  public RowMapping with(RowOptions other) {
    return new RowMapping(mapped, other, slots);
  }

  @Override
  public Object mapRow(ResultSet rows, int rowNumber) throws SQLException {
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
    return table.length == 1 ? 0 : System.identityHashCode(rows) & (table.length - 1);
  }

  private Object mapFirst(ResultSet rows, int rowNumber) throws SQLException {
    RowType type = mapped.mayBeLogged(rowNumber, options) ? null : mapped.ifHot();
    if (type == null) {
      return bySpring(rows, rowNumber);
    }
    List<Object> columns = RowType.keyOf(rows, options.checksFullyPopulated());
    ColumnPlan plan = type.planOf(columns);
    if (plan == null) {
      RowRecorder recorder = new RowRecorder();
      Object made = recorder.watch(mapped.type, mapped.dialect, options, rows, rowNumber);
      type.remember(columns, recorder);
      return made;
    }
    RowCursor cursor = new RowCursor(type, plan, options, rows, rowNumber);
    @Nullable RowCursor[] table = cursors;
    if (table == null) {
      table = new RowCursor[slots];
      cursors = table;
    }
    table[slotOf(rows, table)] = cursor;
    return cursor.isUsable() ? cursor.map(rows) : bySpring(rows, rowNumber);
  }

  private Object bySpring(ResultSet rows, int rowNumber) throws SQLException {
    RowMapper<?> known = stock;
    if (known == null) {
      known = mapped.stock(options);
      stock = known;
    }
    return known.mapRow(rows, rowNumber);
  }
}
