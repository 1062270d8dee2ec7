package dev.fastinvoker.tests.access;

import static dev.fastinvoker.tests.support.Checks.assertCollected;
import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.dispatch.CommandTable;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.event.EventBus;
import dev.fastinvoker.event.Subscribe;
import dev.fastinvoker.tests.support.Jvm;
import java.lang.invoke.MethodHandles;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Period;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Memory and time that must not grow. A bound is far above the need, and far below the fault's. */
public class FootprintTest {
  private static List<String> inSmallHeap(String scenario) throws Exception {
    return Jvm.run(
        "-Xmx64m",
        "-XX:+UseG1GC",
        "-cp",
        Jvm.path(Jvm.LIBRARY, Jvm.TESTS),
        Scenarios.class.getName(),
        scenario,
        Jvm.TESTS.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dispatchers", "registrations", "refusals"})
  void scenario_endsInASmallHeap(String scenario) throws Exception {
    assertEquals(List.of("done"), inSmallHeap(scenario));
  }

  public static class Scenarios {
    @Subscribe
    void on(String event) {}

    public static int take(int value) {
      return value;
    }

    public static int period(Period value) {
      return 0;
    }

    public static void main(String[] args) throws Exception {
      switch (args[0]) {
        case "dispatchers" -> dispatchers(Path.of(args[1]));
        case "registrations" -> registrations();
        default -> refusals();
      }
      System.out.println("done");
    }

    private static void dispatchers(Path tests) throws Exception {
      Object plugIn =
          new URLClassLoader(new URL[] {tests.toUri().toURL()}, null)
              .loadClass("dev.fastinvoker.tests.contract.Specimen")
              .getConstructor()
              .newInstance();
      for (int i = 0; i < 100_000; i++) {
        Dispatcher.create().call("text", "length");
        Dispatcher.builder()
            .allow(member -> true)
            .convertArguments()
            .build()
            .call(i % 2 == 0 ? "text" : plugIn, "toString");
      }
    }

    private static void registrations() {
      CommandTable commands = CommandTable.create();
      EventBus bus = EventBus.create();
      Invoker take = Invokers.of(Scenarios.class, "take", int.class);
      for (int i = 0; i < 60_000; i++) {
        commands.register("c" + i, take);
        bus.register(new Scenarios());
      }
      bus.post(commands.call("c59999", 1).toString());
    }

    private static void refusals() {
      Dispatcher dispatcher = Dispatcher.builder().convertArguments().build();
      BigInteger huge = BigInteger.ONE.shiftLeft(1_600_000).negate();
      for (int i = 0; i < 300; i++) {
        int turn = i;
        refused(
            "out of range", () -> dispatcher.callStatic(Scenarios.class, "period", "P400000000W"));
        refused("out of range", () -> dispatcher.callStatic(Scenarios.class, "take", huge));
        refused(
            "out of range",
            () -> dispatcher.callStatic(Math.class, "sqrt", new BigDecimal(huge, 3)));
        refused(
            "did you mean",
            () ->
                dispatcher.find(
                    String.class, "length(" + " ".repeat(32_000) + "a,".repeat(15_000) + "a)"));
        refused(
            "at most 1000",
            () ->
                dispatcher.find(
                    ClassLoader.getSystemClassLoader(), "a.".repeat(30_000) + "C" + turn + "#f()"));
      }
    }

    private static void refused(String cause, Runnable call) {
      try {
        call.run();
        System.out.println("not refused: " + cause);
      } catch (LinkException | InvalidCallException e) {
        if (!e.getMessage().contains(cause)) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  static class Echo {
    final EventBus bus;
    final boolean swallows;

    Echo(EventBus bus, boolean swallows) {
      this.bus = bus;
      this.swallows = swallows;
    }

    @Subscribe
    void again(String event) {
      for (int i = 0; i < 2; i++) {
        try {
          bus.post(event);
        } catch (Throwable failure) {
          if (!swallows) {
            throw failure;
          }
        }
      }
    }

    @Subscribe
    void countDown(Integer left) {
      if (left > 0) {
        bus.post(left - 1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void subscribersThatPostTheirEventAgain_failAtOnce_namingTheCycle(boolean swallows) {
    EventBus bus = EventBus.create();
    bus.register(new Echo(bus, swallows));
    EventBus.Registration second = bus.register(new Echo(bus, swallows));
    assertFails(
        EventBus.DeliveryException.class,
        () -> bus.post("ping"),
        "cycle",
        "Echo.again(String) -> Echo.again(String)");
    second.close();
    assertEquals(List.of(), bus.collect(300));
  }

  @Test
  void closedRegistration_letsItsSubscriberGo() throws InterruptedException {
    EventBus bus = EventBus.create();
    Scenarios[] subscriber = {new Scenarios()};
    Reference<?> reference = new WeakReference<>(subscriber[0]);
    EventBus.Registration registration = bus.register(subscriber[0]);
    subscriber[0] = null;
    bus.post("event");
    registration.close();
    assertCollected(reference);
    registration.close();
  }

  @Test
  void callerSensitiveMethod_isLinkedOnceForADispatcher() {
    Dispatcher dispatcher = Dispatcher.builder().lookup(MethodHandles.lookup()).build();
    Invoker first = dispatcher.find(Class.class, "forName(String)");
    assertSame(first, dispatcher.find(Class.class, "forName(String)"));
    assertSame(first, dispatcher.resolveForTypes(Class.class, "forName", String.class));
  }
}
