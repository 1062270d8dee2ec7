package dev.fastinvoker.internal.whole;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.bean.ValueSink;
import dev.fastinvoker.bean.ValueSource;
import dev.fastinvoker.internal.layout.Layout;

/**
 * Makes accessors. Those of chosen members start with sinks and sources, and the others with
 * arrays.
 */
public final class Accessors<T> extends Blueprint<Accessors.Seed, T> {
  /** What the constructor of an accessor takes. */
  public record Seed(Layout layout, Route route) {}

  private final Layout layout;

  private Accessors(Product<Seed, T> product, Layout layout) {
    super(product, "InvokerAccessor", layout.type(), layout.grants());
    this.layout = layout;
  }

  /** Returns the accessor of a layout. */
  public static <T> T of(Product<Seed, T> product, Layout layout) {
    return new Accessors<>(product, layout).instance(layout.key(), layout.type());
  }

  @Override
  Seed seed(Route route) {
    return new Seed(layout, route);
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
      type.stub(
          "read",
          streams ? WholeClass.READ_ARRAY : WholeClass.streaming(ValueSink.class),
          streams ? 1 : 2);
    }
    if (layout.allows(true) && streams) {
      type.stub("write", WholeClass.WRITE_ARRAY, 2);
    } else if (layout.allows(true)) {
      type.stub("fill", WholeClass.streaming(ValueSource.class), 2);
      type.stub("fillInAnyOrder", WholeClass.streaming(ValueSource.AnyOrder.class), 2);
    }
    if (layout.refusalToCreate() == null) {
      type.stub("create", streams ? WholeClass.CREATE_ARRAY : WholeClass.createFromSource(), 1);
    }
  }
}
