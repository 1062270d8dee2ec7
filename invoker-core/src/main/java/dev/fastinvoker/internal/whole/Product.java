package dev.fastinvoker.internal.whole;

import dev.fastinvoker.internal.support.ClassCache;

/**
 * The class of the API that generated accessors or copiers extend, and the cache of its instances.
 *
 * @param <S> what its constructor takes
 * @param <T> the class
 */
public abstract class Product<S, T> {
  final Class<? super T> supertype;
  final ClassCache<T> made = new ClassCache<>();

  protected Product(Class<? super T> supertype) {
    this.supertype = supertype;
  }

  /** Returns an instance whose own methods use reflection. */
  protected abstract T reflective(S seed);
}
