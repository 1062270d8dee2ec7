package dev.fastinvoker.bench.run;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bean.Copier;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes a few calls through generated invokers, and then lets them race. */
final class Demo {
  private record Order(int id, String article) {}

  private Demo() {}

  @SuppressWarnings("UnusedMethod") // An invoker calls it.
  private int secret(int a, String b) {
    return a + b.length();
  }

  static void run() throws Throwable {
    Demo demo = new Demo();
    show(Invokers.of(String.class, "substring", int.class), "fast invoker", 5);
    show(Invokers.of(Math.class, "max", long.class, long.class), null, 3, 4L);
    show(Invokers.of(StringBuilder.class.getConstructor(String.class)), null, "made");
    Invoker secret = Invokers.of(Demo.class, "secret", int.class, String.class);
    show(secret, demo, 40, "ab");
    try {
      secret.invoke(demo, "forty", "ab");
    } catch (InvalidCallException e) {
      System.out.println("A bad call: " + e.getMessage());
    }
    Order order = Copier.of(Order.class, Order.class).copy(new Order(7, "bolt"));
    BeanAccessor<Order> orders = BeanAccessor.of(Order.class);
    System.out.println(
        "A whole object, copied and read: "
            + orders.names()
            + " = "
            + Arrays.toString(orders.read(order)));
    DemoRaces.run();
  }

  private static void show(Invoker invoker, @Nullable Object receiver, Object... args) {
    System.out.println(
        invoker
            + " with "
            + Arrays.toString(args)
            + " = "
            + invoker.invoke(receiver, args)
            + "  ["
            + invoker.route()
            + "]");
  }
}
