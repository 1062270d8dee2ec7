package dev.fastinvoker.subclass;

import dev.fastinvoker.dispatch.Dispatcher;
import java.lang.invoke.MethodHandles.Lookup;
import org.jspecify.annotations.Nullable;

/** A defined subclass, and the way in which each new instance gets its interceptors. */
final class GeneratedClass {
  /**
   * The chain of the instance that this thread is about to construct, in an array. Its constructors
   * have the parameters of the type's own, and must set the chain before those run.
   */
  private static final ThreadLocal<@Nullable Object @Nullable []> NEXT = new ThreadLocal<>();

  private final Class<?> defined;
  private final Dispatcher constructors;

  GeneratedClass(Lookup own) {
    this.defined = own.lookupClass();
    this.constructors = Dispatcher.builder().lookup(own).build();
  }

  Object create(@Nullable Chain chain, @Nullable Object @Nullable [] arguments) {
    @Nullable Object[] outer = NEXT.get(); // A static initializer may create instances too.
    NEXT.set(chain == null ? new Object[2] : new @Nullable Object[] {chain.first(), chain.rest()});
    try {
      return constructors.construct(defined, arguments);
    } finally {
      NEXT.set(outer);
    }
  }

  /** Generated constructors call this for the first interceptor and the rest. */
  static @Nullable Object[] take() {
    @Nullable Object[] next = NEXT.get();
    if (next == null) {
      throw new IllegalStateException(
          "An instance of a generated subclass needs its interceptors; make it with Subclass.create");
    }
    NEXT.set(null);
    return next;
  }
}
