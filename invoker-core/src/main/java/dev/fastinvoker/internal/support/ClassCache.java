package dev.fastinvoker.internal.support;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A cache by class and key that keeps no class loader alive, the library's included, and takes no
 * lock on a hit.
 *
 * <p>A value refers to its owner, to the library, and perhaps to further classes. It is held
 * strongly only by an <em>anchor</em>: one of those classes that keeps all the others alive anyway.
 * Every other reference to it is weak and made of JDK types alone. With no anchor, as between
 * unrelated loaders, the value lasts while somebody uses it.
 *
 * <p>Keys must be made of JDK types, and refer to no class that the owner does not keep alive; use
 * {@link #token} for others. Values must not refer to their cache.
 *
 * <p>Each cache leaves an entry on every class that it is asked about, so caches are static.
 */
public final class ClassCache<V> {
  private static final class Tables extends ClassValue<ConcurrentHashMap<Object, Object>> {
    @Override
    protected ConcurrentHashMap<Object, Object> computeValue(Class<?> type) {
      return new ConcurrentHashMap<>();
    }
  }

  private static final class Tokens extends ClassValue<Object> {
    static final Tokens ALL = new Tokens();

    @Override
    protected Object computeValue(Class<?> type) {
      return new Object();
    }
  }

  private static final Class<?> LIBRARY = ClassCache.class;

  private final Tables tables = new Tables();

  /** Returns the cached value, or null. */
  public @Nullable V get(Class<?> owner, Object key) {
    return unwrap(tables.get(owner).get(key));
  }

  /** Caches a value unless another thread was first, and returns the one that is cached. */
  public V putIfAbsent(Class<?> owner, Object key, V value, Class<?>... alsoHeld) {
    Class<?> anchor = anchor(owner, alsoHeld);
    Object entry = anchor == owner ? value : new WeakReference<>(value);
    ConcurrentHashMap<Object, Object> table = tables.get(owner);
    for (Object old = table.putIfAbsent(key, entry);
        old != null;
        old = table.putIfAbsent(key, entry)) {
      V earlier = unwrap(old);
      if (earlier != null) {
        return earlier;
      }
      table.remove(key, old);
    }
    if (anchor != owner) {
      if (anchor != null) {
        tables.get(anchor).put(new Object(), value);
      }
      sweep(table);
    }
    return value;
  }

  /** Drops cleared entries whenever the table reaches a power of two. */
  private void sweep(ConcurrentHashMap<Object, Object> table) {
    int size = table.size();
    if (size >= 16 && Integer.bitCount(size) == 1) {
      for (Map.Entry<Object, Object> entry : table.entrySet()) {
        if (unwrap(entry.getValue()) == null) {
          table.remove(entry.getKey(), entry.getValue());
        }
      }
    }
  }

  @SuppressWarnings("unchecked") // Only putIfAbsent makes entries.
  private @Nullable V unwrap(@Nullable Object entry) {
    return (V) (entry instanceof WeakReference<?> weak ? weak.get() : entry);
  }

  /** Returns an object that stands for a class in a key, without referring to it. */
  public static Object token(Class<?> type) {
    return Tokens.ALL.get(type);
  }

  private static @Nullable Class<?> anchor(Class<?> owner, Class<?>[] others) {
    if (others.length == 0 && keepsAlive(owner, LIBRARY)) {
      return owner;
    }
    List<Class<?>> all = new ArrayList<>();
    all.add(owner);
    Collections.addAll(all, others);
    all.add(LIBRARY);
    for (Class<?> candidate : all) {
      boolean keepsAll = true;
      for (Class<?> type : all) {
        keepsAll &= keepsAlive(candidate, type);
      }
      if (keepsAll) {
        return candidate;
      }
    }
    return null;
  }

  /** Returns whether a class lasts at least as long as the library, which may thus hold it. */
  public static boolean outlivesLibrary(Class<?> type) {
    return keepsAlive(LIBRARY, type);
  }

  /** Returns whether {@code held} cannot be unloaded before {@code holder}. */
  public static boolean keepsAlive(Class<?> holder, Class<?> held) {
    if (held.isAssignableFrom(holder)) {
      return true;
    } else if (held.isArray()) {
      return keepsAlive(holder, held.getComponentType());
    }
    ClassLoader loader = held.getClassLoader();
    return !held.isHidden()
        && (delegatesTo(holder.getClassLoader(), loader)
            || delegatesTo(ClassLoader.getSystemClassLoader(), loader));
  }

  private static boolean delegatesTo(@Nullable ClassLoader child, @Nullable ClassLoader ancestor) {
    while (child != ancestor && child != null) {
      child = child.getParent();
    }
    return child == ancestor;
  }
}
