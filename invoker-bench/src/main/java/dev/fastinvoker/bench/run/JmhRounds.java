package dev.fastinvoker.bench.run;

import java.io.PrintStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

/** Runs JMH one fork at a time, so that the competitors of a case take turns. */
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

  /** Runs one fork of each competitor, starting each round with a different one. */
  void run(Case heat, int round) throws RunnerException {
    List<String> order = new ArrayList<>(heat.competitors());
    Collections.rotate(order, round);
    for (String competitor : order) {
      ChainedOptionsBuilder options =
          options(heat.race())
              .include("^" + Pattern.quote(heat.type().getName() + "." + competitor) + "$");
      heat.parameters().forEach(options::param);
      Runner runner =
          new Runner(
              options.build(),
              OutputFormatFactory.createFormatInstance(
                  log, request.jmh.verbosity().orElse(VerboseMode.NORMAL)));
      RunResult result = runner.run().iterator().next();
      // The median iteration, since a noisy neighbour only ever adds time.
      List<Double> scores = new ArrayList<>();
      for (BenchmarkResult fork : result.getBenchmarkResults()) {
        for (IterationResult iteration : fork.getIterationResults()) {
          scores.add(iteration.getPrimaryResult().getScore());
        }
        forks
            .computeIfAbsent(
                heat.race().jdk.java() + " " + result.getParams().id(), id -> new ArrayList<>())
            .add(fork);
      }
      heat.race()
          .add(
              competitor,
              Race.median(scores),
              result.getPrimaryResult().getScoreUnit().replace("/op", ""));
      Result<?> allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
      if (allocated != null) {
        heat.race().bytesPerCall.merge(competitor, allocated.getScore(), Math::max);
      }
    }
  }

  private ChainedOptionsBuilder options(Race race) {
    CommandLineOptions given = request.jmh;
    Effort effort = request.effort;
    TimeValue time = TimeValue.milliseconds(effort.millis);
    List<String> jvmOptions = new ArrayList<>(given.getJvmArgsAppend().orElse(List.of()));
    if (request.call != null) {
      jvmOptions.add(request.call.asJvmOption());
    }
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(Overridden.from(given))
            .jvm(race.jdk.java().toString())
            .jvmArgsAppend(jvmOptions.toArray(new String[0]))
            .forks(Math.min(1, given.getForkCount().orElse(1)))
            .warmupIterations(
                given.getWarmupIterations().orElse(effort.warmUps * race.suite.warmUpFactor()))
            .warmupTime(given.getWarmupTime().orElse(time))
            .measurementIterations(given.getMeasurementIterations().orElse(effort.iterations))
            .measurementTime(given.getMeasurementTime().orElse(time))
            .shouldFailOnError(true);
    return given.getProfilers().isEmpty() ? options.addProfiler(GCProfiler.class) : options;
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
