package dev.fastinvoker.event;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.ClassCache;
import dev.fastinvoker.internal.Linker;
import dev.fastinvoker.internal.Names;
import dev.fastinvoker.internal.Primitives;
import dev.fastinvoker.internal.Types;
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
  private record Declared(Method method, Class<?> eventType) {}

  private static final ClassCache<List<Declared>> DECLARED = new ClassCache<>();

  final Object target;
  final Invoker invoker;
  final Class<?> eventType;
  volatile boolean closed;

  private Subscriber(Object target, Invoker invoker, Class<?> eventType) {
    this.target = target;
    this.invoker = invoker;
    this.eventType = eventType;
  }

  static Subscriber of(Consumer<Object> observer) {
    return new Subscriber(
        observer, Invokers.of(Consumer.class, "accept", Object.class), Object.class);
  }

  /** Returns all subscribers of an object, by name and then event type, or throws. */
  static List<Subscriber> allOf(@Nullable Lookup caller, Object target) {
    Class<?> type = Objects.requireNonNull(target, "subscriber").getClass();
    List<Declared> declared = DECLARED.get(type, "");
    if (declared == null) {
      declared = DECLARED.putIfAbsent(type, "", search(type));
    }
    return declared.stream()
        .map(
            d ->
                new Subscriber(
                    target, Linker.linkThrough(caller, type, d.method(), false), d.eventType()))
        .toList();
  }

  private static List<Declared> search(Class<?> type) {
    List<Declared> found = new ArrayList<>();
    for (List<Method> declarations : Types.methods(type, false)) {
      Method method = declarations.get(0);
      if (declarations.stream().noneMatch(d -> d.isAnnotationPresent(Subscribe.class))) {
        continue;
      } else if (method.getParameterCount() != 1 || Modifier.isStatic(method.getModifiers())) {
        throw new LinkException(
            Names.describe(method)
                + " has @Subscribe, so it must be an instance method with exactly one parameter");
      }
      found.add(new Declared(method, Primitives.box(Types.parameterTypes(method, type).get(0))));
    }
    if (found.isEmpty()) {
      throw new LinkException(
          Names.simple(type) + " has no method with @" + Subscribe.class.getName());
    }
    found.sort(
        Comparator.comparing((Declared d) -> d.method().getName())
            .thenComparing(d -> d.eventType().getName()));
    return List.copyOf(found);
  }
}
