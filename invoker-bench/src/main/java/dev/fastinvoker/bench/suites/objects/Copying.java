package dev.fastinvoker.bench.suites.objects;

import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.bench.suites.common.InTurn;
import dev.fastinvoker.bench.suites.common.Items;
import dev.fastinvoker.bench.suites.common.MemberByMember;
import dev.fastinvoker.bench.targets.Tape;
import dev.fastinvoker.bench.targets.Whole;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.infra.Blackhole;

/** A bean copied to an object of another type. */
@OperationsPerInvocation(Items.TYPES)
public abstract class Copying extends InTurn {
  final Object[] beans = new Object[Items.TYPES];
  final Object[] views = new Object[Items.TYPES];
  final Whole[] wholes = new Whole[Items.TYPES];
  Work copier;
  Work written;
  Work reflective;
  Work single;

  @SuppressWarnings("NullAway.Init") // Each subclass's set-up prepares the fields.
  Copying() {}

  final void prepare(String task) throws Exception {
    @SuppressWarnings("unchecked") // Each is made for the objects at its index.
    Copier<Object, Object>[] copiers = (Copier<Object, Object>[]) new Copier<?, ?>[Items.TYPES];
    MemberByMember[] from = new MemberByMember[Items.TYPES];
    MemberByMember[] to = new MemberByMember[Items.TYPES];
    for (int i = 0; i < Items.TYPES; i++) {
      Class<Object> target = Items.type((task.endsWith("records") ? "ItemRecord" : "ItemView") + i);
      wholes[i] = Items.byHand(task, i);
      beans[i] = Items.byHand("beans", i).create(Items.values());
      views[i] = BeanAccessor.of(target).create(new Tape());
      copiers[i] = Copier.of(Items.type("beans", i), target);
      from[i] = new MemberByMember(beans[i].getClass());
      to[i] = new MemberByMember(target);
    }
    if (task.contains("into")) {
      copier =
          i -> {
            copiers[i].copyInto(beans[i], views[i]);
            return views[i];
          };
      written =
          i -> {
            wholes[i].copyInto(beans[i], views[i]);
            return views[i];
          };
      reflective = i -> to[i].writeByReflection(views[i], from[i].readByReflection(beans[i]));
      single = i -> to[i].writeByInvokers(views[i], from[i].readByInvokers(beans[i]));
    } else {
      copier = i -> copiers[i].copy(beans[i]);
      written = i -> wholes[i].copy(beans[i]);
      reflective = i -> to[i].createByReflection(from[i].readByReflection(beans[i]));
      single = i -> to[i].createByInvokers(from[i].readByInvokers(beans[i]));
    }
    requireValues(copier, written, reflective, single);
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
  public void reflection(Blackhole sink) throws Exception {
    run(reflective, sink);
  }

  @Benchmark
  public void invokers(Blackhole sink) throws Exception {
    run(single, sink);
  }
}
