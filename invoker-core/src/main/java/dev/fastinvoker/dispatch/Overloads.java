package dev.fastinvoker.dispatch;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.ClassCache;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members that one name may mean, with a bounded cache of resolved calls. */
final class Overloads {
  private static final int MOST_LINKS = 32;
  private static final int LONGEST_CACHED_CALL = 255;

  final List<Candidate> candidates;
  private final String subject;
  private final Class<?> holder;

  /** Whether a selector may hold this object strongly. */
  final boolean outlivesLibrary;

  /** Newest first. Replaced whole; a link lost in a race is only resolved again. */
  private volatile Link[] positional = {};

  private volatile Link[] named = {};

  /** Takes as {@code holder} a class that stays loaded as long as this object is kept. */
  Overloads(String subject, Class<?> holder, List<Candidate> candidates) {
    this.subject = subject;
    this.holder = holder;
    this.candidates = List.copyOf(candidates);
    this.outlivesLibrary = ClassCache.outlivesLibrary(holder);
  }

  @Nullable Object call(@Nullable Object receiver, @Nullable Object[] args, Policy policy) {
    Link link = cached(args);
    if (link != null) {
      return link.call(receiver, args, policy);
    }
    Arguments arguments = Arguments.of(args);
    return link(arguments, policy).call(receiver, arguments.values, policy);
  }

  /** Returns the link of a positional call, if it has been resolved. */
  @Nullable Link cached(@Nullable Object[] args) {
    for (Link link : positional) {
      if (link.fits(args)) {
        return link;
      }
    }
    return null;
  }

  Invoker resolve(@Nullable Object[] args, Policy policy) {
    Arguments arguments = Arguments.of(args);
    return link(arguments, policy).plan(arguments.values, policy).invoker;
  }

  Invoker resolve(CallShape call, Policy policy) {
    List<Binding> applicable = Resolution.applicable(candidates, call, policy.conversions());
    if (applicable.isEmpty()) {
      throw Mismatches.noMatch(subject, call, candidates, policy.conversions());
    }
    return new Plan(Link.only(subject, call, applicable), policy).invoker;
  }

  private Link link(Arguments arguments, Policy policy) {
    Link[] known = arguments.names.isEmpty() ? positional : named;
    for (Link link : known) {
      if (link.fits(arguments.values) && link.names.equals(arguments.names)) {
        return link;
      }
    }
    Link link = Link.resolve(subject, candidates, holder, arguments, policy);
    if (arguments.values.length <= LONGEST_CACHED_CALL) {
      Link[] grown = new Link[Math.min(known.length + 1, MOST_LINKS)];
      grown[0] = link;
      System.arraycopy(known, 0, grown, 1, grown.length - 1);
      if (arguments.names.isEmpty()) {
        positional = grown;
      } else {
        named = grown;
      }
    }
    return link;
  }
}
