package dev.fastinvoker.subclass;

import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * One class for each type and set of methods. An entry refers to the type and to this library, so
 * it is held strongly only by the one of them that keeps the other alive anyway. If neither does,
 * it lasts as long as the subclass is in use.
 */
final class GeneratedClasses {
  private static final ClassValue<Map<String, Object>> ON_TYPES =
      new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private static final Queue<GeneratedClass> OF_LASTING_TYPES = new ConcurrentLinkedQueue<>();

  private GeneratedClasses() {}

  /** Racing threads may each generate a class, and all get the first one cached. */
  static GeneratedClass of(Site site, List<Method> methods) {
    String key = site.isInside() + methods.toString();
    Map<String, Object> table = ON_TYPES.get(site.type);
    GeneratedClass known = unwrap(table.get(key));
    if (known != null) {
      return known;
    }
    GeneratedClass made = SubclassEmitter.define(site, methods);
    boolean byType = keepsAlive(site.type, Subclass.class);
    Object entry = byType ? made : new WeakReference<>(made);
    known =
        Objects.requireNonNullElse(
            unwrap(table.merge(key, entry, (old, fresh) -> unwrap(old) != null ? old : fresh)),
            made);
    if (known == made && !byType && keepsAlive(Subclass.class, site.type)) {
      OF_LASTING_TYPES.add(made);
    }
    return known;
  }

  private static @Nullable GeneratedClass unwrap(@Nullable Object entry) {
    return (GeneratedClass) (entry instanceof WeakReference<?> weak ? weak.get() : entry);
  }

  private static boolean keepsAlive(Class<?> holder, Class<?> held) {
    return delegatesTo(holder.getClassLoader(), held.getClassLoader())
        || delegatesTo(ClassLoader.getSystemClassLoader(), held.getClassLoader());
  }

  private static boolean delegatesTo(@Nullable ClassLoader child, @Nullable ClassLoader ancestor) {
    return child == ancestor || (child != null && delegatesTo(child.getParent(), ancestor));
  }
}
