package dev.fastinvoker.dispatch;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.support.ClassCache;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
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
  private volatile ResolvedCall[] positional = {};

  private volatile ResolvedCall[] named = {};

  /** Keeps what was handed out, since the library's cache has no caller-sensitive invoker. */
  private final Map<Candidate, Invoker> linked = new ConcurrentHashMap<>();

  /** Takes as {@code holder} a class that stays loaded as long as this object is kept. */
  Overloads(String subject, Class<?> holder, List<Candidate> candidates) {
    this.subject = subject;
    this.holder = holder;
    this.candidates = List.copyOf(candidates);
    this.outlivesLibrary = ClassCache.outlivesLibrary(holder);
  }

  @Nullable Object call(@Nullable Object receiver, @Nullable Object[] args, Policy policy) {
    ResolvedCall known = cached(args);
    return known != null ? known.call(receiver, args, policy) : callOther(receiver, args, policy);
  }

  private @Nullable Object callOther(
      @Nullable Object receiver, @Nullable Object[] args, Policy policy) {
    Arguments arguments = Arguments.of(args);
    return resolved(arguments.values, arguments.names, policy)
        .call(receiver, arguments.values, policy);
  }

  /** Returns a positional call, if it has been resolved. */
  @Nullable ResolvedCall cached(@Nullable Object[] args) {
    for (ResolvedCall call : positional) {
      if (call.fits(args)) {
        return call;
      }
    }
    return null;
  }

  Invoker resolve(@Nullable Object[] args, Policy policy) {
    Arguments arguments = Arguments.of(args);
    return resolved(arguments.values, arguments.names, policy).invoker(arguments.values, policy);
  }

  Invoker resolve(CallShape call, Policy policy) {
    Plan plan = new Resolver(subject, candidates, call, policy).withoutConversion();
    return kept(plan.binding.candidate, () -> plan.invoker(policy));
  }

  /** Returns the invoker of one of the candidates. */
  Invoker link(Candidate candidate, Policy policy) {
    return kept(candidate, () -> policy.link(candidate));
  }

  private Invoker kept(Candidate candidate, Supplier<Invoker> linker) {
    if (!linked.containsKey(candidate)) {
      linked.putIfAbsent(candidate, linker.get()); // Outside the map's lock: it may run user code.
    }
    return Objects.requireNonNull(linked.get(candidate));
  }

  @SuppressWarnings("ReferenceEquality") // A record's names are the same list each time.
  private ResolvedCall resolved(@Nullable Object[] values, List<String> names, Policy policy) {
    for (ResolvedCall call : names.isEmpty() ? positional : named) {
      if (call.fits(values) && (call.names == names || call.names.equals(names))) {
        return call;
      }
    }
    return resolveAnew(values, names, policy);
  }

  private ResolvedCall resolveAnew(@Nullable Object[] values, List<String> names, Policy policy) {
    ResolvedCall call =
        new Resolver(subject, candidates, Arguments.shapeOf(values, names), policy)
            .resolve(holder, values);
    if (values.length <= LONGEST_CACHED_CALL) {
      ResolvedCall[] known = names.isEmpty() ? positional : named;
      ResolvedCall[] grown = new ResolvedCall[Math.min(known.length + 1, MOST_SHAPES)];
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
