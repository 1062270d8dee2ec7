package dev.fastinvoker.bench.run;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;

/** The entry point of benchmarks.jar. */
public final class Main {
  /** JMH's options that only print something. */
  private static final Set<String> LISTINGS = Set.of("-h", "-l", "-lp", "-lprof", "-lrf");

  private Main() {}

  public static void main(String[] args) throws Throwable {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("jmh.ignoreLock", "true"); // The forks of a case run side by side, in turns.
    List<String> given = List.of(args);
    try {
      if (given.contains("--help")) {
        System.out.print(Request.help());
      } else if (given.equals(List.of("demo"))) {
        Demo.run();
      } else if (!given.isEmpty() && given.get(0).equals("application")) {
        new ApplicationRun(given.subList(1, given.size())).run();
      } else if (given.stream().anyMatch(LISTINGS::contains) && !given.contains("--method")) {
        org.openjdk.jmh.Main.main(args);
      } else {
        Session.run(new Request(given));
      }
    } catch (IllegalArgumentException e) {
      fail(2, e.getMessage());
    } catch (RunnerException e) {
      fail(1, e.getMessage());
    } catch (IOException e) {
      fail(1, "Cannot write the results: " + e);
    }
  }

  private static void fail(int status, @Nullable String message) {
    System.err.println("error: " + String.valueOf(message).replaceAll("\\s*\\R\\s*", "; "));
    System.exit(status);
  }
}
