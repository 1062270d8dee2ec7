package dev.fastinvoker.bench.suites.cold;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.suites.names.Events;
import dev.fastinvoker.dispatch.CommandTable;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.event.EventBus;

/** Registers commands and subscribers, and makes dispatchers, in numbers that show bad growth. */
public final class Crowds {
  private Crowds() {}

  /** Prints lines of a case, a unit and a figure. */
  public static void main(String[] args) {
    Invoker valueOf = Invokers.of(String.class, "valueOf", int.class);
    for (int count : new int[] {20_000, 200_000}) {
      long start = System.nanoTime();
      CommandTable commands = CommandTable.create();
      for (int i = 0; i < count; i++) {
        commands.register("c" + i, valueOf);
      }
      Defaults.requireSame("7", commands.call("c" + (count - 1), 7));
      ColdStart.print(
          "registering " + count + " commands", "ms", (System.nanoTime() - start) / 1e6);

      start = System.nanoTime();
      EventBus bus = EventBus.create();
      Events.Counter counter = new Events.Counter();
      for (int i = 0; i < count; i++) {
        bus.register(counter);
      }
      bus.post("e");
      Defaults.requireSame(count, counter.total);
      ColdStart.print(
          "registering " + count + " subscribers", "ms", (System.nanoTime() - start) / 1e6);

      // Each post is of an event that none of the crowd takes.
      start = System.nanoTime();
      bus = EventBus.create();
      int[] unhandled = {0};
      bus.onUnhandled(event -> unhandled[0]++);
      for (int i = 0; i < count; i++) {
        bus.register(counter);
        bus.post(i);
      }
      Defaults.requireSame(count, unhandled[0]);
      ColdStart.print(
          "each of " + count + " registrations between posts",
          "us",
          (System.nanoTime() - start) / 1e3 / count);
    }
    long start = System.nanoTime();
    for (int i = 0; i < 300_000; i++) {
      Defaults.requireSame(4, Dispatcher.create().call("text", "length"));
    }
    ColdStart.print("300000 dispatchers, one call each", "ms", (System.nanoTime() - start) / 1e6);
  }
}
