package dev.fastinvoker.tests.proxies;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.function.Functions;
import dev.fastinvoker.proxy.Interceptor;
import dev.fastinvoker.proxy.Proxies;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

@SuppressWarnings("unchecked")
class ProxiesTest {
  interface Source<T> {
    T next(T last);
  }

  interface Events extends Source<String> {
    void opened(long at, double weight);

    int count();

    default String describe() {
      return "count " + count();
    }
  }

  interface Optional {
    default void closed() {}
  }

  interface Shop {
    long price(int amount);

    void clear();

    String join(String a, String b);

    default String name() {
      return "default";
    }

    default String city() {
      return "default";
    }
  }

  static class Stall {
    int calls;

    public int price(long amount) {
      calls++;
      return (int) (3 * amount);
    }

    public int price(Object amount) {
      return -1;
    }

    public boolean clear() {
      calls = 0;
      return true;
    }

    public static String join(String... parts) {
      return String.join("+", parts);
    }

    public String name() {
      return "stall";
    }

    public int compare(String a, String b) {
      return a.length() - b.length();
    }
  }

  private final Stall stall = new Stall();

  @Test
  void listener_sendsAbstractMethodsToTheHandler() {
    List<String> seen = new ArrayList<>();
    Events events =
        Proxies.listener(
            Events.class,
            (method, args) -> {
              seen.add(method.getName() + Arrays.toString(args));
              return method.getName().equals("next") ? args[0] + "!" : (Object) (short) 7;
            });
    events.opened(1, 2);
    assertEquals("count 7", events.describe());
    assertEquals("a!", events.next("a"));
    assertEquals(List.of("opened[1, 2.0]", "count[]", "next[a]"), seen);
  }

  @Test
  void listener_objectMethodsGoByIdentity_andClassesAreShared() {
    Proxies.Handler never = (method, args) -> fail("reached " + method);
    Comparator<String> one = Proxies.listener(Comparator.class, never);
    Comparator<String> two = Proxies.listener(Comparator.class, never);
    assertEquals(2, new HashSet<>(List.of(one, two, one)).size());
    assertEquals("Comparator listener", one.toString());
    assertSame(one.getClass(), two.getClass());
  }

  @Test
  void listener_withOnlyDefaults_hearsThem() {
    List<String> seen = new ArrayList<>();
    Proxies.listener(Optional.class, (method, args) -> seen.add(method.getName())).closed();
    assertEquals(List.of("closed"), seen);
  }

  @Test
  void listener_wrongResultOrFailure_isClear() {
    Events wrong = Proxies.listener(Events.class, (method, args) -> args.length == 0 ? null : 1);
    assertFails(
        ClassCastException.class, wrong::count, "Events.count()", "must be int, but is null");
    assertFails(ClassCastException.class, () -> wrong.next("a"), "must be String, but is Integer");
    assertFails(
        IOException.class,
        Proxies.listener(
                Runnable.class,
                (method, args) -> {
                  throw new IOException("own");
                })
            ::run,
        "own");
  }

  @Test
  void facade_callsWhatADelegateWould() {
    Shop shop = Proxies.facade(Shop.class, stall);
    assertEquals(
        List.of(6L, "a+b", "stall", "default"),
        List.of(shop.price(2), shop.join("a", "b"), shop.name(), shop.city()));
    assertEquals(1, stall.calls);
    shop.clear();
    assertEquals(0, stall.calls);
    assertSame(shop.getClass(), Proxies.facade(Shop.class, new Stall()).getClass());
    assertEquals(1, Proxies.facade(Comparator.class, stall).compare("ab", "c"));
  }

  interface Wrong {
    String price(int amount);

    void claer();
  }

  @Test
  void facade_mismatches_areAllListedAtCreation() {
    assertFails(
        LinkException.class,
        () -> Proxies.facade(Wrong.class, stall),
        "price(int): the result must be String, but is int",
        "did you mean clear()?");
  }

  @Test
  void interceptors_runOutermostFirst_aroundVoidAndValueCalls() {
    List<String> log = new ArrayList<>();
    Interceptor logging =
        call -> {
          log.add(call.member().getName() + call.arguments());
          assertSame(stall, call.receiver());
          return call.proceed();
        };
    Interceptor doubling =
        call ->
            call.arguments().isEmpty()
                ? null
                : call.proceedWith(2 * (Long) call.arguments().get(0));
    Shop shop = Proxies.facade(Shop.class, stall, logging, doubling, logging);
    assertEquals(12, shop.price(2));
    assertFails(ClassCastException.class, shop::clear, "must be boolean, but is null");
    assertEquals(List.of("price[2]", "price[4]", "clear[]"), log);
  }

  @Test
  void intercept_proceedsZeroOrManyTimes_andMapsExceptions() {
    Invoker price = Invokers.of(Stall.class, "price", long.class);
    assertEquals(
        6,
        Proxies.intercept(price, call -> (Integer) call.proceed() + (Integer) call.proceed())
            .invoke(stall, 1));
    assertEquals(0, Proxies.intercept(price, call -> 0).invoke(stall, 1));
    assertEquals(2, stall.calls);
    assertNull(
        Proxies.intercept(Invokers.of(Runnable.class, "run"), call -> "ignored")
            .invoke((Runnable) () -> {}));

    Invoker mapped =
        Proxies.intercept(
            Invokers.of(Integer.class, "parseInt", String.class),
            call -> {
              try {
                return call.proceed();
              } catch (NumberFormatException e) {
                throw new IOException(e);
              }
            });
    assertThrows(IOException.class, () -> mapped.invoke(null, "x"));
    assertInstanceOf(
        IOException.class,
        assertThrows(InvocationTargetException.class, () -> mapped.invokeWrapped(null, "x"))
            .getCause());
    assertThrows(
        InvalidCallException.class,
        () -> Proxies.intercept(price, call -> fail("ran")).invokeWrapped(stall, "x"));
    assertEquals(5, Functions.of(ToIntFunction.class, mapped).applyAsInt("5"));
  }
}
