package dev.fastinvoker.dispatch;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.call.GuardedCall;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.invoke.CallChecks;
import dev.fastinvoker.internal.overload.Candidate;
import dev.fastinvoker.internal.overload.Formal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Calls methods of one name, on receivers of any class. It picks the same method as {@code
 * Dispatcher.call}, and is faster because it remembers the classes that it has seen. A selector is
 * thread-safe, and keeps no class loader alive.
 */
public final class Selector {
  private static final int MOST_RECEIVER_CLASSES = 4;

  /** A receiver class with its overloads. */
  private record Seen(Class<?> type, Overloads overloads) {}

  /**
   * The only overload that takes its number of arguments. It needs no guard on them: its invoker
   * refuses just those that resolution would, and has then run nothing.
   */
  private record Sole(Class<?> type, BaseInvoker invoker) {}

  private final DispatcherCache cache;
  private final String name;

  // These hold only classes that outlive the library; others are found through the cache. They
  // race harmlessly, because what they hold is immutable, and stop changing once they are full.
  private @Nullable Sole sole;
  private @Nullable GuardedCall first; // At most sites, the only kind of call that there ever is.
  private List<Seen> seen = List.of();

  Selector(DispatcherCache cache, String name) {
    this.cache = cache;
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
        return only.invoker().current().invoke(receiver, args);
      } catch (InvalidCallException e) {
        if (!CallChecks.isRefusal(e)) {
          throw e;
        }
        sole = null; // This site has other calls too, and a refusal is slow.
      }
    }
    GuardedCall usual = first;
    if (usual != null
        && receiver != null
        && args != null
        && receiver.getClass() == usual.holder
        && usual.fits(args)) {
      BaseInvoker direct = usual.direct;
      return direct != null
          ? direct.current().invoke(receiver, args)
          : usual.call(receiver, args, cache.rules);
    }
    return callOther(receiver, Arguments.orNone(args));
  }

  private @Nullable Object callOther(Object receiver, @Nullable Object[] args) {
    Class<?> type = DispatcherCache.classOf(receiver, name);
    List<Seen> known = seen;
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).type() == type) {
        if (first == null) {
          specialize(type, known.get(i).overloads(), args);
        }
        return known.get(i).overloads().call(receiver, args, cache.rules);
      }
    }
    Overloads overloads = cache.overloads(type, ClassCandidates.Kind.METHOD, name);
    try {
      return overloads.call(receiver, args, cache.rules);
    } finally {
      if (known.size() < MOST_RECEIVER_CLASSES && overloads.outlivesLibrary) {
        List<Seen> more = new ArrayList<>(known);
        more.add(new Seen(type, overloads));
        seen = List.copyOf(more);
      }
    }
  }

  /** Makes a call the usual one. */
  private void specialize(Class<?> type, Overloads overloads, @Nullable Object[] args) {
    GuardedCall call = overloads.cached(args);
    Candidate target = call == null ? null : call.directTarget();
    BaseInvoker direct = call == null ? null : call.direct;
    first = call;
    if (target != null && direct != null && isSole(target, direct, overloads)) {
      sole = new Sole(type, direct);
    }
  }

  private boolean isSole(Candidate candidate, Invoker invoker, Overloads overloads) {
    List<Formal> formals = candidate.formals;
    boolean alone = candidate.types().equals(invoker.parameterTypes());
    for (Candidate other : overloads.candidates) {
      alone &= other == candidate || other.formals.size() != formals.size();
    }
    for (Formal formal : formals) {
      alone &= !(cache.rules.conversions.enabled && formal.converter().inspects);
    }
    return alone
        && (formals.isEmpty()
            || !formals.get(formals.size() - 1).type.isAssignableFrom(NamedArguments.class));
  }

  /** Returns the method name. */
  @Override
  public String toString() {
    return name;
  }
}
