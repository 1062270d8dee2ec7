package dev.fastinvoker.bench.run;

import java.util.Map;

/** Spells out the short names of cases and competitors, for a chart that is read on its own. */
final class Labels {
  private static final Map<String, String> COMPETITORS =
      Map.of(
          Race.OURS,
          "Fast Invoker",
          "adapter",
          "a hand-written class for each method",
          "byHand",
          "hand-written",
          "handle",
          "MethodHandle",
          "reflectAsm",
          "ReflectASM",
          "reflection",
          "Method.invoke",
          "lazy",
          "Invokers.lazy",
          "of",
          "Invokers.of",
          "ofAll",
          "Invokers.ofAll",
          "single",
          "Fast Invoker without a group");

  private Labels() {}

  static String competitor(String name) {
    return COMPETITORS.getOrDefault(name, name);
  }

  static String of(Race race) {
    if (race.suite == Suite.TARGETS) {
      return race.name
          .replaceFirst("^1(?!\\d)", "1 method")
          .replaceFirst("^(\\d\\d+)", "$1 methods")
          .replace("-shuffled", ", in random order")
          .replace("-polluted", ", while others are called elsewhere");
    } else if (race.suite != Suite.GROUPS) {
      return race.name;
    }
    return race.name
        .replaceFirst("^1x(\\d+)", "1 class of $1 methods")
        .replaceFirst("^(\\d+)x(\\d+)", "$1 classes of $2 methods")
        .replace("-shuffled", ", in random order")
        .replace("-private", ", all private")
        .replace("-other-loader", ", in a plug-in");
  }
}
