package dev.fastinvoker.tests.access;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.function.Functions;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;

/** Makes invokers and functions of each kind in a new JVM, and prints what happened. */
public final class Probe {
  private long total;

  private Probe(long total) {
    this.total = total;
  }

  private String add(int a, String b, double c, long d, Object e) {
    return b + (total + a + d);
  }

  private static String caller() {
    return StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getClassName)
                    .filter(name -> name.contains("$$"))
                    .findFirst()
                    .orElse("none"));
  }

  private static int rare() {
    return 1;
  }

  public static void main(String[] args) throws Exception {
    try {
      Object probe = Invokers.of(Probe.class.getDeclaredConstructor(long.class)).invoke(null, 1);
      Invokers.setter(Probe.class.getDeclaredField("total")).invoke(probe, 2);
      Invoker add =
          Invokers.of(
              Probe.class, "add", int.class, String.class, double.class, long.class, Object.class);
      System.out.println(add.route() + " " + add.invoke(probe, 3, "sum=", 0, 4, null));
      Iterator<Integer> iterator = List.of(1).iterator();
      Invoker hasNext = Invokers.of(iterator.getClass(), "hasNext");
      System.out.println(
          hasNext.route()
              + " "
              + Functions.bound(BooleanSupplier.class, hasNext, iterator).getAsBoolean());
      System.out.println(
          Functions.of(IntToLongFunction.class, Invokers.of(Math.class, "abs", long.class))
              .applyAsLong(-5));
      System.out.println(
          Dispatcher.create().call("text", "substring", 2)
              + " "
              + Invokers.lazy(Probe.class.getDeclaredMethod("rare")).invoke(null));
      System.out.println(
          Invokers.of(Probe.class, "caller").invoke(null).toString().replaceAll(".*\\.|/.*", ""));
    } catch (IllegalStateException badSetting) {
      System.out.println(badSetting.getMessage());
    }
  }
}
