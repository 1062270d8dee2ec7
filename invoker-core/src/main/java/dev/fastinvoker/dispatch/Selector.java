package dev.fastinvoker.dispatch;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A reusable call site for one method name. It remembers the classes that it has seen, so it is
 * faster than {@code Dispatcher.call}, and it picks the same method whatever they are. It is
 * thread-safe and keeps no class loader alive.
 */
public final class Selector {
  private static final int MOST_RECEIVER_CLASSES = 4;

  /** A receiver class with its overloads. */
  private record Seen(Class<?> type, Overloads overloads) {}

  private final Catalog catalog;
  private final String name;

  // These hold only classes that outlive the library; others are found through the catalog. They
  // race harmlessly, because what they hold is immutable, and stop changing once they are full.
  private Link.@Nullable AsGiven first; // At most sites, the only kind of call that there ever is.
  private List<Seen> seen = List.of();

  Selector(Catalog catalog, String name) {
    this.catalog = catalog;
    this.name = name;
  }

  /**
   * Calls the method of this name that fits the arguments. What it throws reaches the caller
   * unchanged.
   *
   * @throws NullPointerException if the receiver is null
   * @throws LinkException if the receiver has no such method, or there is no access to it
   * @throws InvalidCallException if no overload fits, or several fit equally well
   */
  public @Nullable Object call(Object receiver, @Nullable Object @Nullable ... args) {
    Link.AsGiven usual = first;
    if (usual != null
        && receiver != null
        && args != null
        && receiver.getClass() == usual.owner
        && usual.fits(args)) {
      return usual.invoker.invoke(receiver, args);
    }
    return callOther(receiver, Arguments.orNone(args));
  }

  private @Nullable Object callOther(Object receiver, @Nullable Object[] args) {
    Class<?> type = Catalog.classOf(receiver, name);
    List<Seen> known = seen;
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).type() == type) {
        return known.get(i).overloads().call(receiver, args, catalog.policy);
      }
    }
    Overloads overloads = catalog.overloads(type, Members.Kind.METHOD, name);
    try {
      return overloads.call(receiver, args, catalog.policy);
    } finally {
      if (known.size() < MOST_RECEIVER_CLASSES && overloads.outlivesLibrary) {
        remember(known, type, overloads, args);
      }
    }
  }

  private void remember(
      List<Seen> known, Class<?> type, Overloads overloads, @Nullable Object[] args) {
    if (first == null && overloads.cached(args) instanceof Link.AsGiven link) {
      first = link;
    }
    seen = Stream.concat(known.stream(), Stream.of(new Seen(type, overloads))).toList();
  }

  /** Returns the method name. */
  @Override
  public String toString() {
    return name;
  }
}
