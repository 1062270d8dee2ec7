package dev.fastinvoker.proxy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The interceptors that are still to run. Generated code reads its fields. */
final class Chain {
  /** Null at the end of the chain. */
  final @Nullable Interceptor interceptor;

  final @Nullable Chain rest;

  /** A facade's target. */
  final @Nullable Object target;

  private Chain(@Nullable Interceptor interceptor, @Nullable Chain rest, @Nullable Object target) {
    this.interceptor = interceptor;
    this.rest = rest;
    this.target = target;
  }

  static Chain of(List<Interceptor> interceptors, @Nullable Object target) {
    Chain chain = new Chain(null, null, target);
    for (int i = interceptors.size() - 1; i >= 0; i--) {
      chain = new Chain(interceptors.get(i), chain, target);
    }
    return chain;
  }
}
