package dev.fastinvoker.bench.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One job of the application benchmark.
 *
 * @param kind which members the plain call is made to, or "none" for the other jobs
 * @param classes the class of each competitor; ours comes first
 */
record ApplicationJob(String name, String kind, Map<String, String> classes) {
  static final String STOCK = "stock";

  private static final String NO_KIND = "none";

  /** Those at 20 and 150 come just after the thresholds, where waiting has cost the most. */
  private static final List<Integer> POINTS = List.of(1, 10, 20, 100, 150, 1_000, 2_000, 10_000);

  static final List<ApplicationJob> ALL =
      List.of(
          calls("calls", "getters", "reflectAsm=ReflectAsm byHand=ByHand"),
          calls("callsWithArguments", "arguments", "reflectAsm=ReflectAsm"),
          calls("privateCalls", "private", ""),
          calls("privateFields", "fields", ""),
          job("jackson2", "JacksonJobs", "Ours2 Stock2 Hand2 Blackbird2"),
          job("jackson3", "JacksonJobs", "Ours3 Stock3 Hand3 Blackbird3"),
          job("rows", "SpringJobs", "OurRows StockRows HandRows"),
          job("copyProperties", "SpringJobs", "OurCopies StockCopies HandCopies"),
          job("accessors", "CoreJobs", "OurAccessors StockAccessors HandAccessors"),
          job("names", "CoreJobs", "OurNames StockNames HandNames"),
          job("facades", "CoreJobs", "OurFacades StockFacades HandFacades"));

  private static ApplicationJob calls(String name, String kind, String peers) {
    Map<String, String> classes = new LinkedHashMap<>();
    String all = "ours=Lazy of=Of ofAll=OfAll reflection=Reflection handle=Handles " + peers;
    for (String pair : all.strip().split(" ", -1)) {
      String[] halves = pair.split("=", -1);
      classes.put(halves[0], "CallJobs$" + halves[1]);
    }
    return new ApplicationJob(name, kind, classes);
  }

  private static ApplicationJob job(String name, String holder, String nested) {
    List<String> competitors = List.of(Race.OURS, STOCK, "byHand", "blackbird");
    Map<String, String> classes = new LinkedHashMap<>();
    for (String simpleName : nested.split(" ", -1)) {
      classes.put(competitors.get(classes.size()), holder + "$" + simpleName);
    }
    return new ApplicationJob(name, NO_KIND, classes);
  }

  boolean isPlainCall() {
    return !kind.equals(NO_KIND);
  }

  boolean has(String mix) {
    return isPlainCall() || !mix.equals("arriving");
  }

  /** Returns the numbers of uses at which totals are taken. */
  List<Integer> points() {
    List<Integer> points = new ArrayList<>(POINTS);
    if (isPlainCall()) {
      points.addAll(List.of(25_000, 30_000));
    }
    return points;
  }
}
