package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.support.ClassCache;
import java.lang.reflect.Member;
import org.jspecify.annotations.Nullable;

/**
 * Invokers by member. Whoever passes one on must have checked access. It is a record so that the
 * JIT compiler takes the tables for constants.
 */
record InvokerCache(ClassCache<BaseInvoker> callers, ClassCache<BaseInvoker> setters) {
  /** Those of {@code Invokers.of}. */
  static final InvokerCache SINGLE = new InvokerCache();

  /** For each member, its invoker in the first group that had it. */
  static final InvokerCache GROUPED = new InvokerCache();

  /** Shared, so that a member that is hot anywhere is hot for all. */
  static final InvokerCache LAZY = new InvokerCache();

  private InvokerCache() {
    this(new ClassCache<>(), new ClassCache<>());
  }

  @Nullable BaseInvoker get(Class<?> owner, Member member, boolean setter) {
    return (setter ? setters : callers).get(owner, member);
  }

  @Nullable BaseInvoker get(Grant grant) {
    return grant.callerSensitive
        ? null
        : get(grant.owner(), grant.callee.member(), grant.callee.isSetter());
  }

  /** Returns the invoker that is cached after this call, which may be another thread's. */
  BaseInvoker putIfAbsent(Grant grant, BaseInvoker invoker) {
    return grant.callerSensitive
        ? invoker
        : (grant.callee.isSetter() ? setters : callers)
            .putIfAbsent(grant.owner(), grant.callee.member(), invoker);
  }
}
