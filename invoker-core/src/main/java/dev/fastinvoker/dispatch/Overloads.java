package dev.fastinvoker.dispatch;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.call.CallPlanner;
import dev.fastinvoker.internal.call.CallRules;
import dev.fastinvoker.internal.call.GuardedCall;
import dev.fastinvoker.internal.overload.CallShape;
import dev.fastinvoker.internal.overload.Candidate;
import dev.fastinvoker.internal.support.ClassCache;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The members that one name may mean, with a bounded cache of resolved calls. */
final class Overloads {
  private static final int MOST_SHAPES = 32;
  private static final int LONGEST_CACHED_CALL = 255;

  final List<Candidate> candidates;
  private final String subject;
  private final Class<?> holder;

  /** Whether a selector may hold this object strongly. */
  final boolean outlivesLibrary;

  /** Newest first. Replaced whole; a call lost in a race is only resolved again. */
  private volatile GuardedCall[] positional = {};

  private volatile GuardedCall[] named = {};

  /** Keeps what was handed out, since the library's cache has no caller-sensitive invoker. */
  private volatile @Nullable Map<Candidate, Invoker> linked;

  /** Takes as {@code holder} a class that stays loaded as long as this object is kept. */
  Overloads(String subject, Class<?> holder, List<Candidate> candidates) {
    this.subject = subject;
    this.holder = holder;
    this.candidates = List.copyOf(candidates);
    this.outlivesLibrary = ClassCache.outlivesLibrary(holder);
  }

  @Nullable Object call(@Nullable Object receiver, @Nullable Object[] args, CallRules rules) {
    GuardedCall known = cached(args);
    return known != null ? known.call(receiver, args, rules) : callOther(receiver, args, rules);
  }

  private @Nullable Object callOther(
      @Nullable Object receiver, @Nullable Object[] args, CallRules rules) {
    Arguments arguments = Arguments.of(args);
    return resolved(arguments.values, arguments.names, rules)
        .call(receiver, arguments.values, rules);
  }

  /** Returns a positional call, if it has been resolved. */
  @Nullable GuardedCall cached(@Nullable Object[] args) {
    for (GuardedCall call : positional) {
      if (call.fits(args)) {
        return call;
      }
    }
    return null;
  }

  Invoker resolve(@Nullable Object[] args, CallRules rules) {
    Arguments arguments = Arguments.of(args);
    return link(
        resolved(arguments.values, arguments.names, rules).winner(arguments.values, rules), rules);
  }

  Invoker resolve(CallShape call, CallRules rules) {
    return link(new CallPlanner(subject, candidates, call, rules).winner(), rules);
  }

  /** Returns the invoker of one of the candidates. */
  Invoker link(Candidate candidate, CallRules rules) {
    Map<Candidate, Invoker> kept = linked;
    if (kept == null) {
      kept = new ConcurrentHashMap<>();
      linked = kept;
    }
    Invoker known = kept.get(candidate);
    if (known == null) {
      Invoker first = rules.link(candidate); // Outside the map's lock: it may run user code.
      known = Objects.requireNonNullElse(kept.putIfAbsent(candidate, first), first);
    }
    return known;
  }

  @SuppressWarnings("ReferenceEquality") // A record's names are the same list each time.
  private GuardedCall resolved(@Nullable Object[] values, List<String> names, CallRules rules) {
    for (GuardedCall call : names.isEmpty() ? positional : named) {
      if (call.fits(values) && (call.names == names || call.names.equals(names))) {
        return call;
      }
    }
    return resolveAnew(values, names, rules);
  }

  private GuardedCall resolveAnew(@Nullable Object[] values, List<String> names, CallRules rules) {
    GuardedCall call =
        new CallPlanner(subject, candidates, CallShape.of(values, names), rules)
            .resolve(holder, values);
    if (values.length <= LONGEST_CACHED_CALL) {
      GuardedCall[] known = names.isEmpty() ? positional : named;
      GuardedCall[] grown = new GuardedCall[Math.min(known.length + 1, MOST_SHAPES)];
      grown[0] = call;
      System.arraycopy(known, 0, grown, 1, grown.length - 1);
      if (names.isEmpty()) {
        positional = grown;
      } else {
        named = grown;
      }
    }
    return call;
  }
}
