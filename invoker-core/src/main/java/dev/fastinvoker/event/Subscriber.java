package dev.fastinvoker.event;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.invoke.Linker;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.model.MethodSearch;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One method of one registered object. */
final class Subscriber {
  private static final ClassCache<List<MethodFamily>> DECLARED = new ClassCache<>();

  final Object target;

  /** It waits for its class. */
  final BaseInvoker invoker;

  final Class<?> eventType;
  volatile boolean closed;

  /** Its place among all that its roster has had. Guarded by the roster. */
  long order;

  private Subscriber(Object target, BaseInvoker invoker, Class<?> eventType) {
    this.target = target;
    this.invoker = invoker;
    this.eventType = eventType;
  }

  static Subscriber of(Consumer<Object> observer) {
    Method accept = MethodSearch.find(Consumer.class, "accept", new Class<?>[] {Object.class});
    return new Subscriber(
        observer, Linker.waiting(null, Consumer.class, accept, false), Object.class);
  }

  @Nullable Object receive(Object event) {
    return invoker.current().invoke1(target, event);
  }

  /** Returns all subscribers of an object, by name and then event type, or throws. */
  static List<Subscriber> allOf(@Nullable Lookup caller, Object target) {
    Class<?> type = Objects.requireNonNull(target, "subscriber").getClass();
    List<MethodFamily> declared = DECLARED.get(type, "");
    if (declared == null) {
      declared = DECLARED.putIfAbsent(type, "", search(type));
    }
    List<Subscriber> all = new ArrayList<>();
    for (MethodFamily method : declared) {
      all.add(
          new Subscriber(
              target, Linker.waiting(caller, type, method.method(), false), eventTypeOf(method)));
    }
    return all;
  }

  private static Class<?> eventTypeOf(MethodFamily method) {
    return Primitives.box(method.parameterTypes().get(0));
  }

  private static List<MethodFamily> search(Class<?> type) {
    List<MethodFamily> found = new ArrayList<>();
    for (MethodFamily family : ClassModel.of(type, true).methods()) {
      Method method = family.method();
      if (family.declarations().stream().noneMatch(d -> d.isAnnotationPresent(Subscribe.class))) {
        continue;
      } else if (method.getParameterCount() != 1 || Modifier.isStatic(method.getModifiers())) {
        throw new LinkException(
            Names.describe(method)
                + " has @Subscribe, so it must be an instance method with exactly one parameter");
      }
      found.add(family);
    }
    if (found.isEmpty()) {
      throw new LinkException(
          Names.simple(type) + " has no method with @" + Subscribe.class.getName());
    }
    found.sort(
        Comparator.comparing((MethodFamily d) -> d.method().getName())
            .thenComparing(d -> eventTypeOf(d).getName()));
    return List.copyOf(found);
  }
}
