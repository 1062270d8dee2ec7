package dev.fastinvoker.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;

/** Assertions that several tests share. */
public final class Checks {
  private Checks() {}

  /** Asserts a failure whose message has all of these parts. */
  public static <T extends Throwable> T assertFails(
      Class<T> type, Executable call, String... parts) {
    T failure = assertThrows(type, call);
    for (String part : parts) {
      assertTrue(
          failure.getMessage().contains(part),
          () -> "no '" + part + "' in: " + failure.getMessage());
    }
    return failure;
  }

  public static void assertCollected(Reference<?> reference) throws InterruptedException {
    for (int i = 0; i < 30 && !reference.refersTo(null); i++) {
      System.gc();
      Thread.sleep(10);
    }
    assertNull(reference.get(), "still reachable");
  }

  /** Returns the first route that this run allows. */
  public static Route firstRoute() {
    return Route.valueOf(
        System.getProperty("dev.fastinvoker.route", "direct")
            .toUpperCase(Locale.ROOT)
            .replace('-', '_'));
  }

  /** Asserts the route of a member that takes {@code natural} unless a later one is forced. */
  public static void assertRoute(Route natural, Invoker invoker) {
    assertEquals(
        Collections.max(List.of(natural, firstRoute())), invoker.route(), invoker.toString());
  }

  /** Returns a result's text after "ok", or a failure with all its causes. */
  public static String outcome(Callable<?> call) {
    try {
      return "ok " + call.call();
    } catch (Throwable failure) {
      return describe(failure);
    }
  }

  public static String describe(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .map(Throwable::toString)
        .collect(Collectors.joining(" <- "))
        .replaceAll("@\\p{XDigit}+", "");
  }

  /** Returns the name of the nearest generated class on the stack, or "none". */
  public static String generatedCaller() {
    return StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getClassName)
                    .filter(name -> name.contains("$$Invoker"))
                    .findFirst()
                    .orElse("none"));
  }

  /** Returns a copy made by Java serialization. */
  public static Object serialized(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(value);
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  /** Starts a task on several threads at once, and returns their results. */
  public static <T> List<T> race(int threads, Callable<T> task) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    CyclicBarrier start = new CyclicBarrier(threads);
    try {
      List<T> results = new ArrayList<>();
      Callable<T> together =
          () -> {
            start.await();
            return task.call();
          };
      for (Future<T> result : pool.invokeAll(Collections.nCopies(threads, together))) {
        results.add(result.get());
      }
      return results;
    } finally {
      pool.shutdown();
    }
  }
}
