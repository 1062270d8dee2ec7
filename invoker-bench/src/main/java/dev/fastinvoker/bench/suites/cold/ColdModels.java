package dev.fastinvoker.bench.suites.cold;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.suites.common.Items;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** Makes and first calls every method of a model of 8 x 8, and then of 100 x 10, in a new JVM. */
public final class ColdModels {
  /** The competitors that {@link #main} takes; ours is a group. */
  public static final List<String> MEANS = List.of("ours", "single", "handle", "reflection");

  private static final List<Object> KEPT = new ArrayList<>();

  private ColdModels() {}

  /** Prints lines of a case, a unit and a figure for one competitor. */
  public static void main(String[] args) throws Throwable {
    measure(args[0], 8, 8);
    measure(args[0], 100, 10);
  }

  private static void measure(String means, int classes, int each) throws Throwable {
    List<Method> methods = new ArrayList<>();
    List<Object> receivers = new ArrayList<>();
    for (int c = 0; c < classes; c++) {
      Class<?> type = Items.type("Of" + each + "n" + c);
      receivers.add(type.getConstructor().newInstance());
      for (int m = 0; m < each; m++) {
        methods.add(type.getMethod("m" + m, int.class, String.class));
      }
    }
    long metaspace = ColdStart.metaspace();
    long start = System.nanoTime();
    List<Invoker> group = means.equals("ours") ? Invokers.ofAll(methods) : List.of();
    KEPT.add(group);
    for (int i = 0; i < methods.size(); i++) {
      Object receiver = receivers.get(i / each);
      if (group.isEmpty()) {
        KEPT.add(ColdStart.makeAndCall(means, methods.get(i), receiver, 2 + i % each));
      } else if (!Integer.valueOf(2 + i % each).equals(group.get(i).invoke(receiver, 1, "b"))) {
        throw new IllegalStateException("The group gave a wrong result for " + methods.get(i));
      }
    }
    double micros = (System.nanoTime() - start) / 1e3;
    if (classes == 8) {
      ColdStart.print("first group, all of 8x8", "ms", micros / 1e3);
    } else {
      ColdStart.print("next group, each of 100x10", "us", micros / methods.size());
      ColdStart.print(
          "metaspace, each of 100x10",
          "B",
          (double) (ColdStart.metaspace() - metaspace) / methods.size());
    }
  }
}
