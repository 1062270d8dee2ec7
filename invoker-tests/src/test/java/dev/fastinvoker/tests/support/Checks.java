package dev.fastinvoker.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import java.lang.ref.Reference;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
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
}
