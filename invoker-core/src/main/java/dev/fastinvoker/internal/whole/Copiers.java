package dev.fastinvoker.internal.whole;

import dev.fastinvoker.internal.layout.CopyPlan;
import java.util.function.Function;

/** Makes copiers. Those of chosen members start with the method that reports failures. */
public final class Copiers extends Blueprint {
  private final CopyPlan plan;

  private Copiers(CopyPlan plan, Class<?> supertype, Function<Seed, Object> withoutClass) {
    super(plan, plan.from().type(), plan.grants(), supertype, withoutClass);
    this.plan = plan;
  }

  /** Returns the copier of a plan. */
  public static Object of(CopyPlan plan, Class<?> supertype, Function<Seed, Object> withoutClass) {
    return new Copiers(plan, supertype, withoutClass).instance(plan.key(), plan.to().type());
  }

  @Override
  void emit(WholeClass type, boolean first) {
    CopierEmitter emitter = new CopierEmitter(type, plan);
    boolean reporting = first == plan.to().chosen();
    if (plan.refusalToCreate() == null && !reporting) {
      emitter.emitCopy(true);
    } else if (plan.refusalToCreate() == null && first) {
      type.stub("copy", CopierEmitter.COPY, 1);
    }
    if (plan.refusalToWrite() == null) {
      if (reporting) {
        emitter.emitReporting();
      } else {
        emitter.emitCopy(false);
      }
      if (first) {
        type.stub(
            "copyInto",
            reporting ? CopierEmitter.COPY_INTO : CopierEmitter.REPORTING,
            reporting ? 2 : 3);
      }
    }
  }
}
