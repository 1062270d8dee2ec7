package dev.fastinvoker.tests.proxies;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("unchecked")
@Tag("contract")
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
    assertEquals(1, ((Source<Object>) (Source<?>) wrong).next(2)); // Proxy has no cast either.
    assertFails(
        ClassCastException.class,
        () -> Proxies.listener(Shop.class, (method, args) -> 1).join("a", "b"),
        "must be String, but is Integer");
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

  interface Validator<T> {
    default boolean valid(T value) {
      return true;
    }
  }

  interface Wider<T> extends Validator<T> {}

  static class Strict implements Validator<String> {
    @Override
    public boolean valid(String value) {
      return false;
    }

    public boolean valid(Integer value) {
      return false;
    }
  }

  @Test
  void facade_overAnImplementation_callsThroughTheInterface() {
    assertFalse(Proxies.facade(Validator.class, new Strict()).valid("a"));
    assertFalse(Proxies.facade(Wider.class, new Strict()).valid("a"));
    assertThrows(
        ClassCastException.class, () -> Proxies.facade(Validator.class, new Strict()).valid(1));
    assertEquals(
        -1, Proxies.facade(Comparable.class, new Timestamp(0)).compareTo(new Timestamp(1)));
    assertEquals(
        "b", Proxies.facade(List.class, List.of("a", "b"), Interceptor.Call::proceed).get(1));
  }

  interface Taker<T> {
    String take(T one);
  }

  static class Unseen<T> implements Taker<T> {
    @Override
    public String take(T one) {
      return "one";
    }
  }

  /** Its bridge only makes the inherited method public. */
  public static class Seen extends Unseen<List<String>> {
    public String take(List<? extends List<String>> all) {
      return "all";
    }
  }

  @Test
  void interceptor_isToldOfTheBodyThatRuns_besideAnOverloadOfTheSameErasure() {
    Interceptor naming =
        call -> call.proceed() + " " + call.method().getParameterTypes()[0].getSimpleName();
    assertEquals("one Object", Proxies.facade(Taker.class, new Seen(), naming).take(List.of()));
  }

  public abstract static class Bin<T> {
    protected abstract String take(T value);
  }

  public static class TextBin extends Bin<String> {
    @Override
    public String take(String value) {
      return "String";
    }

    public String take(CharSequence value) {
      return "CharSequence";
    }
  }

  /** javac writes no bridge here, since it finds the one that TextBin has for Bin. */
  public static class LateTaker extends TextBin implements Taker<CharSequence> {}

  @Test
  @SuppressWarnings("unchecked")
  void interceptor_isToldOfTheBodyThatRuns_behindABridgeForAnotherTypeArgument() {
    Taker<CharSequence> plain = new LateTaker();
    Interceptor naming =
        call -> call.proceed() + " " + call.method().getParameterTypes()[0].getSimpleName();
    String body = plain.take("text");
    assertEquals(body + " " + body, Proxies.facade(Taker.class, plain, naming).take("text"));
  }

  public interface Gate<T> {
    default boolean admits(T guest) {
      return true;
    }
  }

  public static class Doorman {
    public boolean admits(String name) {
      return false;
    }

    public boolean admits(Integer ticket) {
      return false;
    }
  }

  @Test
  void facade_severalMatchesForATypeVariable_areRefused_evenForADefaultMethod() {
    assertFails(
        LinkException.class,
        () -> Proxies.facade(Gate.class, new Doorman()),
        "admits(Integer), admits(String)");
  }

  @Test
  void widestMethods_work(@TempDir Path folder) throws Exception {
    Map<String, String> sources = new HashMap<>();
    List<Integer> counts = List.of(125, 126, 253, 254);
    for (int count : counts) {
      String list = IntStream.range(0, count).mapToObj(i -> "int a" + i).collect(joining(", "));
      String body = "public int last(" + list + ") { return a" + (count - 1) + "; }";
      sources.put("W" + count, "public interface W" + count + " { int last(" + list + "); }");
      sources.put("Duck" + count, "public class Duck" + count + " { " + body + " }");
      sources.put(
          "Is" + count, "public class Is%d implements W%d { %s }".formatted(count, count, body));
    }
    ClassLoader loader = Jvm.loader(getClass().getClassLoader(), Javac.compile(folder, sources));
    for (int count : counts) {
      Class<?> type = loader.loadClass("W" + count);
      List<Object> made = new ArrayList<>();
      made.add(Proxies.listener(type, (method, args) -> args[count - 1]));
      for (String name : List.of("Duck", "Is")) {
        Object target = loader.loadClass(name + count).getConstructor().newInstance();
        made.add(Proxies.facade(type, target));
        made.add(Proxies.facade(type, target, Interceptor.Call::proceed));
        Invoker last = Invokers.of(target.getClass().getDeclaredMethods()[0]);
        made.add(Functions.bound(type, last, target));
        made.add(Functions.bound(type, Proxies.intercept(last, Interceptor.Call::proceed), target));
      }
      for (Object one : made) {
        assertEquals(
            count - 1,
            type.getMethods()[0].invoke(one, IntStream.range(0, count).boxed().toArray()));
      }
    }
  }

  @Test
  @SuppressWarnings("deprecation") // The flag itself is the question.
  void member_isOneCopyForEachFacadeOrInvoker() throws Exception {
    List<Method> seen = new ArrayList<>();
    Interceptor noting =
        call -> {
          seen.add(call.method());
          return call.proceed();
        };
    Invoker price = Invokers.of(Stall.class, "price", long.class);
    for (int i = 0; i < 2; i++) {
      Proxies.facade(Shop.class, stall, noting, noting).price(1);
      Invoker intercepted = Proxies.intercept(price, noting);
      intercepted.invoke(stall, 1);
      intercepted.invoke(stall, 1);
    }
    for (int i = 0; i < seen.size(); i += 2) {
      assertSame(seen.get(i), seen.get(i + 1));
      assertEquals(price.member(), seen.get(i));
      assertFalse(seen.get(i).isAccessible());
      seen.get(i).setAccessible(true);
    }
    assertFails(
        IllegalStateException.class,
        () -> Proxies.intercept(Invokers.of(Object.class.getConstructor()), noting).invoke(null),
        "java.lang.Object() is not a method");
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
