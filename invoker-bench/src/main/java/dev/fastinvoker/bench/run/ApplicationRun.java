package dev.fastinvoker.bench.run;

import dev.fastinvoker.bench.application.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The application benchmark: each job and competitor in new JVMs, with progress, a table and
 * charts.
 */
final class ApplicationRun {
  /** Each job's classes: stock, ours, by hand, and perhaps Blackbird. */
  private static final Map<String, List<String>> JOBS = new LinkedHashMap<>();

  private static final List<String> COMPETITORS =
      List.of("stock", Race.OURS, "byHand", "blackbird");

  /** Those at 20 and 150 come just after the thresholds, where waiting has cost the most. */
  private static final List<Integer> POINTS = List.of(1, 10, 20, 100, 150, 1_000, 2_000, 10_000);

  /** Only the first round goes beyond this, since stock may take a minute. */
  private static final int LAST_REPEATED = 150;

  static {
    add("jackson2", "JacksonJobs", "Stock2 Ours2 Hand2 Blackbird2");
    add("jackson3", "JacksonJobs", "Stock3 Ours3 Hand3 Blackbird3");
    add("rows", "SpringJobs", "StockRows OurRows HandRows");
    add("copyProperties", "SpringJobs", "StockCopies OurCopies HandCopies");
    add("accessors", "CoreJobs", "StockAccessors OurAccessors HandAccessors");
    add("names", "CoreJobs", "StockNames OurNames HandNames");
    add("facades", "CoreJobs", "StockFacades OurFacades HandFacades");
  }

  private static void add(String job, String holder, String classes) {
    JOBS.put(job, Stream.of(classes.split(" ")).map(name -> holder + "$" + name).toList());
  }

  private final List<Jdk> jdks = new ArrayList<>();
  private final List<String> jvmOptions = new ArrayList<>();
  private List<String> jobs = List.copyOf(JOBS.keySet());
  private List<String> mixes = List.of("turn", "skewed");
  private int mostUses = POINTS.get(POINTS.size() - 1);
  private int rounds = 3;
  private Path folder = Path.of("bench-results");

  /** Throws IllegalArgumentException, with a message for the user, if the arguments are wrong. */
  ApplicationRun(List<String> args) {
    for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
      String option = rest.next();
      switch (option) {
        case "--job" -> jobs = among(jobs, Request.value(option, rest));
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
        jobs.forEach(job -> curves.add(new Curve(job, mix, jdk)));
      }
    }
    for (int round = 0, done = 0; round < rounds; round++) {
      for (Curve curve : curves) {
        System.out.printf(
            "[%d/%d] %s, %s, JDK %s%n",
            ++done, rounds * curves.size(), curve.job, curve.mix, curve.jdk.version());
        measure(curve, round);
        Files.writeString(folder.resolve("application.md"), Curve.markdown(curves));
      }
    }
    System.out.println("\n" + Curve.markdown(curves));
    for (String mix : mixes) {
      Files.writeString(
          folder.resolve("application-" + mix + ".svg"),
          CurveChart.svg(curves.stream().filter(curve -> curve.mix.equals(mix)).toList()));
    }
    System.out.println("The report and the charts are in " + folder);
  }

  private void measure(Curve curve, int round) {
    List<String> classes = Objects.requireNonNull(JOBS.get(curve.job));
    for (int turn = 0; turn < classes.size(); turn++) {
      int index = (turn + round) % classes.size();
      if (curve.job.equals("jackson3") && !Suite.JACKSON3.runs(COMPETITORS.get(index), curve.jdk)) {
        continue;
      }
      List<String> command = new ArrayList<>(List.of(curve.jdk.java().toString()));
      command.addAll(jvmOptions);
      Collections.addAll(
          command,
          "-cp",
          System.getProperty("java.class.path"),
          Application.class.getName(),
          classes.get(index),
          curve.mix);
      POINTS.stream()
          .filter(uses -> uses <= mostUses && (round == 0 || uses <= LAST_REPEATED))
          .forEach(uses -> command.add(uses.toString()));
      Jdk.output(command)
          .lines()
          .filter(line -> line.startsWith("point "))
          .forEach(line -> curve.add(COMPETITORS.get(index), line));
    }
  }
}
