package dev.fastinvoker.bench.run;

import dev.fastinvoker.bench.suites.adapters.BeanRows;
import dev.fastinvoker.bench.suites.adapters.Clients;
import dev.fastinvoker.bench.suites.adapters.CopyProperties;
import dev.fastinvoker.bench.suites.adapters.Expressions;
import dev.fastinvoker.bench.suites.adapters.Json;
import dev.fastinvoker.bench.suites.adapters.Json3;
import dev.fastinvoker.bench.suites.adapters.RecordRows;
import dev.fastinvoker.bench.suites.adapters.Templates;
import dev.fastinvoker.bench.suites.cold.ColdStart;
import dev.fastinvoker.bench.suites.functions.AskingSubclasses;
import dev.fastinvoker.bench.suites.functions.Facades;
import dev.fastinvoker.bench.suites.functions.Interceptors;
import dev.fastinvoker.bench.suites.functions.Partials;
import dev.fastinvoker.bench.suites.functions.SubclassAgain;
import dev.fastinvoker.bench.suites.functions.Subclasses;
import dev.fastinvoker.bench.suites.functions.TypedFunctions;
import dev.fastinvoker.bench.suites.invokers.Arguments;
import dev.fastinvoker.bench.suites.invokers.CacheHit;
import dev.fastinvoker.bench.suites.invokers.Constants;
import dev.fastinvoker.bench.suites.invokers.Constructors;
import dev.fastinvoker.bench.suites.invokers.Fields;
import dev.fastinvoker.bench.suites.invokers.Groups;
import dev.fastinvoker.bench.suites.invokers.Own;
import dev.fastinvoker.bench.suites.invokers.Reach;
import dev.fastinvoker.bench.suites.invokers.ReachOfGroups;
import dev.fastinvoker.bench.suites.invokers.Targets;
import dev.fastinvoker.bench.suites.invokers.TwoThreads;
import dev.fastinvoker.bench.suites.invokers.Variants;
import dev.fastinvoker.bench.suites.names.ByName;
import dev.fastinvoker.bench.suites.names.CallShapes;
import dev.fastinvoker.bench.suites.names.Events;
import dev.fastinvoker.bench.suites.names.Selectors;
import dev.fastinvoker.bench.suites.objects.Copies;
import dev.fastinvoker.bench.suites.objects.ExactCopies;
import dev.fastinvoker.bench.suites.objects.NewCopies;
import dev.fastinvoker.bench.suites.objects.Streams;
import dev.fastinvoker.bench.suites.objects.Values;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The suites that the command line offers. Each becomes a table and a chart. */
enum Suite {
  TARGETS(
      "int m(int, String) with 1, 16 and 1,000 targets at a site", Targets.class, TwoThreads.class),
  GROUPS(
      "one call site that calls many methods, through Invokers.ofAll",
      Groups.class,
      ReachOfGroups.class),
  OBJECTS(
      "whole objects of 10 properties, four types in turn",
      Copies.class,
      NewCopies.class,
      ExactCopies.class,
      Values.class,
      Streams.class),
  ROWS(
      "copyProperties, and rows of 10 columns on H2",
      CopyProperties.class,
      BeanRows.class,
      RecordRows.class,
      Clients.class,
      Templates.class),
  SHAPES(
      "other arguments, static methods, constructors and fields",
      Arguments.class,
      Constructors.class,
      Fields.class),
  REACH("private, cross-loader and JDK targets", Reach.class),
  CONSTANTS("everything held in static final fields", Constants.class),
  VARIANTS("invokeWrapped, and a cache hit", Variants.class, CacheHit.class),
  DISPATCH("selectors and calls by name", Selectors.class, ByName.class),
  CALLS("calls by name that are not a plain match", CallShapes.class),
  FUNCTIONS(
      "typed functions and facades",
      TypedFunctions.class,
      Facades.class,
      Partials.class,
      Interceptors.class),
  SUBCLASSES(
      "interceptors on a class", Subclasses.class, AskingSubclasses.class, SubclassAgain.class),
  EVENTS("posting an event to 1 and 4 subscribers", Events.class),
  JACKSON("reading and writing an order of five objects", Json.class),
  JACKSON3("the same with Jackson 3", Json3.class),
  SPRING("interpreted expressions", Expressions.class),
  COLD("making, registering and first calls, in new JVMs", ColdStart.class),
  OWN("the method given with --method", Own.class);

  final String title;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<Class<?>> classes;

  Suite(String title, Class<?>... classes) {
    this.title = title;
    this.classes = List.of(classes);
  }

  /**
   * Frameworks, and a thousand targets, have far more code to compile, and so need a longer
   * warm-up.
   */
  int warmUpFactor(String caseName) {
    if (hasThousandTargets(caseName)) {
      return 50;
    }
    return switch (this) {
      case JACKSON, JACKSON3, ROWS -> 12;
      case SPRING, CALLS, SUBCLASSES -> 8;
      case DISPATCH, EVENTS, GROUPS, OBJECTS -> 3;
      default -> 1;
    };
  }

  /**
   * Background compilation of a thousand targets outlasts any warm-up, and handles and reflection
   * would then seem over ten times slower than they become.
   */
  static List<String> jvmOptions(String caseName) {
    return hasThousandTargets(caseName) ? List.of("-Xbatch") : List.of();
  }

  private static boolean hasThousandTargets(String caseName) {
    return caseName.matches("(1000|100x10)(-shuffled)?");
  }

  /** Blackbird 3 needs JDK 25. */
  boolean runs(String competitor, Jdk jdk) {
    return this != JACKSON3
        || !competitor.equals("blackbird")
        || !jdk.version().matches("(1[7-9]|2[0-4])\\b.*");
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Suite named(String label) {
    return Stream.of(values())
        .filter(suite -> suite.label().equalsIgnoreCase(label.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no suite '"
                        + label
                        + "'; choose from "
                        + Stream.of(values()).map(Suite::label).toList()));
  }
}
