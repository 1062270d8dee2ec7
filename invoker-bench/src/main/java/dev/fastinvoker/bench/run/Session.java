package dev.fastinvoker.bench.run;

import dev.fastinvoker.bench.suites.invokers.UserCall;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** One run: all rounds of all chosen cases, with progress, and then the files. */
final class Session {
  private Session() {}

  static void run(Request request) throws IOException, RunnerException {
    if (request.call != null) {
      new UserCall(request.call); // A wrong call fails here, before any fork.
    }
    Files.createDirectories(request.folder);
    List<Race> races;
    Path logFile =
        Path.of(request.jmh.getOutput().orElse(request.folder.resolve("jmh.log").toString()));
    try (PrintStream log = new PrintStream(logFile.toFile(), StandardCharsets.UTF_8)) {
      boolean toConsole =
          request.jmh.verbosity().hasValue() || !request.jmh.getProfilers().isEmpty();
      races = measure(request, new JmhRounds(request, toConsole ? System.out : log));
    } catch (RunnerException e) {
      throw new RunnerException(
          "A benchmark failed; see " + logFile + " (" + e.getMessage() + ")", e);
    }
    String report = Report.markdown(races, request.rounds());
    Files.writeString(request.folder.resolve("report.md"), report);
    System.out.println("\n" + report.replace('–', '-'));
    for (Map.Entry<Suite, List<Race>> suite : Report.bySuite(races).entrySet()) {
      for (Jdk jdk : request.jdks) {
        List<Race> drawn =
            suite.getValue().stream()
                .filter(r -> r.jdk.equals(jdk) && r.figures.containsKey(Race.OURS))
                .toList();
        if (!drawn.isEmpty()) {
          String file =
              suite.getKey().label() + "-jdk" + jdk.version().replaceAll("[^\\w.]", "-") + ".svg";
          Files.writeString(
              request.folder.resolve(file),
              Charts.svg(suite.getKey().title + ", JDK " + jdk.version(), drawn));
        }
      }
    }
    System.out.println("The report, the charts and JMH's JSON are in " + request.folder);
  }

  private static List<Race> measure(Request request, JmhRounds jmh)
      throws RunnerException, IOException {
    List<JmhRounds.Case> cases = new ArrayList<>();
    List<ColdRounds> colds = new ArrayList<>();
    for (Jdk jdk : request.jdks) {
      request.suites.forEach(suite -> cases.addAll(jmh.cases(suite, jdk)));
      ColdRounds cold = new ColdRounds(jdk, request);
      if (request.suites.contains(Suite.COLD) && !cold.isEmpty()) {
        colds.add(cold);
      }
    }
    int steps = request.rounds() * (cases.size() + colds.size());
    if (steps == 0) {
      throw new IllegalArgumentException(
          "No benchmark matches " + request.jmh.getIncludes() + "; -l lists them");
    }
    long start = System.nanoTime();
    int done = 0;
    for (int round = 0; round < request.rounds(); round++) {
      for (JmhRounds.Case heat : cases) {
        progress(
            start,
            done++,
            steps,
            heat.race().suite.label()
                + ": "
                + heat.race().name
                + ", JDK "
                + heat.race().jdk.version());
        jmh.run(heat);
      }
      for (ColdRounds cold : colds) {
        progress(start, done++, steps, Suite.COLD.label());
        for (int i = 0; i < request.effort.coldStarts; i++) {
          cold.run();
        }
      }
      jmh.writeResults(); // After each round, so that an interrupted run leaves its figures.
    }
    return Stream.concat(
            cases.stream().map(JmhRounds.Case::race),
            colds.stream().flatMap(cold -> cold.races().stream()))
        .toList();
  }

  private static void progress(long start, int done, int steps, String next) {
    double minutesLeft = (System.nanoTime() - start) / 60e9 / done * (steps - done);
    System.out.printf(
        Locale.ROOT,
        "[%d/%d%s] %s%n",
        done + 1,
        steps,
        done < 3 ? "" : ", " + (int) Math.ceil(minutesLeft) + " min left",
        next);
  }
}
