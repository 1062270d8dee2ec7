package dev.fastinvoker.bench.suites.objects;

import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.bench.suites.common.InTurn;
import dev.fastinvoker.bench.suites.common.Items;
import dev.fastinvoker.bench.targets.Item0;
import dev.fastinvoker.bench.targets.Item1;
import dev.fastinvoker.bench.targets.Item2;
import dev.fastinvoker.bench.targets.Item3;
import dev.fastinvoker.bench.targets.ItemValue0;
import dev.fastinvoker.bench.targets.ItemValue1;
import dev.fastinvoker.bench.targets.ItemValue2;
import dev.fastinvoker.bench.targets.ItemValue3;
import dev.fastinvoker.bench.targets.ItemView0;
import dev.fastinvoker.bench.targets.ItemView1;
import dev.fastinvoker.bench.targets.ItemView2;
import dev.fastinvoker.bench.targets.ItemView3;
import dev.fastinvoker.bench.targets.Whole;
import org.mapstruct.BeanMapping;
import org.mapstruct.Mapper;
import org.mapstruct.MappingTarget;
import org.mapstruct.NullValuePropertyMappingStrategy;
import org.mapstruct.factory.Mappers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * {@code Copier.exact} to immutable classes and as a patch, beside MapStruct and hand-written code.
 */
@OperationsPerInvocation(Items.TYPES)
public class ExactCopies extends InTurn {
  /** What MapStruct writes at build time. */
  @Mapper
  public interface Mappings {
    ItemValue0 freeze(Item0 from);

    @BeanMapping(nullValuePropertyMappingStrategy = NullValuePropertyMappingStrategy.IGNORE)
    ItemView0 patch(Item0 from, @MappingTarget ItemView0 to);

    ItemValue1 freeze(Item1 from);

    @BeanMapping(nullValuePropertyMappingStrategy = NullValuePropertyMappingStrategy.IGNORE)
    ItemView1 patch(Item1 from, @MappingTarget ItemView1 to);

    ItemValue2 freeze(Item2 from);

    @BeanMapping(nullValuePropertyMappingStrategy = NullValuePropertyMappingStrategy.IGNORE)
    ItemView2 patch(Item2 from, @MappingTarget ItemView2 to);

    ItemValue3 freeze(Item3 from);

    @BeanMapping(nullValuePropertyMappingStrategy = NullValuePropertyMappingStrategy.IGNORE)
    ItemView3 patch(Item3 from, @MappingTarget ItemView3 to);
  }

  @Param({"exact-to-immutables", "exact-skipping-nulls"})
  public String task;

  private Work copier;
  private Work written;
  private Work mapped;

  @Setup
  public void setUp() throws Exception {
    boolean patches = task.endsWith("nulls");
    Object[] beans = new Object[Items.TYPES];
    Object[] views = new Object[Items.TYPES];
    Whole[] wholes = new Whole[Items.TYPES];
    @SuppressWarnings("unchecked") // Each is made for the objects at its index.
    Copier<Object, Object>[] copiers = (Copier<Object, Object>[]) new Copier<?, ?>[Items.TYPES];
    for (int i = 0; i < Items.TYPES; i++) {
      wholes[i] = Items.byHand("beans", i);
      beans[i] = wholes[i].create(Items.values());
      views[i] = Items.type("ItemView" + i).getConstructor().newInstance();
      copiers[i] =
          patches
              ? Copier.exact(Items.type("beans", i), Items.type("ItemView" + i)).skippingNulls()
              : Copier.exact(Items.type("beans", i), Items.type("ItemValue" + i));
    }
    // As the others are, each of MapStruct's methods is reached through one call with four targets.
    Mappings mappings = Mappers.getMapper(Mappings.class);
    Work[] methods =
        patches
            ? new Work[] {
              i -> mappings.patch((Item0) beans[i], (ItemView0) views[i]),
              i -> mappings.patch((Item1) beans[i], (ItemView1) views[i]),
              i -> mappings.patch((Item2) beans[i], (ItemView2) views[i]),
              i -> mappings.patch((Item3) beans[i], (ItemView3) views[i])
            }
            : new Work[] {
              i -> mappings.freeze((Item0) beans[i]),
              i -> mappings.freeze((Item1) beans[i]),
              i -> mappings.freeze((Item2) beans[i]),
              i -> mappings.freeze((Item3) beans[i])
            };
    mapped = i -> methods[i].on(i);
    copier =
        !patches
            ? i -> copiers[i].copy(beans[i])
            : i -> {
              copiers[i].copyInto(beans[i], views[i]);
              return views[i];
            };
    written =
        !patches
            ? i -> wholes[i].freeze(beans[i])
            : i -> {
              wholes[i].patch(beans[i], views[i]);
              return views[i];
            };
    requireValues(copier, written, mapped);
  }

  @Benchmark
  public void ours(Blackhole sink) throws Exception {
    run(copier, sink);
  }

  @Benchmark
  public void byHand(Blackhole sink) throws Exception {
    run(written, sink);
  }

  @Benchmark
  public void mapStruct(Blackhole sink) throws Exception {
    run(mapped, sink);
  }
}
