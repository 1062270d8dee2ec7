package dev.fastinvoker.bench.suites.names;

import com.google.common.eventbus.AllowConcurrentEvents;
import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.event.EventBus;
import dev.fastinvoker.event.Subscribe;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Posting one event. Guava's subscribers allow concurrent events, which spares it a lock. */
public class Events extends Defaults {
  /** Subscribes on both buses. */
  public static final class Counter {
    public int total;

    @Subscribe
    @com.google.common.eventbus.Subscribe
    @AllowConcurrentEvents
    public void on(String event) {
      total += event.length();
    }
  }

  @Param({"1", "4"})
  public int subscribers;

  private final EventBus bus = EventBus.create();
  private final com.google.common.eventbus.EventBus guavaBus =
      new com.google.common.eventbus.EventBus();
  private Object event = "event";

  @Setup
  public void setUp() {
    List<Counter> mine = Stream.generate(Counter::new).limit(subscribers).toList();
    List<Counter> theirs = Stream.generate(Counter::new).limit(subscribers).toList();
    mine.forEach(bus::register);
    theirs.forEach(guavaBus::register);
    ours();
    guava();
    requireSame(
        5 * subscribers,
        mine.stream().mapToInt(c -> c.total).sum(),
        theirs.stream().mapToInt(c -> c.total).sum());
  }

  @Benchmark
  public void ours() {
    bus.post(event);
  }

  @Benchmark
  public void guava() {
    guavaBus.post(event);
  }
}
