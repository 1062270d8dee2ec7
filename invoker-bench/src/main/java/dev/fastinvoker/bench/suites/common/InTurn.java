package dev.fastinvoker.bench.suites.common;

import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.infra.Blackhole;

/** Some work on four types in turn, so that the call site sees them all. */
@OperationsPerInvocation(Items.TYPES)
public abstract class InTurn extends Defaults {
  /** One competitor's work on one of the types. */
  public interface Work {
    Object on(int type) throws Exception;
  }

  /** A fork runs one competitor, so its work is inlined here. */
  public static void run(Work work, Blackhole sink) throws Exception {
    for (int type = 0; type < Items.TYPES; type++) {
      sink.consume(work.on(type));
    }
  }

  /** Requires that each competitor gives an item or an array with the right values. */
  public static void requireValues(Work... competitors) throws Exception {
    for (Work work : competitors) {
      for (int type = 0; type < Items.TYPES; type++) {
        Object result = work.on(type);
        if (result instanceof Object[] values) {
          requireSame(Items.values(), (Object) values);
        } else {
          Items.requireValues(result);
        }
      }
    }
  }
}
