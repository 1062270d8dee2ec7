package dev.fastinvoker.tests.access;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.dispatch.NamedArguments;
import dev.fastinvoker.dispatch.Selector;
import dev.fastinvoker.event.EventBus;
import dev.fastinvoker.event.Subscribe;
import dev.fastinvoker.function.Functions;
import dev.fastinvoker.proxy.Interceptor;
import dev.fastinvoker.proxy.Proxies;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Uses every cache of the library on a plug-in. Tests load it together with their own copy of the
 * library; what it keeps in static fields stands for a long-lived framework.
 */
public final class Workload implements Consumer<Class<?>> {
  static final String PLUG_IN =
      """
      package plug;
      public class PlugIn {
        public interface Api { String name(); }
        interface Hidden { Part part(PlugIn plugIn); }
        static class Part {}
        public record Options(int count) {}
        public enum Colour { RED }
        public int count;
        public String name() { return "plug-in"; }
        public int repeat(int count) { return count; }
        public String paint(Colour colour) { return colour.name(); }
        private Part part() { return new Part(); }
        private int take(Part part) { return 1; }
      }
      """;

  private static final Dispatcher DISPATCHER = Dispatcher.builder().convertArguments().build();
  private static final Selector NAME = DISPATCHER.selector("name");
  private static final Selector EQUALS = DISPATCHER.selector("equals");
  private static final EventBus BUS = EventBus.create();

  private int events;

  @Subscribe
  private void on(Object event) {
    events++;
  }

  @Override
  public void accept(Class<?> type) {
    try {
      Object plugIn = invokers(type);
      dispatch(plugIn);
      interfaces(plugIn);
      wholeObjects(plugIn);
      try (EventBus.Registration registration = BUS.register(this)) {
        BUS.post(plugIn);
        expect(1, events);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static Object invokers(Class<?> type) throws ReflectiveOperationException {
    Object plugIn = Invokers.of(type.getConstructor()).invoke(null);
    Object part = Invokers.of(type, "part").invoke(plugIn);
    expect(1, Invokers.of(type, "take", part.getClass()).invoke(plugIn, part));
    expect("plug-in", Invokers.lazy(type.getMethod("name")).invoke(plugIn));
    Invokers.setter(type.getField("count")).invoke(plugIn, 3);
    expect(3, Invokers.getter(type.getField("count")).invoke(plugIn));
    expect(false, Invokers.of(String.class, "equals", Object.class).invoke("", plugIn));
    return plugIn;
  }

  private static void dispatch(Object plugIn) throws ReflectiveOperationException {
    for (int i = 0; i < 120; i++) {
      expect("plug-in", NAME.call(plugIn));
    }
    expect(3, Invokers.lazyGetter(plugIn.getClass().getField("count")).invoke(plugIn));
    expect(false, EQUALS.call("", plugIn));
    expect("RED", DISPATCHER.call(plugIn, "paint", "red"));
    expect(3, DISPATCHER.get(plugIn, "count"));
    expect(
        2,
        DISPATCHER.call(
            plugIn,
            "repeat",
            NamedArguments.of((Record) DISPATCHER.construct(nested(plugIn, "Options"), 2))));
    expect(1, ((List<?>) DISPATCHER.callStatic(Arrays.class, "asList", plugIn)).size());
  }

  @SuppressWarnings("unchecked")
  private static void interfaces(Object plugIn) throws ReflectiveOperationException {
    Class<?> api = nested(plugIn, "Api");
    Invoker name = Invokers.of(plugIn.getClass(), "name");
    Invoker apiName = Invokers.of(api, "name");
    expect("plug-in", Functions.of(Function.class, name).apply(plugIn));
    expect("plug-in", apiName.invoke(Functions.bound(api, name, plugIn)));
    expect(
        "text", apiName.invoke(Functions.bound(api, Invokers.of(String.class, "strip"), " text ")));
    expect("plug-in", apiName.invoke(Functions.of(api, Functions.withReceiver(name, plugIn))));
    expect("plug-in", apiName.invoke(Proxies.facade(api, plugIn)));
    expect("plug-in", apiName.invoke(Proxies.facade(api, plugIn, Interceptor.Call::proceed)));
    expect("NEW", apiName.invoke(Proxies.facade(api, Thread.State.NEW)));
    expect("name", apiName.invoke(Proxies.listener(api, (method, args) -> method.getName())));
    Class<?> hidden = nested(plugIn, "Hidden");
    Object function = Functions.of(hidden, Invokers.of(plugIn.getClass(), "part"));
    expect(
        nested(plugIn, "Part"),
        Invokers.of(hidden, "part", plugIn.getClass()).invoke(function, plugIn).getClass());
  }

  public static class Counted {
    public long count;
  }

  @SuppressWarnings("unchecked")
  private static void wholeObjects(Object plugIn) throws ReflectiveOperationException {
    Class<Object> type = (Class<Object>) plugIn.getClass();
    Class<Object> options = (Class<Object>) nested(plugIn, "Options");
    expect(3, BeanAccessor.ofFields(type).select("count").read(plugIn)[0]);
    expect(3L, Copier.of(type, Counted.class).copy(plugIn).count);
    // Not by equals: a record's own equals leaves its class in a cache of the JDK.
    BeanAccessor<Object> records = BeanAccessor.of(options);
    expect(
        records.read(records.create(3))[0], records.read(Copier.of(type, options).copy(plugIn))[0]);
    expect(3L, Copier.exact(type, Counted.class).skippingNulls().copy(plugIn).count);
    expect(0, BeanAccessor.of(type).read(Copier.of(String.class, type).copy(""))[0]);
    List<Invoker> group =
        Invokers.ofAll(List.of(type.getMethod("name"), String.class.getMethod("length")));
    expect(7, group.get(1).invoke(group.get(0).invoke(plugIn)));
    expect(4, Functions.withArgument(Invokers.of(type, "repeat", int.class), 0, 4).invoke(plugIn));
  }

  private static Class<?> nested(Object plugIn, String name) throws ClassNotFoundException {
    return plugIn.getClass().getClassLoader().loadClass("plug.PlugIn$" + name);
  }

  private static void expect(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new IllegalStateException("expected " + expected + ", but got " + actual);
    }
  }

  /** Loads, uses and drops a plug-in many times. */
  public static void main(String[] args) throws Exception {
    URL[] classes = {Path.of(args[0]).toUri().toURL()};
    int cycle = 0;
    for (; cycle < 1000; cycle++) {
      try (URLClassLoader loader = new URLClassLoader(classes)) {
        new Workload().accept(loader.loadClass("plug.PlugIn"));
      }
    }
    System.out.println(cycle);
  }
}
