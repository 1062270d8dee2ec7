package dev.fastinvoker.bench.run;

import dev.fastinvoker.bench.suites.invokers.UserCall;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** What the command line asks for. */
final class Request {
  final Set<Suite> suites = EnumSet.noneOf(Suite.class);
  final List<Jdk> jdks = new ArrayList<>();
  final CommandLineOptions jmh;
  final UserCall.@Nullable Description call;
  Effort effort = Effort.QUICK;
  Path folder = Path.of("bench-results");

  /** Throws IllegalArgumentException, with a message for the user, if the arguments are wrong. */
  Request(List<String> args) {
    List<String> forJmh = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    Map<String, String> own = new HashMap<>();
    for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
      String arg = rest.next();
      switch (arg) {
        case "--smoke" -> effort = Effort.SMOKE;
        case "--quick" -> effort = Effort.QUICK;
        case "--full" -> effort = Effort.FULL;
        case "--suite" ->
            Stream.of(value(arg, rest).split(",")).map(Suite::named).forEach(suites::add);
        case "--jdk" -> jdks.add(Jdk.at(Path.of(value(arg, rest))));
        case "--out" -> folder = Path.of(value(arg, rest));
        case "--arg" -> arguments.add(value(arg, rest));
        case "--method", "--class-path", "--receiver" -> own.put(arg, value(arg, rest));
        default -> forJmh.add(arg);
      }
    }
    try {
      jmh = new CommandLineOptions(forJmh.toArray(new String[0]));
    } catch (CommandLineOptionException e) {
      throw new IllegalArgumentException(e.getMessage() + "; see --help", e);
    }
    String signature = own.get("--method");
    if (signature == null
        && (!own.isEmpty() || !arguments.isEmpty() || suites.contains(Suite.OWN))) {
      throw new IllegalArgumentException(
          "Name your method with --method, such as --method 'java.lang.Math#max(int, int)'");
    }
    call =
        signature == null
            ? null
            : new UserCall.Description(
                own.getOrDefault("--class-path", ""), signature, own.get("--receiver"), arguments);
    if (call != null) {
      suites.add(Suite.OWN);
    } else if (suites.isEmpty()) {
      suites.addAll(EnumSet.complementOf(EnumSet.of(Suite.OWN)));
    }
    if (jdks.isEmpty()) {
      jdks.add(
          jmh.getJvm().hasValue()
              ? new Jdk(Path.of(jmh.getJvm().get()), "given with -jvm")
              : Jdk.current());
    }
  }

  static String value(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new IllegalArgumentException(option + " needs a value; see --help");
    }
    return rest.next();
  }

  int rounds() {
    return Math.max(1, jmh.getForkCount().orElse(effort.rounds));
  }

  /** Applies JMH's include and exclude patterns to a benchmark's full name. */
  boolean includes(String benchmark) {
    Predicate<String> matches = regex -> Pattern.compile(regex).matcher(benchmark).find();
    return (jmh.getIncludes().isEmpty() || jmh.getIncludes().stream().anyMatch(matches))
        && jmh.getExcludes().stream().noneMatch(matches);
  }

  static String help() {
    return """
        Usage: java -jar benchmarks.jar [options] [JMH options and patterns]
               java -jar benchmarks.jar application [options]
               java -jar benchmarks.jar demo

          --suite A,B        the suites to run (default: all)
          --quick            3 short rounds: under a minute for a small suite (default)
          --full             4 longer rounds: about two hours for all suites on one JDK
          --smoke            each benchmark once, briefly, to see that it works
          --jdk HOME         a JDK to measure on; repeat it for more (default: this one)
          --out FOLDER       where JMH's JSON and log, report.md and the charts go (default: bench-results)

        To measure a method of your own beside reflection and a method handle:
          --method TEXT      its signature, such as 'com.example.Prices#net(int, String)'
          --class-path PATH  where its class is
          --arg TEXT         one argument; repeat it for more
          --receiver TEXT    the argument of the receiver's constructor (default: none)

        The application of 200 types takes about an hour for each JDK; also --jdk and --out:
          --job A,B          the plain calls: calls, callsWithArguments, privateCalls, privateFields;
                             jackson2, jackson3, rows, copyProperties, accessors, names, facades (default: all)
          --against A,B      for the plain calls: of, ofAll, reflection, handle, reflectAsm, byHand;
                             for the others: stock, byHand, blackbird (default: all)
          --mix A,B          turn, skewed, and for the plain calls arriving (default: all)
          --uses N           stop at this many uses of each type (default: 30000 plain calls, else 10000)
          --rounds N         new JVMs for each competitor; but for the plain calls, only the first goes
                             beyond 150 uses (default: 3)
          --jvm OPTION       an option for those JVMs; repeat it for more

        JMH options override these; -f sets the number of rounds, and -h lists them all.

        Suites:
        """
        + Stream.of(Suite.values())
            .map(s -> "  %-18s %s%n".formatted(s.label(), s.title))
            .collect(Collectors.joining());
  }
}
