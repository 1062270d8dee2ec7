package dev.fastinvoker.tests.events;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.event.EventBus;
import dev.fastinvoker.event.Subscribe;
import dev.fastinvoker.tests.support.Checks;
import java.io.Serializable;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventBusTest {
  abstract static class Base<T> {
    @Subscribe
    abstract Object generic(T event);

    @Subscribe
    private String own(CharSequence event) {
      return "base";
    }
  }

  static class Derived extends Base<String> {
    @Override
    String generic(String event) {
      return "generic";
    }

    @Subscribe
    private String own(CharSequence event) {
      return "derived";
    }

    @Subscribe
    public void silent(Object event) {}

    @Subscribe
    int primitive(int event) {
      return event;
    }
  }

  record Action(Function<String, Object> body) {
    @Subscribe
    Object on(String event) {
      return body.apply(event);
    }
  }

  private final EventBus bus = EventBus.create();

  @Test
  void collect_goesInOrderOfRegistration_untilClosed() {
    EventBus.Registration five = bus.register(new Action(event -> 5));
    bus.register(new Action(event -> 7));
    assertEquals(List.of(5, 7), bus.collect("event"));
    five.close();
    five.close();
    assertEquals(List.of(7), bus.collect("event"));
  }

  @Test
  void register_findsPrivateAndInherited_andCountsOverridesOnce() {
    bus.register(new Derived());
    assertEquals(List.of("generic", "derived", "base"), bus.collect("event"));
    assertEquals(List.of("derived", "base"), bus.collect(new StringBuilder()));
    assertEquals(List.of(3), bus.collect(3));
  }

  @Test
  void register_wrongArity_registersNothing() {
    Object faulty =
        new Derived() {
          @Subscribe
          void two(String a, String b) {}
        };
    assertFails(
        LinkException.class,
        () -> bus.register(faulty),
        "two(String, String)",
        "exactly one parameter");
    assertFails(LinkException.class, () -> bus.register("text"), "no method with @");
    assertEquals(List.of(), bus.collect("event"));
  }

  @Test
  void unhandledEvents_areObserved() {
    List<Object> unhandled = new ArrayList<>();
    bus.register(new Action(event -> null));
    try (EventBus.Registration observer = bus.onUnhandled(unhandled::add)) {
      bus.post("handled");
      bus.post(1);
    }
    bus.post(2);
    assertEquals(List.of(1), unhandled);
  }

  @Test
  void failingSubscribers_starveNobody_andLoseNothing() {
    RuntimeException first = new IllegalStateException();
    Error second = new AssertionError();
    bus.register(
        new Action(
            event -> {
              throw first;
            }));
    bus.register(
        new Action(
            event -> {
              throw second;
            }));
    bus.register(new Action(event -> 7));
    EventBus.DeliveryException failure =
        assertThrows(EventBus.DeliveryException.class, () -> bus.collect("event"));
    assertSame(first, failure.getCause());
    assertArrayEquals(new Object[] {second}, failure.getSuppressed());
    assertEquals(List.of(7), failure.results());
  }

  @Test
  void insideAHandler_postsGoFirst_closingActsAtOnce_andRegisteringLater() {
    List<String> log = new ArrayList<>();
    List<EventBus.Registration> doomed = new ArrayList<>();
    bus.register(
        new Action(
            event -> {
              if (event.equals("outer")) {
                bus.post("inner");
                doomed.get(0).close();
                bus.register(new Action(later -> log.add("late " + later)));
              }
              return log.add("first " + event);
            }));
    doomed.add(bus.register(new Action(event -> log.add("doomed " + event))));
    bus.post("outer");
    bus.post("next");
    assertEquals(
        List.of("first inner", "doomed inner", "first outer", "first next", "late next"), log);
  }

  @Test
  void concurrentRegistration_losesNoSubscriberAndNoEvent() {
    AtomicInteger steady = new AtomicInteger();
    bus.register(new Action(event -> steady.incrementAndGet()));
    IntStream.range(0, 2000)
        .parallel()
        .forEach(
            i -> {
              try (EventBus.Registration mine = bus.register(new Action(event -> -i - 1))) {
                assertTrue(bus.collect("event").contains(-i - 1));
              }
            });
    assertEquals(List.of(2001), bus.collect("event"));
  }

  @SuppressWarnings("InfiniteRecursion") // It is meant to overflow.
  private static int endless(int depth) {
    return endless(depth + 1) + 1;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 5, 6, 70})
  void ownOverflow_atAnyDepthOfPosts_isAnOrdinaryFailure(int depth) {
    AtomicInteger later = new AtomicInteger();
    bus.register(
        new Action(event -> event.length() == depth ? endless(0) : bus.collect(event + "x")));
    bus.register(new Action(event -> later.incrementAndGet()));
    Throwable failure = assertThrows(EventBus.DeliveryException.class, () -> bus.post("x"));
    for (int i = 0; i < depth; i++, failure = failure.getCause()) {
      assertTrue(failure.getMessage().endsWith("failed on String"), failure.getMessage());
    }
    assertEquals(StackOverflowError.class, failure.getClass());
    assertEquals(depth, later.get());
  }

  private Object postBeneath(int frames, String event) {
    return frames == 0 ? bus.collect(event) : List.of(postBeneath(frames - 1, event));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100, 500})
  void cycle_withManyFramesBetweenItsPosts_endsTheDelivery(int frames) {
    AtomicInteger later = new AtomicInteger();
    bus.register(new Action(event -> postBeneath(frames, event)));
    bus.register(new Action(event -> later.incrementAndGet()));
    assertFails(EventBus.DeliveryException.class, () -> bus.post("x"), "cycle");
    assertEquals(0, later.get());
  }

  abstract static class Typed<T> {
    @Subscribe
    Object on(T event) {
      return this;
    }
  }

  @Test
  void registeringAndClosingBetweenPosts_keepsTheOrderAcrossEventTypes() {
    Map<Class<?>, Supplier<Object>> kinds = new LinkedHashMap<>();
    kinds.put(Object.class, () -> new Typed<Object>() {});
    kinds.put(String.class, () -> new Typed<String>() {});
    kinds.put(CharSequence.class, () -> new Typed<CharSequence>() {});
    kinds.put(Serializable.class, () -> new Typed<Serializable>() {});
    kinds.put(Object[].class, () -> new Typed<Object[]>() {});
    kinds.put(CharSequence[].class, () -> new Typed<CharSequence[]>() {});
    record Open(Class<?> type, Object subscriber, EventBus.Registration registration) {}
    List<Open> open = new ArrayList<>();
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      if (!open.isEmpty() && random.nextInt(5) < 2) {
        open.remove(random.nextInt(open.size())).registration().close();
      } else {
        Class<?> type = List.copyOf(kinds.keySet()).get(random.nextInt(kinds.size()));
        Object subscriber = kinds.get(type).get();
        open.add(new Open(type, subscriber, bus.register(subscriber)));
      }
      for (Object event : List.of("a", 1, new String[0], new int[0], new int[0][], new Object())) {
        assertEquals(
            open.stream().filter(o -> o.type().isInstance(event)).map(Open::subscriber).toList(),
            bus.collect(event));
      }
    }
  }

  @Test
  void closedSubscriber_isReleased() throws Exception {
    Reference<?> subscriber = useAndClose();
    Checks.assertCollected(subscriber);
    assertEquals(List.of(), bus.collect("event"));
  }

  private Reference<?> useAndClose() {
    Object subscriber = new Derived();
    try (EventBus.Registration registration = bus.register(subscriber)) {
      bus.post("event");
    }
    return new WeakReference<>(subscriber);
  }
}
