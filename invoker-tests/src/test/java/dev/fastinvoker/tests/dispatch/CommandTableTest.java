package dev.fastinvoker.tests.dispatch;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.dispatch.CommandTable;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.function.Functions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CommandTableTest {
  public static class Counter {
    private int total;

    public int add(int... amounts) {
      return total += IntStream.of(amounts).sum();
    }

    public int total() {
      return total;
    }
  }

  private final CommandTable table =
      CommandTable.create(Dispatcher.builder().convertArguments().build())
          .registerAll("counter.", new Counter())
          .register("max", Invokers.of(Math.class, "max", int.class, int.class))
          .register("max", Invokers.of(Math.class, "max", double.class, double.class));

  @Test
  void call_resolvesConvertsAndKeepsTheReceiver() {
    assertEquals(9, table.call("counter.add", "5", 4));
    assertEquals(9, table.call("counter.total"));
    assertEquals(2, table.call("max", 1, 2));
    assertEquals(2.5, table.call("max", "1", "2.5"));
    assertEquals(
        List.of("counter.add(int...)", "counter.total()", "max(double, double)", "max(int, int)"),
        table.signatures());
  }

  @Test
  void unknownName_isRefusedWithSuggestions_orGoesToTheFallback() {
    assertFails(
        LinkException.class,
        () -> table.call("mxa"),
        "did you mean max(double, double), max(int, int)?");
    table.fallback((name, args) -> name + args);
    assertEquals("mxa[1, null]", table.call("mxa", 1, null));
    assertThrows(InvalidCallException.class, () -> table.call("max"));
    assertTrue(table.remove("max"));
    assertEquals("max[]", table.call("max"));
  }

  @Test
  void register_clashOrMissingReceiver_changesNothing() {
    table.register("total", Functions.withReceiver(Invokers.of(String.class, "length"), "four"));
    List<String> before = table.signatures();
    assertFails(
        IllegalArgumentException.class,
        () -> table.registerAll(new Counter()),
        "total() is already registered");
    assertFails(
        IllegalArgumentException.class,
        () -> table.register("length", Invokers.of(String.class, "length")),
        "needs a receiver");
    assertEquals(before, table.signatures());
    assertEquals(4, table.call("total"));
  }
}
