package dev.fastinvoker.internal.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * The count and the outcome of each job on each class.
 *
 * <p>What hangs on a class is made of JDK types alone, so that it keeps no loader alive in either
 * direction. An entry is an array of the count and a line. A line is an array of four texts, and
 * never changes: the class, the job, the state and the reason. Its state is empty until somebody
 * tells one.
 */
public final class Ledger extends ClassValue<Map<String, Object[]>> {
  static final String GENERATED = "GENERATED";
  static final String LEFT = "LEFT";
  static final String POSTPONED = "POSTPONED";
  private static final String WAITING = "WAITING";
  private static final String UNTOLD = "";

  /** They get each line that is news. */
  public static final List<Consumer<String[]>> LISTENERS = new CopyOnWriteArrayList<>();

  private static final Ledger JOBS = new Ledger();

  /** The classes that have jobs. It is also the lock for every line. */
  private static final Map<Class<?>, Boolean> TYPES = new WeakHashMap<>();

  private Ledger() {}

  @Override
  protected Map<String, Object[]> computeValue(Class<?> type) {
    synchronized (TYPES) {
      TYPES.put(type, true);
    }
    return new ConcurrentHashMap<>(4);
  }

  static Object[] entry(Class<?> type, String job) {
    Map<String, Object[]> jobs = JOBS.get(type);
    Object[] known = jobs.get(job);
    if (known == null) {
      Object[] first = newEntry(type.getName(), job);
      known = Objects.requireNonNullElse(jobs.putIfAbsent(job, first), first);
    }
    return known;
  }

  static Object[] newEntry(String type, String job) {
    return new Object[] {new int[1], new String[] {type, job, UNTOLD, ""}};
  }

  static int[] usesOf(Object[] entry) {
    return (int[]) entry[0];
  }

  private static String[] lineOf(Object[] entry) {
    return (String[]) entry[1];
  }

  /** Takes no lock once the job has a state. */
  static void noteWaiting(Object[] entry) {
    if (UNTOLD.equals(lineOf(entry)[2])) {
      note(entry, WAITING, "");
    }
  }

  /**
   * Several users may share a job, so generated code outranks what the others got. An empty reason
   * keeps the earlier one, unless that told of a failure.
   */
  static void note(Object[] entry, String state, String reason) {
    String[] line;
    synchronized (TYPES) {
      String[] old = lineOf(entry);
      String now = old[2].equals(GENERATED) ? GENERATED : state;
      String why = reason.isEmpty() && !old[2].equals(POSTPONED) ? old[3] : reason;
      if (state.equals(WAITING) ? !old[2].isEmpty() : now.equals(old[2]) && why.equals(old[3])) {
        return;
      }
      line = new String[] {old[0], old[1], now, why};
      entry[1] = line;
    }
    if (!state.equals(WAITING)) {
      for (Consumer<String[]> listener : LISTENERS) {
        try {
          listener.accept(line);
        } catch (RuntimeException | LinkageError ignored) {
          // A diagnostic never fails a call.
        }
      }
    }
  }

  /** Returns the lines that have a state, sorted by class and job. */
  public static Collection<String[]> lines() {
    Map<String, String[]> sorted = new TreeMap<>();
    synchronized (TYPES) {
      for (Class<?> type : new ArrayList<>(TYPES.keySet())) {
        for (Object[] entry : JOBS.get(type).values()) {
          String[] line = lineOf(entry);
          if (!line[2].isEmpty()) {
            // Classes of different loaders may have one name.
            sorted.put(line[0] + '\0' + line[1] + '\0' + sorted.size(), line);
          }
        }
      }
    }
    String unwritten = Settings.dumpFailure();
    if (unwritten != null) {
      sorted.put("", new String[] {"dev.fastinvoker.dump", "writing classes", LEFT, unwritten});
    }
    return sorted.values();
  }
}
