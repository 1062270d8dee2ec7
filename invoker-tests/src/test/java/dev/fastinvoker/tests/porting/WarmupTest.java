package dev.fastinvoker.tests.porting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.Warmup;
import dev.fastinvoker.Warmup.State;
import dev.fastinvoker.Warmup.Status;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Jvm;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The switch from cold to hot, and what it tells. */
class WarmupTest {
  static class Subject {}

  private static List<String> told(String job) {
    return Warmup.snapshot().stream()
        .filter(s -> s.type().equals(Subject.class.getName()) && s.job().equals(job))
        .map(s -> (s.state() + " " + s.reason()).strip())
        .toList();
  }

  private static int callsUntilMade(Warmup warmup) {
    int calls = 1;
    while (warmup.whenHot(() -> "made") == null && calls < 100_000) {
      calls++;
    }
    return calls;
  }

  private static Supplier<String> failing(Error failure) {
    return () -> {
      throw failure;
    };
  }

  @Test
  void whenHot_waitsForTheThreshold_overAllWarmupsOfTheJob() {
    assertNull(Warmup.of(Subject.class, "shared", 3).whenHot(() -> "made"));
    assertEquals(List.of("WAITING"), told("shared"));
    assertEquals(3, callsUntilMade(Warmup.of(Subject.class, "shared", 3)));
    assertEquals(List.of("GENERATED"), told("shared"));
    assertEquals(
        Runtime.version().feature() < 18 ? 16 : 101,
        callsUntilMade(Warmup.of(Subject.class, "usual")));
  }

  @Test
  void refusal_isFinalForItsWarmup_andToldWithItsReason() {
    Warmup warmup = Warmup.of(Subject.class, "refused", 0);
    assertNull(
        warmup.whenHot(
            () -> {
              throw new LinkException("closed");
            }));
    assertEquals(100_000, callsUntilMade(warmup));
    assertEquals(List.of("LEFT closed"), told("refused"));
    assertEquals(1, callsUntilMade(Warmup.of(Subject.class, "refused", 0)));
    assertEquals(List.of("GENERATED closed"), told("refused"));
  }

  @Test
  void lackOfMemory_postpones() {
    Warmup warmup = Warmup.of(Subject.class, "full", 0);
    assertNull(warmup.whenHot(failing(new InternalError(new StackOverflowError()))));
    assertTrue(told("full").get(0).startsWith("POSTPONED java.lang.InternalError"));
    assertEquals(50_001, callsUntilMade(warmup));
    assertEquals(List.of("GENERATED"), told("full"));
  }

  @Test
  void faultOfAGenerator_failsOurTests() {
    Warmup warmup = Warmup.of(Subject.class, "faulty", 0);
    AssertionError e =
        assertThrows(AssertionError.class, () -> warmup.whenHot(failing(new VerifyError("bad"))));
    assertInstanceOf(VerifyError.class, e.getCause());
  }

  @Test
  void listener_hearsEachChangeOnce_andCannotFailACall() {
    List<Status> heard = new ArrayList<>();
    Runnable stop =
        Warmup.listen(
            status -> {
              heard.add(status);
              throw new IllegalStateException();
            });
    Warmup warmup = Warmup.of(Subject.class, "heard", 2);
    assertEquals(3, callsUntilMade(warmup));
    assertEquals(1, callsUntilMade(warmup));
    stop.run();
    warmup.leave("unheard");
    assertEquals(List.of(new Status(Subject.class.getName(), "heard", State.GENERATED, "")), heard);
  }

  @Test
  void racingThreads_allGetThere() throws Exception {
    assertEquals(
        Collections.nCopies(4, true),
        Checks.race(4, () -> callsUntilMade(Warmup.of(Subject.class, "raced", 500)) < 100_000));
    assertEquals(List.of("GENERATED"), told("raced"));
  }

  @Test
  void snapshot_keepsNoLoaderAlive() throws Exception {
    ClassLoader loader = Jvm.loader(null, Jvm.TESTS);
    callsUntilMade(Warmup.of(loader.loadClass(Subject.class.getName()), "foreign", 1));
    List<Status> kept = Warmup.snapshot();
    WeakReference<ClassLoader> reference = new WeakReference<>(loader);
    loader = null;
    Checks.assertCollected(reference);
    assertTrue(kept.stream().anyMatch(status -> status.job().equals("foreign")));
    assertEquals(List.of(), told("foreign"));
  }

  static class Program {
    public static void main(String[] args) {
      try {
        Warmup.checkSystemProperties();
      } catch (IllegalStateException e) {
        System.out.println(e.getMessage());
        if (e.getCause() == null) {
          return;
        }
      }
      Warmup.of(Subject.class, "a", 0).whenHot(() -> Invokers.of(String.class, "length"));
      for (Error error : List.of(new VerifyError("bad"), new OutOfMemoryError("Metaspace"))) {
        Warmup.of(Subject.class, error instanceof VerifyError ? "b" : "c", 0)
            .whenHot(
                () -> {
                  throw error;
                });
      }
      Warmup.snapshot().forEach(s -> System.out.println((s.state() + " " + s.reason()).strip()));
    }
  }

  private static List<String> run(String property) throws Exception {
    return Jvm.run(
        "-Ddev.fastinvoker.strict=false",
        "-Ddev.fastinvoker." + property,
        "-cp",
        Jvm.path(Jvm.LIBRARY, Jvm.TESTS),
        Program.class.getName());
  }

  @Test
  void unwritableDumpAndFaults_failNoCall(@TempDir Path folder) throws Exception {
    List<String> lines = run("dump=" + Files.createFile(folder.resolve("file")));
    assertTrue(lines.get(0).contains("system property dev.fastinvoker.dump"), lines::toString);
    assertEquals(
        List.of(
            "LEFT " + lines.get(0),
            "GENERATED",
            "POSTPONED java.lang.VerifyError: bad",
            "POSTPONED java.lang.OutOfMemoryError: Metaspace"),
        lines.subList(1, lines.size()));
  }

  @Test
  void adaptersSwitch_endsEveryWarmup() throws Exception {
    assertEquals(
        Collections.nCopies(3, "LEFT the system property dev.fastinvoker.adapters is false"),
        run("adapters=OFF"));
  }

  @Test
  void badValues_areNamed() throws Exception {
    for (String name : List.of("adapters", "strict", "route", "threshold")) {
      String line = run(name + "=maybe").get(0);
      assertTrue(line.matches("The system property dev.fastinvoker." + name + " .*'maybe'"), line);
    }
  }
}
