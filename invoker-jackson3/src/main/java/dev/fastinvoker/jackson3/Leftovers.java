package dev.fastinvoker.jackson3;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;

/**
 * A record of what was left to Jackson, and why. It holds text only, so it keeps no class alive.
 */
final class Leftovers implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A reason that needs no line, since each of the properties has its own. */
  static final String NOTHING_PLAIN = "it has no plain property";

  private final ConcurrentSkipListSet<String> lines = new ConcurrentSkipListSet<>();

  void add(Class<?> bean, String property, String job, @Nullable String reason) {
    lines.add(bean.getName() + "." + property + " (" + job + "): " + reason);
  }

  /** Notes a whole type, which the library's snapshot shows too. */
  void addType(Class<?> bean, String job, @Nullable String reason) {
    if (!NOTHING_PLAIN.equals(reason)) {
      add(bean, "*", job, reason);
    }
    Jobs.warmup(bean, job).leave(String.valueOf(reason));
  }

  void addEverything(String reason) {
    lines.add("everything (reading and writing): " + reason);
  }

  List<String> list() {
    return List.copyOf(lines);
  }
}
