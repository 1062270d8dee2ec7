package dev.fastinvoker.internal.whole;

import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.layout.Layout;
import dev.fastinvoker.internal.layout.Layouts;
import dev.fastinvoker.internal.support.ClassCache;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes accessors. Those of chosen members start with sinks and sources, and the others with
 * arrays.
 */
public final class Accessors extends Blueprint {
  /** Those that hold only what anybody could get, by whether they are of fields. */
  private static final ClassCache<Open> OPEN = new ClassCache<>();

  private record Open(Object accessor, boolean complete) {}

  private final Layout layout;

  private Accessors(Layout layout, Class<?> supertype, Function<Seed, Object> withoutClass) {
    super(layout, layout.type(), layout.grants(), supertype, withoutClass);
    this.layout = layout;
  }

  /** Returns the accessor of a layout. */
  public static Object of(Layout layout, Class<?> supertype, Function<Seed, Object> withoutClass) {
    return new Accessors(layout, supertype, withoutClass).instance(layout.key(), layout.type());
  }

  /** Returns the accessor of all properties or all fields. */
  public static Object ofAll(
      @Nullable Lookup caller,
      Class<?> type,
      boolean fields,
      Class<?> supertype,
      Function<Seed, Object> withoutClass) {
    Open known = OPEN.get(Objects.requireNonNull(type, "type"), fields);
    if (known != null && (caller == null || known.complete())) {
      return known.accessor();
    }
    Layouts layouts = new Layouts(caller, type);
    Layout layout = fields ? layouts.ofFields() : layouts.ofProperties();
    Object made = of(layout, supertype, withoutClass);
    if (caller == null || (layout.isComplete() && isForEveryone(layout))) {
      OPEN.putIfAbsent(type, fields, new Open(made, layout.isComplete()));
    }
    return made;
  }

  private static boolean isForEveryone(Layout layout) {
    for (Grant grant : layout.grants()) {
      if (!grant.forEveryone) {
        return false;
      }
    }
    return true;
  }

  @Override
  void emit(WholeClass type, boolean first) {
    boolean streams = first == layout.chosen();
    if (streams) {
      new StreamEmitter(type, layout).emit();
    } else {
      new ArrayEmitter(type, layout).emit();
    }
    if (!first) {
      return;
    }
    if (layout.allows(false)) {
      type.stub("read", streams ? WholeClass.READ_ARRAY : WholeClass.READ_SINK, streams ? 1 : 2);
    }
    if (layout.allows(true) && streams) {
      type.stub("write", WholeClass.WRITE_ARRAY, 2);
    } else if (layout.allows(true)) {
      type.stub("fill", WholeClass.FILL, 2);
      type.stub("fillInAnyOrder", WholeClass.FILL_IN_ANY_ORDER, 2);
    }
    if (layout.refusalToCreate() == null) {
      type.stub("create", streams ? WholeClass.CREATE_ARRAY : WholeClass.CREATE_SOURCE, 1);
    }
  }
}
