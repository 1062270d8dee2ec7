package dev.fastinvoker.spring.internal.row;

import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.spring.internal.support.ConverterWatch;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;

/** Where the columns of one query go. */
final class ColumnPlan {
  /** A reader for each column, as a conversion service stood at one time. */
  static final class Readers {
    final @Nullable ColumnReader[] parameters;
    final @Nullable ColumnReader[][] passes;

    /** False if a converter has a say in a primitive, which the typed getters would pass by. */
    final boolean areDirect;

    private final long version;

    private Readers(ColumnPlan plan, @Nullable ConversionService service, long version) {
      this.version = version;
      this.parameters = readers(plan.parameterColumns, plan.parameters, service);
      this.passes = new ColumnReader[plan.passes.length][];
      boolean direct = areDirect(parameters);
      for (int pass = 0; pass < passes.length; pass++) {
        passes[pass] = readers(plan.passes[pass], plan.properties, service);
        direct = direct && areDirect(passes[pass]);
      }
      this.areDirect = direct;
    }
  }

  static final ColumnPlan BY_SPRING =
      new ColumnPlan(new int[0], List.of(), new int[0][], List.of(), null);

  private final int[] parameterColumns;
  private final List<ColumnTarget> parameters;

  /**
   * For each call of the accessor, the column of each setter, or 0. Setters run in the order of the
   * columns, as Spring's do, so each step back in the accessor's order takes a pass.
   */
  private final int[][] passes;

  private final List<ColumnTarget> properties;
  final @Nullable BeanAccessor<Object> setters;

  /** Asking the service takes a third of a small query's time, so queries share its answers. */
  private volatile @Nullable Readers shared;

  ColumnPlan(
      int[] parameterColumns,
      List<ColumnTarget> parameters,
      int[][] passes,
      List<ColumnTarget> properties,
      @Nullable BeanAccessor<Object> setters) {
    this.parameterColumns = parameterColumns;
    this.parameters = parameters;
    this.passes = passes;
    this.properties = properties;
    this.setters = setters;
  }

  boolean isSprings() {
    return this == BY_SPRING;
  }

  Readers readers(@Nullable ConversionService service) {
    long version = ConverterWatch.versionOf(service);
    if (version == ConverterWatch.UNKNOWN) {
      return new Readers(this, service, version);
    }
    Readers known = shared;
    if (known == null || known.version != version) {
      known = new Readers(this, service, version);
      shared = known;
    }
    return known;
  }

  private static @Nullable ColumnReader[] readers(
      int[] columns, List<ColumnTarget> targets, @Nullable ConversionService service) {
    @Nullable ColumnReader[] readers = new ColumnReader[columns.length];
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] != 0) {
        readers[i] = new ColumnReader(columns[i], targets.get(i), service);
      }
    }
    return readers;
  }

  private static boolean areDirect(@Nullable ColumnReader[] readers) {
    for (ColumnReader reader : readers) {
      if (reader != null
          && reader.target.type().isPrimitive()
          && reader.target.type() != char.class
          && !reader.isDirect()) {
        return false;
      }
    }
    return true;
  }
}
