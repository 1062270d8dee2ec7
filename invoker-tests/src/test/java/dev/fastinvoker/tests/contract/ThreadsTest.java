package dev.fastinvoker.tests.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Jvm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("contract")
class ThreadsTest {
  private static final CyclicBarrier BOTH_INITIALIZING = new CyclicBarrier(2);

  static class Left {
    static final Invoker OTHER = link(Right.class);

    private static String name() {
      return "left";
    }
  }

  static class Right {
    static final Invoker OTHER = link(Left.class);

    private static String name() {
      return "right";
    }
  }

  private static Invoker link(Class<?> type) {
    try {
      BOTH_INITIALIZING.await(30, TimeUnit.SECONDS);
    } catch (InterruptedException | BrokenBarrierException | TimeoutException e) {
      throw new IllegalStateException(e);
    }
    return Invokers.of(type, "name");
  }

  private static <T> List<T> inParallel(List<Callable<T>> tasks) throws Exception {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            tasks.size(),
            task -> {
              Thread thread = new Thread(task);
              thread.setDaemon(true);
              return thread;
            });
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> future : pool.invokeAll(tasks, 60, TimeUnit.SECONDS)) {
        results.add(future.get());
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }

  @Test
  void initializers_thatLinkEachOther_doNotDeadlock() throws Exception {
    List<Invoker> invokers = inParallel(List.of(() -> Left.OTHER, () -> Right.OTHER));
    assertEquals(
        List.of("right", "left"), invokers.stream().map(invoker -> invoker.invoke(null)).toList());
  }

  @Test
  void of_racingFirstUses_shareOneInvoker() throws Exception {
    for (int round = 0; round < 20; round++) {
      Class<?> type = Jvm.loader(null, Jvm.TESTS).loadClass(Specimen.class.getName());
      CyclicBarrier start = new CyclicBarrier(4);
      Callable<Invoker> task =
          () -> {
            start.await();
            return Invokers.of(type.getMethod("increment"));
          };
      assertEquals(1, Set.copyOf(inParallel(Collections.nCopies(4, task))).size());
    }
  }

  @Test
  void lazy_turningHotUnderLoad_losesNoCall() throws Exception {
    AtomicLong counter = new AtomicLong();
    Invoker lazy = Invokers.lazy(AtomicLong.class.getMethod("addAndGet", long.class));
    assertEquals(Route.REFLECTION, lazy.route());
    Callable<Long> task =
        () -> IntStream.range(0, 100_000).filter(i -> lazy.invoke1(counter, 2) != null).count();
    assertEquals(Collections.nCopies(4, 100_000L), inParallel(Collections.nCopies(4, task)));
    assertEquals(800_000, counter.get());
    Checks.assertRoute(Route.DIRECT, lazy);
  }
}
