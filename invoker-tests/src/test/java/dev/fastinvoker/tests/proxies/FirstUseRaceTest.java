package dev.fastinvoker.tests.proxies;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fastinvoker.Invokers;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.event.EventBus;
import dev.fastinvoker.function.Functions;
import dev.fastinvoker.proxy.Interceptor;
import dev.fastinvoker.proxy.Proxies;
import dev.fastinvoker.subclass.Subclass;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two threads make the first use of a type at once, for each factory and many new types. */
public class FirstUseRaceTest {
  private static final int TYPES = 200;

  /** What the test calls of the new types. */
  public interface Asked {
    default boolean allowed() {
      return true;
    }

    int size();
  }

  private static Path classes;

  /** The bean does not implement the interface, so a facade must match its methods. */
  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    classes =
        Javac.compile(
            folder,
            Map.of(
                "Fresh",
                "public interface Fresh extends " + Asked.class.getCanonicalName() + " {}",
                "Bean",
                """
                public class Bean {
                  public int count = 3;
                  public boolean allowed() { return false; }
                  public int size() { return count; }
                  @dev.fastinvoker.event.Subscribe public int on(String event) { return count; }
                }
                """),
            "-cp",
            Jvm.path(Jvm.LIBRARY, Jvm.TESTS));
  }

  private static String ask(Object made) {
    return ((Asked) made).allowed() + " " + ((Asked) made).size();
  }

  private static <B> Object use(String factory, Class<?> face, Class<B> type) throws Exception {
    B bean = type.getConstructor().newInstance();
    Interceptor doubling =
        call -> call.method().getName().equals("size") ? 2 * (int) call.proceed() : call.proceed();
    return switch (factory) {
      case "facade" -> ask(Proxies.facade(face, bean));
      case "interceptedFacade" -> ask(Proxies.facade(face, bean, doubling));
      case "listener" -> ask(Proxies.listener(face, (method, args) -> 4));
      case "function" -> ask(Functions.bound(face, Invokers.of(type, "size"), bean));
      case "invokers" ->
          Proxies.intercept(Invokers.of(type, "size"), doubling).invoke(bean)
              + " "
              + Invokers.lazy(type.getMethod("size")).invoke(bean)
              + " "
              + Invokers.ofAll(List.of(type.getMethod("allowed"))).get(0).invoke(bean);
      case "accessor" -> Arrays.toString(BeanAccessor.of(type).read(bean));
      case "copiers" ->
          type.getField("count")
              .get(Copier.of(type, type).copy(Copier.exact(type, type).copy(bean)));
      case "dispatcher" ->
          Dispatcher.create().call(bean, "size") + " " + Dispatcher.create().get(bean, "count");
      case "bus" -> {
        EventBus bus = EventBus.create();
        bus.register(bean);
        yield bus.collect("event");
      }
      default -> type.getMethod("size").invoke(Subclass.of(type).create(List.of(doubling)));
    };
  }

  @ParameterizedTest
  @CsvSource({
    "facade, false 3",
    "interceptedFacade, false 6",
    "listener, true 4",
    "function, true 3",
    "invokers, 6 3 false",
    "accessor, [3]",
    "copiers, 3",
    "dispatcher, 3 3",
    "bus, [3]",
    "subclass, 6"
  })
  @SuppressWarnings("ThreadPriorityCheck") // Yielding only makes the race closer.
  void firstUse_inTwoThreads_answersAsAnyOther(String factory, String expected) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      for (int i = 0; i < TYPES; i++) {
        ClassLoader loader = Jvm.loader(getClass().getClassLoader(), classes);
        Class<?> face = loader.loadClass("Fresh");
        Class<?> type = loader.loadClass("Bean");
        AtomicInteger absent = new AtomicInteger(2);
        Callable<Object> racing =
            () -> {
              absent.decrementAndGet();
              while (absent.get() > 0) {
                Thread.yield(); // A barrier wakes its threads too far apart.
              }
              return use(factory, face, type);
            };
        List<String> answers = new ArrayList<>();
        for (Future<Object> answer : pool.invokeAll(List.of(racing, racing))) {
          answers.add(answer.get().toString());
        }
        answers.add(use(factory, face, type).toString());
        assertEquals(List.of(expected, expected, expected), answers, "type " + i);
      }
    } finally {
      pool.shutdown();
    }
  }
}
