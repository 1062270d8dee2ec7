package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Plumbing;
import dev.fastinvoker.internal.model.Property;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Watches setters that return something. Most return {@code this}, but one of an immutable class
 * returns a changed twin and sets nothing. Only running them tells these apart.
 */
public final class ChainedSetters {
  /** By the setter's name, since a setter that returns the old value is checked at each call. */
  private static final ClassCache<Optional<Invoker>> GETTERS = new ClassCache<>();

  private ChainedSetters() {}

  /** Returns whether a setter's result could be another object of its own kind. */
  public static boolean mayReturnTwin(Member setter) {
    return setter instanceof Method method
        && (method.getReturnType().isAssignableFrom(method.getDeclaringClass())
            || method.getDeclaringClass().isAssignableFrom(method.getReturnType()));
  }

  /**
   * Returns whether a method's result leaves it open if it sets anything. Under a setter's name, a
   * flag or the old value does not.
   */
  public static boolean isDoubtful(Member setter) {
    if (!(setter instanceof Method method) || method.getReturnType() == void.class) {
      return false;
    }
    Class<?> result = method.getReturnType();
    return mayReturnTwin(method)
        || !method.getName().startsWith("set")
        || !(Primitives.unbox(result).isPrimitive()
            || result.isAssignableFrom(method.getParameterTypes()[0]));
  }

  /**
   * Throws {@link LinkException} if a setter has returned something else than its object, and the
   * value has not arrived. Generated code calls this.
   */
  public static void check(
      @Nullable Object value, @Nullable Object result, Object bean, Object setter) {
    if (result != bean && result != null && !hasArrived(value, result, bean, (Method) setter)) {
      throw new LinkException(
          Names.describe((Method) setter)
              + " is no setter: it returned another object, and no getter shows the value in this one; give the value to a constructor, or leave the property out");
    }
  }

  private static boolean hasArrived(
      @Nullable Object value, Object result, Object bean, Method setter) {
    Class<?> declared = setter.getReturnType();
    Class<?> taken = setter.getParameterTypes()[0];
    boolean chained = mayReturnTwin(setter);
    if (chained && declared == Object.class && !setter.getDeclaringClass().isInstance(result)) {
      return true;
    }
    Invoker getter = getterOf(bean.getClass(), setter);
    if (getter == null) {
      // The result may be the property's old value, or the target of a proxy.
      return !chained || declared.isAssignableFrom(taken) || Plumbing.mayBeProxy(bean.getClass());
    }
    Object now = getter.invoke0(bean);
    if (Objects.deepEquals(
        now, Primitives.fits(taken, value) ? Primitives.widen(taken, value) : value)) {
      return true;
    } else if (!chained) {
      return Primitives.box(getter.returnType()) != Primitives.box(taken);
    }
    Invoker its = getterOf(result.getClass(), setter);
    return its != null && Objects.deepEquals(now, its.invoke0(result));
  }

  private static @Nullable Invoker getterOf(Class<?> type, Method setter) {
    String name = setter.getName();
    Optional<Invoker> known = GETTERS.get(type, name);
    if (known == null) {
      known = GETTERS.putIfAbsent(type, name, Optional.ofNullable(findGetter(type, name)));
    }
    return known.orElse(null);
  }

  private static @Nullable Invoker findGetter(Class<?> type, String setter) {
    ClassModel model = ClassModel.of(type, false);
    MemberView getter = null;
    for (MemberView fluent : model.methods(setter)) {
      getter = fluent.parameterTypes().isEmpty() && !fluent.isStatic() ? fluent : getter;
    }
    for (Property property : model.properties().values()) {
      for (MemberView writer : property.writers()) {
        getter =
            writer.member().getName().equals(setter) && property.getter() != null
                ? property.getter()
                : getter;
      }
    }
    try {
      return getter == null ? null : Linker.waiting(null, type, getter.member(), false);
    } catch (LinkException outOfReach) {
      return null;
    }
  }
}
