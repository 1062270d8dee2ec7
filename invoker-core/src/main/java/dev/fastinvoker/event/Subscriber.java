package dev.fastinvoker.event;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.AccessCheck;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.invoke.Groups;
import dev.fastinvoker.internal.invoke.Router;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MethodFamily;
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
  private record Declared(Method method, Class<?> eventType) {}

  private static final ClassCache<List<Declared>> DECLARED = new ClassCache<>();

  /** The invokers that a class gives without a lookup. */
  private static final ClassCache<List<Invoker>> INVOKERS = new ClassCache<>();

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
    List<Invoker> invokers = caller == null ? INVOKERS.get(type, "") : null;
    if (invokers == null) {
      List<Grant> grants =
          declared.stream().map(d -> AccessCheck.require(caller, type, d.method(), false)).toList();
      // Several subscribers share one class, which costs little more than one of their own.
      invokers =
          grants.size() > 1 ? Groups.of(grants, false) : List.of(Router.invoker(grants.get(0)));
      if (caller == null) {
        INVOKERS.putIfAbsent(type, "", invokers);
      }
    }
    List<Subscriber> all = new ArrayList<>();
    for (Declared method : declared) {
      all.add(new Subscriber(target, invokers.get(all.size()), method.eventType()));
    }
    return all;
  }

  private static List<Declared> search(Class<?> type) {
    List<Declared> found = new ArrayList<>();
    for (MethodFamily family : ClassModel.of(type, true).methods()) {
      Method method = family.method();
      if (family.declarations().stream().noneMatch(d -> d.isAnnotationPresent(Subscribe.class))) {
        continue;
      } else if (method.getParameterCount() != 1 || Modifier.isStatic(method.getModifiers())) {
        throw new LinkException(
            Names.describe(method)
                + " has @Subscribe, so it must be an instance method with exactly one parameter");
      }
      found.add(new Declared(method, Primitives.box(family.parameterTypes().get(0))));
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
