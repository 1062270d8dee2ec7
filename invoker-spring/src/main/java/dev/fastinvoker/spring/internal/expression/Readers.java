package dev.fastinvoker.spring.internal.expression;

import dev.fastinvoker.Warmup;
import dev.fastinvoker.spring.internal.support.SharedCache;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.AccessException;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.PropertyAccessor;
import org.springframework.expression.spel.CompilablePropertyAccessor;
import org.springframework.expression.spel.support.ReflectivePropertyAccessor;

/** The readers made under one of Spring's accessors, which decides what may be reached. */
public final class Readers {
  /** What Spring finds to read depends on nothing but its accessor's class. */
  private record Key(Class<?> rules, Class<?> type, String name) {
    // The generated equals and hashCode would leave this class in a JDK cache.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && rules == that.rules
          && type == that.type
          && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return 31 * type.hashCode() + name.hashCode();
    }
  }

  private static final SharedCache<Key, PropertyAccessor> SHARED = new SharedCache<>();

  public final ReflectivePropertyAccessor stock;

  /** Those that this accessor has handed out. */
  private final Map<Class<?>, Map<String, PropertyAccessor>> used = new ConcurrentHashMap<>(4);

  public Readers(ReflectivePropertyAccessor stock) {
    this.stock = stock;
  }

  private @Nullable PropertyAccessor used(Object target, String name) {
    Map<String, PropertyAccessor> named = used.get(target.getClass());
    return named == null ? null : named.get(name);
  }

  /** Returns the reader if any context has made it. */
  public @Nullable PropertyAccessor known(@Nullable Object target, String name) {
    if (target == null) {
      return null;
    }
    PropertyAccessor reader = used(target, name);
    if (reader == null) {
      reader = SHARED.get(new Key(stock.getClass(), target.getClass(), name));
      if (reader != null) {
        used.computeIfAbsent(target.getClass(), type -> new ConcurrentHashMap<>(4))
            .put(name, reader);
      }
    }
    return reader;
  }

  /** Returns the best accessor for one property, or null if Spring has none but its general one. */
  public @Nullable PropertyAccessor optimal(
      EvaluationContext context, @Nullable Object target, String name) {
    PropertyAccessor reader = known(target, name);
    if (reader != null) {
      return reader;
    }
    try {
      stock.canRead(
          context, target, name); // It decides the descriptor, and SpEL always asks first.
    } catch (AccessException e) {
      return null;
    }
    reader = stock.createOptimalAccessor(context, target, name);
    if (!(reader instanceof CompilablePropertyAccessor compilable)) {
      return null;
    } else if (!Warmup.adaptersEnabled()) {
      return reader;
    } else if (target == null || target instanceof Class<?> || target instanceof ClassLoader) {
      return reader; // Here the member depends on more than the target's class, or on the rules.
    }
    return SHARED.putIfAbsent(
        new Key(stock.getClass(), target.getClass(), name),
        InvokerReader.of(compilable),
        List.of(target.getClass()));
  }

  /** Tells Spring of the reads that it has not seen, since they decide how it converts a write. */
  public ReflectivePropertyAccessor forWriting(
      EvaluationContext context, @Nullable Object target, String name) throws AccessException {
    if (target != null && used(target, name) != null) {
      stock.canRead(context, target, name);
    }
    return stock;
  }
}
