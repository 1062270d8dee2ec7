package uses;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.dispatch.NamedArguments;
import dev.fastinvoker.dispatch.Param;
import dev.fastinvoker.event.EventBus;
import dev.fastinvoker.event.Subscribe;
import dev.fastinvoker.function.Functions;
import dev.fastinvoker.proxy.Proxies;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntUnaryOperator;

/** Uses each part of the core once, past any threshold, and prints a line for each. */
public final class Uses {
  public record Point(int x, String label) {}

  public interface Sized {
    int length();
  }

  public static class Bean {
    private long x;
    private String label;

    public void setX(long x) {
      this.x = x;
    }

    public void setLabel(String label) {
      this.label = label;
    }

    public long sum(List<Long> values, @Param(defaultValue = "4") int more) {
      return values.get(0) + more;
    }

    @Subscribe
    String on(String event) {
      return event + "!";
    }

    @Override
    public String toString() {
      return x + label;
    }
  }

  private Uses() {}

  private static void show(String name, Callable<Object> use) {
    try {
      for (int i = 0; i < 150; i++) {
        use.call();
      }
      System.out.println("ok " + name + " " + use.call());
    } catch (Exception | LinkageError e) {
      System.out.println("failed " + name + " " + e);
    }
  }

  private static String refusal(Runnable call) {
    try {
      call.run();
      throw new IllegalStateException("It was not refused");
    } catch (InvalidCallException e) {
      return e.getMessage();
    }
  }

  public static void main(String[] args) {
    Point point = new Point(1, "a");
    Dispatcher dispatcher = Dispatcher.builder().convertArguments().build();
    show(
        "invoker",
        () ->
            Invokers.of(Point.class, "x").route()
                + " "
                + Invokers.of(Point.class, "x").invokeWrapped(point));
    show(
        "bad call",
        () -> refusal(() -> Invokers.of(Math.class, "abs", int.class).invoke1(null, "1")));
    show(
        "group",
        () ->
            Invokers.ofAll(List.of(Point.class.getMethod("x"), Point.class.getMethod("label")))
                .get(1)
                .invoke0(point));
    show("lazy", () -> Invokers.lazyGetter(Bean.class.getDeclaredField("x")).invoke(new Bean()));
    show(
        "arrays",
        () -> BeanAccessor.of(Point.class).create(BeanAccessor.of(Point.class).read(point)));
    show(
        "source", () -> BeanAccessor.of(Bean.class).create(index -> index == 0 ? "b" : (Object) 2));
    show("bad source", () -> refusal(() -> BeanAccessor.of(Point.class).create(index -> "b")));
    show(
        "sink",
        () -> {
          StringBuilder text = new StringBuilder();
          BeanAccessor.of(Point.class).read(point, (index, value) -> text.append(value));
          return text;
        });
    show("copier", () -> Copier.exact(Point.class, Bean.class).skippingNulls().copy(point));
    show("name", () -> dispatcher.call(new Bean(), "sum", List.of("3")));
    show("named", () -> dispatcher.construct(Point.class, NamedArguments.of(point)));
    show(
        "function",
        () ->
            Functions.of(
                    IntUnaryOperator.class,
                    Functions.withArgument(
                        Invokers.of(Math.class, "max", int.class, int.class), 0, 5))
                .applyAsInt(3));
    show(
        "partial",
        () -> Functions.withReceiver(Invokers.of(Point.class, "label"), point).invoke(null));
    show("listener", () -> Proxies.listener(Sized.class, (method, arguments) -> 6).length());
    show("facade", () -> Proxies.facade(Sized.class, "text").length());
    show(
        "interceptor",
        () -> Proxies.facade(Sized.class, "text", call -> 2 * (Integer) call.proceed()).length());
    show(
        "event",
        () -> {
          EventBus bus = EventBus.create();
          bus.register(new Bean());
          return bus.collect("event");
        });
  }
}
