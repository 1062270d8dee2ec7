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

  private final ConcurrentSkipListSet<String> lines = new ConcurrentSkipListSet<>();

  void add(Class<?> bean, String property, String direction, @Nullable String reason) {
    lines.add(bean.getName() + "." + property + " (" + direction + "): " + reason);
  }

  List<String> list() {
    return List.copyOf(lines);
  }
}
