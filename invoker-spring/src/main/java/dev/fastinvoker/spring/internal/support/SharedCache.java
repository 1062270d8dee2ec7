package dev.fastinvoker.spring.internal.support;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ConcurrentReferenceHashMap;

/**
 * A cache that all contexts share. It holds an entry strongly only if the entry's classes last as
 * long as this library, and otherwise until the next garbage collection.
 */
public final class SharedCache<K, V> {
  private final Map<K, V> lasting = new ConcurrentHashMap<>();
  private final Map<K, V> passing =
      new ConcurrentReferenceHashMap<>(16, ConcurrentReferenceHashMap.ReferenceType.WEAK);

  public static boolean lasts(@Nullable Class<?> type) {
    return type == null
        || (ClassUtils.isCacheSafe(type, SharedCache.class.getClassLoader()) && !type.isHidden());
  }

  public @Nullable V get(K key) {
    V known = lasting.get(key);
    return known != null ? known : passing.get(key);
  }

  /**
   * Returns the value that is cached after this call, given the classes that key and value hold.
   */
  public V putIfAbsent(K key, V value, Collection<? extends @Nullable Class<?>> held) {
    boolean allLast = true;
    for (Class<?> type : held) {
      allLast &= lasts(type);
    }
    V earlier = (allLast ? lasting : passing).putIfAbsent(key, value);
    return earlier != null ? earlier : value;
  }
}
