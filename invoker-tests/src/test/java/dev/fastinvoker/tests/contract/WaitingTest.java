package dev.fastinvoker.tests.contract;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.Warmup;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.dispatch.Selector;
import dev.fastinvoker.event.EventBus;
import dev.fastinvoker.event.Subscribe;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What waits for its class, on both sides of the threshold, each in a new JVM. */
public class WaitingTest {
  public static class Counter {
    public final AtomicLong total = new AtomicLong();
    public String field = "f";

    public Counter() {}

    public Counter(List<String> callers) {
      callers.add(Checks.generatedCaller());
    }

    public String caller() {
      return Checks.generatedCaller();
    }

    public long add(long amount) {
      return total.addAndGet(amount);
    }

    @Subscribe
    String on(String event) {
      return Checks.generatedCaller();
    }
  }

  private static String marks(Supplier<Object> caller) {
    return IntStream.range(0, 5)
        .mapToObj(i -> caller.get().equals("none") ? "-" : "G")
        .collect(Collectors.joining());
  }

  static final class Thresholds {
    private Thresholds() {}

    public static void main(String[] args) throws Exception {
      Counter counter = new Counter();
      // A new dispatcher, bus or invoker for each call must get there too.
      System.out.println(marks(() -> Dispatcher.create().call(counter, "caller")));
      System.out.println(
          marks(
              () -> {
                EventBus bus = EventBus.create();
                bus.register(counter);
                return bus.collect("event").get(0);
              }));
      Constructor<Counter> constructor = Counter.class.getConstructor(List.class);
      System.out.println(
          marks(
              () -> {
                List<String> callers = new ArrayList<>();
                Invokers.lazy(constructor).invoke(null, callers);
                return callers.get(0);
              }));
      Field field = Counter.class.getField("field");
      for (Invoker lazy : List.of(Invokers.lazySetter(field), Invokers.lazyGetter(field))) {
        System.out.println(
            marks(
                () -> {
                  Object result =
                      lazy.parameterTypes().isEmpty()
                          ? lazy.invoke0(counter)
                          : lazy.invoke1(counter, "set");
                  return lazy.route() == Invoker.Route.REFLECTION
                          || !(result == null || result.equals("set"))
                      ? "none"
                      : "class";
                }));
      }
      System.out.println(
          marks(() -> Warmup.of(Counter.class, "job", 1000).use() ? "class" : "none"));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, GGGGG", "3, ---GG", "5, -----"})
  void threshold_isObeyedByAll(int threshold, String expected) throws Exception {
    assertEquals(
        Collections.nCopies(6, expected),
        Jvm.main(Thresholds.class, List.of("-Ddev.fastinvoker.threshold=" + threshold)));
  }

  static final class Names {
    private Names() {}

    public static void main(String[] args) throws Exception {
      Object target = Class.forName("Many").getConstructor().newInstance();
      Dispatcher dispatcher = Dispatcher.create();
      boolean inTurn = args[1].equals("turn");
      for (int calls : new int[] {1, 200}) {
        for (int i = 0; i < 200 * calls; i++) {
          int number = inTurn ? i % 200 : i / calls;
          if (!dispatcher.call(target, "m" + number).equals(number)) {
            throw new AssertionError("m" + number);
          }
        }
        System.out.println(new File(args[0]).list().length);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"turn, 1", "oneByOne, 5"})
  void namesOfOneClass_takeNoClassWhileCold_andShareOnesWhenHot(
      String order, String classes, @TempDir Path folder) throws Exception {
    String methods =
        IntStream.range(0, 200)
            .mapToObj(i -> "public int m" + i + "() { return " + i + "; }")
            .collect(Collectors.joining());
    Path many = Javac.compile(folder, Map.of("Many", "public class Many {" + methods + "}"));
    Path dump = Files.createDirectory(folder.resolve("dump"));
    assertEquals(
        List.of("0", classes),
        Jvm.run(
            "-Ddev.fastinvoker.dump=" + dump,
            "-cp",
            Jvm.path(Jvm.LIBRARY, Jvm.TESTS, many),
            Names.class.getName(),
            dump.toString(),
            order));
  }

  @Test
  void selectorTurningHotUnderLoad_losesNoCall() throws Exception {
    Counter counter = new Counter();
    Selector add = Dispatcher.create().selector("add");
    Checks.race(
        4,
        () -> {
          for (int i = 0; i < 5_000; i++) {
            add.call(counter, i % 2 == 0 ? (Object) 1 : (Object) 1L);
          }
          return null;
        });
    assertEquals(20_000, counter.total.get());
    assertFails(InvalidCallException.class, () -> add.call(counter, "1"), "matches no overload");
  }

  /** Fills the metaspace with classes of its own, and then calls on past the threshold. */
  static final class FullMetaspace extends ClassLoader {
    public static void main(String[] args) throws Exception {
      Invoker lazy = Invokers.lazy(Counter.class.getMethod("add", long.class));
      Counter counter = new Counter();
      for (int i = 0; i < Integer.parseInt(args[1]); i++) {
        lazy.invoke1(counter, 1);
      }
      byte[] bytes = Files.readAllBytes(Path.of(args[0]));
      System.out.println(lazy.route());
      List<Class<?>> kept = new ArrayList<>();
      try {
        while (kept.size() < 1_000_000) {
          kept.add(new FullMetaspace().defineClass(null, bytes, 0, bytes.length));
        }
      } catch (OutOfMemoryError full) {
        for (int i = 0; i < Integer.parseInt(args[2]); i++) {
          lazy.invoke1(counter, 1);
        }
      }
      boolean waits = lazy.route() == Invoker.Route.REFLECTION;
      kept.clear();
      System.gc();
      System.out.println(waits);
      System.out.println(counter.total.get());
      for (int i = 0; i < 60_000; i++) {
        lazy.invoke1(counter, 1);
      }
      System.out.println(lazy.route());
    }
  }

  private static List<String> inFullMetaspace(String threshold, int before, int during)
      throws Exception {
    return Jvm.main(
        FullMetaspace.class,
        List.of("-XX:MaxMetaspaceSize=16m", "-Ddev.fastinvoker.threshold=" + threshold),
        Jvm.TESTS.resolve(Names.class.getName().replace('.', '/') + ".class"),
        before,
        during);
  }

  @Test
  void lazyInvoker_goesOnWhenMetaspaceIsFull_andGetsItsClassLater() throws Exception {
    assertEquals(
        List.of("REFLECTION", "true", "31000", "DIRECT"), inFullMetaspace("20000", 1_000, 30_000));
  }

  /** Newer JDKs cannot call a method without defining classes, by reflection or otherwise. */
  @Test
  @EnabledOnJre(JRE.JAVA_17)
  void lazyInvoker_goesOnWhereReflectionWouldNeedAClass() throws Exception {
    assertEquals(List.of("REFLECTION", "true", "105", "DIRECT"), inFullMetaspace("", 5, 100));
  }
}
