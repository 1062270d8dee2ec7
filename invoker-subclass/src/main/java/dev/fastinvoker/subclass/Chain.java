package dev.fastinvoker.subclass;

import dev.fastinvoker.proxy.Interceptor;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The interceptors that are still to run; null stands for none. */
record Chain(Interceptor first, @Nullable Chain rest) {
  static @Nullable Chain of(List<? extends Interceptor> interceptors) {
    Chain chain = null;
    for (int i = Objects.requireNonNull(interceptors, "interceptors").size() - 1; i >= 0; i--) {
      chain =
          new Chain(Objects.requireNonNull(interceptors.get(i), "an interceptor is null"), chain);
    }
    return chain;
  }
}
