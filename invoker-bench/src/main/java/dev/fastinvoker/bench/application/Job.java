package dev.fastinvoker.bench.application;

import dev.fastinvoker.bench.targets.ByHand;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One competitor's way to do one job on 200 types. Each has a class of its own, without lambdas, so
 * that a JVM loads and warms up only what that competitor needs.
 */
abstract class Job {
  static final int TYPES = 200;

  /** An object of each type. Those are loaded before the clock starts. */
  final Object[] samples = new Object[TYPES];

  /** What the competitor has made for each type at its first use. */
  private final @Nullable Object[] kept = new Object[TYPES];

  /** Does what is no part of the job, such as loading the application's own classes. */
  void prepare() throws Exception {
    for (int i = 0; i < TYPES; i++) {
      samples[i] = ((Supplier<?>) instance("Model" + i + "$Sample")).get();
    }
  }

  /** Chooses among the job's kinds, if it has any. It is not timed. */
  void choose(String kind) throws Exception {}

  /** From now on, a use takes the next members of a random order in place of its type's. */
  void shuffle() {
    throw new UnsupportedOperationException("This job has no shuffled order");
  }

  /** Returns a further number that all competitors must agree on. It runs once, at the end. */
  long check() throws Exception {
    return 0;
  }

  /** Makes what serves all types, such as a mapper. It is timed. */
  void start() throws Exception {}

  /** Uses a type once, and returns a number that all competitors must agree on. */
  abstract long use(int type) throws Exception;

  /** Makes what {@link #kept} returns. */
  Object make(int type) throws Exception {
    throw new UnsupportedOperationException("This competitor keeps nothing");
  }

  final Object kept(int type) throws Exception {
    Object known = kept[type];
    if (known == null) {
      known = make(type);
      kept[type] = known;
    }
    return known;
  }

  static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(ByHand.class.getPackageName() + "." + name);
  }

  static Object instance(String name) throws ReflectiveOperationException {
    return load(name).getConstructor().newInstance();
  }

  static long sum(@Nullable Object value) {
    return ((ByHand.Summed) Objects.requireNonNull(value)).sum();
  }
}
