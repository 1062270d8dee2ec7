package dev.fastinvoker.tests.porting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.dispatch.NamedArguments;
import dev.fastinvoker.tests.support.Checks;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** A framework can tell which value was wrong, and throw its own exception about it. */
@Tag("contract")
public class WrongValuesTest {
  public record Item(String name, int count) {}

  public record Boxed(String name, Integer count) {}

  public static class Stock {
    public String name;

    public void setCount(int count) {}

    public void put(String name, int count) {}
  }

  private static void assertBlames(int index, String name, Executable call) throws Exception {
    for (int use = 0; use < 150; use++) {
      InvalidCallException failure = assertThrows(InvalidCallException.class, call);
      assertEquals(index + " " + name, failure.index() + " " + failure.name());
    }
    InvalidCallException twin =
        (InvalidCallException) Checks.serialized(assertThrows(InvalidCallException.class, call));
    assertEquals(index + " " + name, twin.index() + " " + twin.name());
  }

  @Test
  void invoker_tellsTheArgumentsPosition() throws Exception {
    Method put = Stock.class.getMethod("put", String.class, int.class);
    Invoker lazy = Invokers.lazy(put);
    assertBlames(1, null, () -> lazy.invoke(new Stock(), "a", "b"));
    for (Invoker invoker : List.of(Invokers.ofAll(List.of(put)).get(0), Invokers.of(put))) {
      assertBlames(0, null, () -> invoker.invoke(new Stock(), 1, 1));
      assertBlames(1, null, () -> invoker.invoke2(new Stock(), "a", null));
      assertBlames(-1, null, () -> invoker.invoke(new Stock(), "a"));
      assertBlames(-1, null, () -> invoker.invoke("no stock", "a", 1));
    }
  }

  @Test
  void accessorAndCopier_tellTheProperty() throws Exception {
    BeanAccessor<Item> items = BeanAccessor.of(Item.class);
    assertBlames(1, "count", () -> items.create("a", "b"));
    assertBlames(1, "count", () -> items.create(index -> "text"));
    assertBlames(0, "name", () -> items.create(index -> 1));
    assertBlames(-1, null, () -> items.create("a"));
    BeanAccessor<Stock> setters =
        BeanAccessor.ofSetters(
            Stock.class,
            List.of(Stock.class.getField("name"), Stock.class.getMethod("setCount", int.class)));
    assertBlames(1, "setCount", () -> setters.fill(new Stock(), index -> null));
    assertBlames(
        1, "count", () -> Copier.exact(Boxed.class, Item.class).copy(new Boxed("a", null)));
  }

  @Test
  void dispatcher_tellsTheParameter() throws Exception {
    Dispatcher converting = Dispatcher.builder().convertArguments().build();
    for (Dispatcher dispatcher : List.of(Dispatcher.create(), converting)) {
      assertBlames(1, "count", () -> dispatcher.call(new Stock(), "put", "a", "many"));
      assertBlames(
          1,
          "count",
          () ->
              dispatcher.call(
                  new Stock(), "put", NamedArguments.of(Map.of("count", "many", "name", "a"))));
      assertBlames(-1, null, () -> dispatcher.call(new Stock(), "put", "a"));
    }
  }
}
