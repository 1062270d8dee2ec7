package dev.fastinvoker.internal.whole;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.layout.CopyPlan;

/** Makes copiers. Those of chosen members start with the method that reports failures. */
public final class Copiers<T> extends Blueprint<CopyPlan, T> {
  private final CopyPlan plan;

  private Copiers(Product<CopyPlan, T> product, CopyPlan plan) {
    super(product, "InvokerCopier", plan.from().type(), plan.grants());
    this.plan = plan;
  }

  /** Returns the copier of a plan. */
  public static <T> T of(Product<CopyPlan, T> product, CopyPlan plan) {
    return new Copiers<>(product, plan).instance(plan.key(), plan.to().type());
  }

  @Override
  CopyPlan seed(Route route) {
    return plan;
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
