package dev.fastinvoker.tests.access;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fastinvoker.Invokers;
import dev.fastinvoker.Warmup;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.function.Functions;
import dev.fastinvoker.proxy.Interceptor;
import dev.fastinvoker.proxy.Proxies;
import dev.fastinvoker.tests.support.Jvm;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A JVM with GraalVM's system property and without ASM, beside one that generates classes. */
class NativeImageTest {
  interface Source<T> {
    T next(T last);
  }

  interface Shop extends Source<String> {
    @Override
    String next(String last);

    long price(short amount) throws IOException;

    String join(String a, String b);

    default String describe(String... words) {
      return next("d") + words.length;
    }
  }

  static class Stall {
    public int price(long amount) throws IOException {
      if (amount < 0) {
        throw new IOException("own");
      }
      return (int) (3 * amount);
    }

    public String next(CharSequence last) {
      return last + "!";
    }

    public static String join(String... parts) {
      return String.join("+", parts);
    }
  }

  record Point(int x) {}

  static class Unregistered {}

  @SuppressWarnings("unchecked")
  static final class Program {
    private Program() {}

    private static void print(Callable<?> call) {
      try {
        System.out.println(call.call());
      } catch (Exception e) {
        System.out.println(e.getClass().getSimpleName());
      }
    }

    public static void main(String[] args) {
      Shop listener =
          Proxies.listener(
              Shop.class,
              (method, given) ->
                  given[0] instanceof String ? method.getName() + given[0] : given[0]);
      for (Shop shop :
          List.of(
              listener,
              Proxies.facade(Shop.class, new Stall()),
              Proxies.facade(Shop.class, new Stall(), Interceptor.Call::proceed))) {
        print(
            () ->
                List.of(
                    shop.price((short) 2),
                    shop.join("a", "b"),
                    shop.describe("w"),
                    ((Source<String>) shop).next("n"),
                    shop.toString(),
                    shop.equals(listener)));
        print(() -> shop.price((short) -1));
        print(() -> ((Source<Object>) (Source<?>) shop).next(1));
      }
      Function<Object, Object> length =
          Functions.of(Function.class, Invokers.of(String.class, "length"));
      for (Object input : new Object[] {"four", 4, null}) {
        print(() -> length.andThen(String::valueOf).apply(input));
      }
      print(
          () ->
              Functions.of(IntToLongFunction.class, Invokers.of(Math.class, "abs", int.class))
                  .applyAsLong(-5));
      print(() -> Copier.exact(Point.class, Point.class).copy(new Point(1)));
      print(
          () ->
              Proxy.isProxyClass(listener.getClass())
                  + " "
                  + Proxy.isProxyClass(length.getClass()));
      print(() -> Warmup.of(Point.class, "job", 0).use());
      print(() -> Copier.of(Point.class, Unregistered.class).leftAlone());
    }
  }

  @ParameterizedTest
  @CsvSource({"agent, [x]", "runtime, LinkException"})
  void proxiesAndFunctions_behaveAsGeneratedOnes_andAnEmptyClassIsSuspect(String code, String empty)
      throws Exception {
    List<String> expected =
        Jvm.run("-cp", Jvm.path(Jvm.LIBRARY, Jvm.TESTS), Program.class.getName());
    assertEquals("[6, a+b, d!1, n!, Shop facade, false]", expected.get(3));
    List<String> last = expected.subList(expected.size() - 3, expected.size());
    assertEquals(List.of("false false", "true", "[x]"), last);
    Collections.copy(last, List.of("true true", "false", empty));
    assertEquals(
        expected,
        Jvm.run(
            "-Dorg.graalvm.nativeimage.imagecode=" + code,
            "-cp",
            Jvm.path(Jvm.CORE, Jvm.TESTS),
            Program.class.getName()));
  }
}
