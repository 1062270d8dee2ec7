package dev.fastinvoker.dispatch;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.invoke.CallChecks;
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

  /**
   * The only overload that takes its number of arguments. It needs no guard on them: its invoker
   * refuses just those that resolution would, and has then run nothing.
   */
  private record Sole(Class<?> type, Invoker invoker) {}

  private final Catalog catalog;
  private final String name;

  // These hold only classes that outlive the library; others are found through the catalog. They
  // race harmlessly, because what they hold is immutable, and stop changing once they are full.
  private @Nullable Sole sole;
  private @Nullable ResolvedCall first; // At most sites, the only kind of call that there ever is.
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
    Sole only = sole;
    if (only != null && receiver != null && receiver.getClass() == only.type()) {
      try {
        return only.invoker().invoke(receiver, args);
      } catch (InvalidCallException e) {
        if (!CallChecks.isRefusal(e)) {
          throw e;
        }
        sole = null; // This site has other calls too, and a refusal is slow.
      }
    }
    ResolvedCall usual = first;
    if (usual != null
        && receiver != null
        && args != null
        && receiver.getClass() == usual.holder
        && usual.fits(args)) {
      return usual.direct != null
          ? usual.direct.invoke(receiver, args)
          : usual.call(receiver, args, catalog.policy);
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
    ResolvedCall call = overloads.cached(args);
    if (first == null && call != null) {
      first = call;
      if (call.direct != null
          && call.plan != null
          && isSole(call.plan.binding.candidate, call.direct, overloads)) {
        sole = new Sole(type, call.direct);
      }
    }
    seen = Stream.concat(known.stream(), Stream.of(new Seen(type, overloads))).toList();
  }

  private boolean isSole(Candidate candidate, Invoker invoker, Overloads overloads) {
    List<Formal> formals = candidate.formals;
    return overloads.candidates.stream()
                .filter(other -> other.formals.size() == formals.size())
                .count()
            == 1
        && candidate.types().equals(invoker.parameterTypes())
        && formals.stream()
            .noneMatch(
                formal -> catalog.policy.conversions().enabled && formal.converter().inspects)
        && (formals.isEmpty()
            || !formals.get(formals.size() - 1).type.isAssignableFrom(NamedArguments.class));
  }

  /** Returns the method name. */
  @Override
  public String toString() {
    return name;
  }
}
