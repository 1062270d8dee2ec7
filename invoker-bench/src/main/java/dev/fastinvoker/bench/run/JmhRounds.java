package dev.fastinvoker.bench.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH round by round: one fork of each competitor of a case, taking turns. */
final class JmhRounds {
  /** One benchmark class with one value of its parameter. */
  record Case(Race race, Class<?> type, Map<String, String> parameters, List<String> competitors) {}

  private final Request request;
  private final PrintStream log;
  private final Map<String, List<BenchmarkResult>> forks = new TreeMap<>();

  JmhRounds(Request request, PrintStream log) {
    this.request = request;
    this.log = log;
  }

  List<Case> cases(Suite suite, Jdk jdk) {
    List<Case> cases = new ArrayList<>();
    for (Class<?> type : suite.classes) {
      List<String> competitors =
          Stream.of(type.getMethods())
              .filter(
                  m ->
                      m.isAnnotationPresent(Benchmark.class)
                          && request.includes(type.getName() + "." + m.getName()))
              .map(Method::getName)
              .filter(competitor -> suite.runs(competitor, jdk))
              .sorted()
              .toList();
      if (competitors.isEmpty()) {
        continue;
      }
      String title =
          type.getSimpleName().replaceAll("(?<=.)(\\p{Upper})", " $1").toLowerCase(Locale.ROOT);
      Field field =
          Stream.of(type.getFields())
              .filter(f -> f.isAnnotationPresent(Param.class))
              .findFirst()
              .orElse(null);
      if (field == null) {
        cases.add(new Case(new Race(suite, jdk, title), type, Map.of(), competitors));
        continue;
      }
      for (String value :
          request
              .jmh
              .getParameter(field.getName())
              .orElse(List.of(field.getAnnotation(Param.class).value()))) {
        cases.add(
            new Case(
                new Race(suite, jdk, value), type, Map.of(field.getName(), value), competitors));
      }
    }
    return cases;
  }

  /** Runs one fork of each competitor. */
  void run(Case heat) throws RunnerException, IOException {
    List<Function<@Nullable Path, Runner>> runners = new ArrayList<>();
    List<ByteArrayOutputStream> logs = new ArrayList<>();
    for (String competitor : heat.competitors()) {
      ByteArrayOutputStream output = new ByteArrayOutputStream();
      logs.add(output);
      runners.add(
          socket ->
              runner(
                  heat, competitor, socket, new PrintStream(output, true, StandardCharsets.UTF_8)));
    }
    try {
      boolean forked = request.jmh.getForkCount().orElse(1) > 0;
      List<RunResult> results = forked ? Referee.runInTurns(runners) : Referee.runOneByOne(runners);
      for (int i = 0; i < results.size(); i++) {
        record(heat.race(), heat.competitors().get(i), results.get(i));
      }
    } finally {
      logs.forEach(output -> log.print(output.toString(StandardCharsets.UTF_8)));
    }
  }

  private Runner runner(Case heat, String competitor, @Nullable Path socket, PrintStream output) {
    ChainedOptionsBuilder options =
        options(heat.race())
            .include("^" + Pattern.quote(heat.type().getName() + "." + competitor) + "$");
    heat.parameters().forEach(options::param);
    if (socket != null) {
      options.addProfiler(Turn.class, socket.toString());
    }
    if (request.jmh.getProfilers().isEmpty()) {
      options.addProfiler(GCProfiler.class);
    }
    return new Runner(
        options.build(),
        OutputFormatFactory.createFormatInstance(
            output, request.jmh.verbosity().orElse(VerboseMode.NORMAL)));
  }

  /** A round's figure is a geometric mean, so that a ratio of two is that of their paired turns. */
  private void record(Race race, String competitor, RunResult result) {
    DoubleSummaryStatistics logs = new DoubleSummaryStatistics();
    for (BenchmarkResult fork : result.getBenchmarkResults()) {
      for (IterationResult iteration : fork.getIterationResults()) {
        logs.accept(Math.log(iteration.getPrimaryResult().getScore()));
        Result<?> allocated = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
        if (allocated != null) {
          race.bytesPerCall
              .computeIfAbsent(competitor, c -> new ArrayList<>())
              .add(allocated.getScore());
        }
      }
      forks
          .computeIfAbsent(race.jdk.java() + " " + result.getParams().id(), id -> new ArrayList<>())
          .add(fork);
    }
    race.add(
        competitor,
        Math.exp(logs.getAverage()),
        result.getPrimaryResult().getScoreUnit().replace("/op", ""));
  }

  private ChainedOptionsBuilder options(Race race) {
    CommandLineOptions given = request.jmh;
    Effort effort = request.effort;

    List<String> jvmOptions = new ArrayList<>(Suite.jvmOptions(race.name));
    jvmOptions.addAll(given.getJvmArgsAppend().orElse(List.of()));
    if (request.call != null) {
      jvmOptions.add(request.call.asJvmOption());
    }
    return new OptionsBuilder()
        .parent(Overridden.from(given))
        .jvm(race.jdk.java().toString())
        .jvmArgsAppend(jvmOptions.toArray(new String[0]))
        .forks(Math.min(1, given.getForkCount().orElse(1)))
        .warmupIterations(
            given.getWarmupIterations().orElse(effort.warmUps * race.suite.warmUpFactor(race.name)))
        .warmupTime(given.getWarmupTime().orElse(TimeValue.milliseconds(effort.warmUpMillis)))
        .measurementIterations(given.getMeasurementIterations().orElse(effort.iterations))
        .measurementTime(
            given.getMeasurementTime().orElse(TimeValue.milliseconds(Effort.TURN_MILLIS)))
        .shouldFailOnError(true);
  }

  /** Writes all forks as JMH would have, had it run them in one go. */
  void writeResults() {
    List<RunResult> results =
        forks.values().stream().map(all -> new RunResult(all.get(0).getParams(), all)).toList();
    ResultFormatFactory.getInstance(
            ResultFormatType.JSON, request.folder.resolve("jmh.json").toString())
        .writeOut(results);
    if (request.jmh.getResult().hasValue() || request.jmh.getResultFormat().hasValue()) {
      ResultFormatType format = request.jmh.getResultFormat().orElse(ResultFormatType.CSV);
      String file =
          request
              .jmh
              .getResult()
              .orElse("jmh-result." + format.toString().toLowerCase(Locale.ROOT));
      ResultFormatFactory.getInstance(format, file).writeOut(results);
    }
  }
}
