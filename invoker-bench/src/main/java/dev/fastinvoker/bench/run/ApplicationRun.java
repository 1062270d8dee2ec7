package dev.fastinvoker.bench.run;

import dev.fastinvoker.bench.application.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/**
 * The application benchmark: each job and competitor in new JVMs, with progress, a table and
 * charts.
 */
final class ApplicationRun {
  /** Only the first round of a framework's job goes beyond this, since it may take a minute. */
  private static final int LAST_REPEATED = 150;

  private final List<Jdk> jdks = new ArrayList<>();
  private final List<String> jvmOptions = new ArrayList<>();
  private List<String> jobs = ApplicationJob.ALL.stream().map(ApplicationJob::name).toList();
  private List<String> competitors =
      ApplicationJob.ALL.stream()
          .flatMap(job -> job.classes().keySet().stream())
          .distinct()
          .toList();
  private List<String> mixes = List.of("turn", "skewed", "arriving");
  private int mostUses = Integer.MAX_VALUE;
  private int rounds = 3;
  private Path folder = Path.of("bench-results");

  /** Throws IllegalArgumentException, with a message for the user, if the arguments are wrong. */
  ApplicationRun(List<String> args) {
    for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
      String option = rest.next();
      switch (option) {
        case "--job" -> jobs = among(jobs, Request.value(option, rest));
        case "--against" -> competitors = among(competitors, Request.value(option, rest));
        case "--mix" -> mixes = among(mixes, Request.value(option, rest));
        case "--uses" -> mostUses = positive(option, Request.value(option, rest));
        case "--rounds" -> rounds = positive(option, Request.value(option, rest));
        case "--jdk" -> jdks.add(Jdk.at(Path.of(Request.value(option, rest))));
        case "--jvm" -> jvmOptions.add(Request.value(option, rest));
        case "--out" -> folder = Path.of(Request.value(option, rest));
        default ->
            throw new IllegalArgumentException(
                "There is no option " + option + " for the application; see --help");
      }
    }
    if (jdks.isEmpty()) {
      jdks.add(Jdk.current());
    }
  }

  private static List<String> among(List<String> known, String given) {
    List<String> chosen = List.of(given.split(",", -1));
    if (!known.containsAll(chosen)) {
      throw new IllegalArgumentException("Cannot run '" + given + "'; choose from " + known);
    }
    return chosen;
  }

  private static int positive(String option, String given) {
    if (!given.matches("[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException(
          option + " needs a number from 1 up, but is '" + given + "'");
    }
    return Integer.parseInt(given);
  }

  void run() throws IOException {
    Files.createDirectories(folder);
    List<Curve> curves = new ArrayList<>();
    for (Jdk jdk : jdks) {
      for (String mix : mixes) {
        for (ApplicationJob job : ApplicationJob.ALL) {
          if (jobs.contains(job.name()) && job.has(mix) && !points(job, mix, 0).isEmpty()) {
            curves.add(new Curve(job, mix, jdk));
          }
        }
      }
    }
    if (curves.isEmpty()) {
      throw new IllegalArgumentException(
          "Only the plain calls have the mix 'arriving', and from 2000 uses on; see --help");
    }
    for (int round = 0, done = 0; round < rounds; round++) {
      for (Curve curve : curves) {
        System.out.printf(
            "[%d/%d] %s, %s, JDK %s%n",
            ++done, rounds * curves.size(), curve.job.name(), curve.mix, curve.jdk.version());
        measure(curve, round);
        Files.writeString(folder.resolve("application.md"), Curve.markdown(curves));
      }
    }
    System.out.println("\n" + Curve.markdown(curves));
    for (String mix : mixes) {
      List<Curve> mixed = curves.stream().filter(curve -> curve.mix.equals(mix)).toList();
      List<Curve> frameworks = mixed.stream().filter(curve -> !curve.job.isPlainCall()).toList();
      if (!frameworks.isEmpty()) {
        Files.writeString(
            folder.resolve("application-" + mix + ".svg"), CurveChart.ofJobs(frameworks));
      }
      for (String job : jobs) {
        List<Curve> calls =
            mixed.stream().filter(c -> c.job.isPlainCall() && c.job.name().equals(job)).toList();
        if (!calls.isEmpty()) {
          Files.writeString(folder.resolve(job + "-" + mix + ".svg"), CurveChart.ofCalls(calls));
        }
      }
    }
    System.out.println("The report and the charts are in " + folder);
  }

  private List<Integer> points(ApplicationJob job, String mix, int round) {
    return job.points().stream()
        .filter(uses -> uses <= mostUses)
        .filter(uses -> round == 0 || job.isPlainCall() || uses <= LAST_REPEATED)
        .filter(uses -> !mix.equals("arriving") || uses > Application.USES_ON_ARRIVAL)
        .toList();
  }

  private void measure(Curve curve, int round) {
    ApplicationJob job = curve.job;
    List<String> entrants =
        job.classes().keySet().stream()
            .filter(name -> name.equals(Race.OURS) || competitors.contains(name))
            .filter(name -> !job.name().equals("jackson3") || Suite.JACKSON3.runs(name, curve.jdk))
            .toList();
    for (int turn = 0; turn < entrants.size(); turn++) {
      String competitor = entrants.get((turn + round) % entrants.size());
      List<String> command = new ArrayList<>(List.of(curve.jdk.java().toString()));
      command.addAll(jvmOptions);
      Collections.addAll(
          command,
          "-cp",
          System.getProperty("java.class.path"),
          Application.class.getName(),
          Objects.requireNonNull(job.classes().get(competitor)),
          job.kind(),
          curve.mix);
      points(job, curve.mix, round).forEach(uses -> command.add(uses.toString()));
      Jdk.output(command)
          .lines()
          .filter(line -> line.startsWith("point "))
          .forEach(line -> curve.add(competitor, line));
    }
  }
}
