package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.Property;
import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Watches setters that return their own type. Most return {@code this}, but one of an immutable
 * class returns a changed twin and sets nothing. Only the result tells them apart.
 */
public final class ChainedSetters {
  private ChainedSetters() {}

  /** Returns whether a setter's result could be another object of its own class. */
  public static boolean mayReturnTwin(Member setter) {
    if (!(setter instanceof Method method)) {
      return false;
    }
    Class<?> result = method.getReturnType();
    return result.isAssignableFrom(method.getDeclaringClass())
        || method.getDeclaringClass().isAssignableFrom(result);
  }

  /**
   * Throws {@link LinkException} if a setter has returned a twin, unless a getter shows that the
   * value has arrived all the same. Generated code calls this, with null for a primitive value.
   */
  public static void check(
      @Nullable Object value, @Nullable Object result, Object bean, Object setter) {
    if (result != bean && result != null) {
      checkOther(value, result, bean, (Method) setter);
    }
  }

  private static void checkOther(
      @Nullable Object value, Object result, Object bean, Method setter) {
    boolean related =
        setter.getDeclaringClass().isInstance(result)
            || (result.getClass() != Object.class && result.getClass().isInstance(bean));
    if (!related || result == value) {
      return;
    }
    Invoker getter = getterOf(bean.getClass(), setter);
    if (getter != null) {
      // The result may be the property's old value, or the target of a wrapper.
      Object now = getter.invoke0(bean);
      Invoker its = getterOf(result.getClass(), setter);
      if ((!setter.getParameterTypes()[0].isPrimitive() && Objects.deepEquals(now, value))
          || (its != null && Objects.deepEquals(now, its.invoke0(result)))) {
        return;
      }
    } else if (setter.getParameterTypes()[0].isInstance(result)) {
      return;
    }
    throw new LinkException(
        Names.describe(setter)
            + " is no setter: it returned another "
            + Names.simple(result.getClass())
            + ", and the value did not show in this one; give the value to a constructor, or leave the property out");
  }

  private static @Nullable Invoker getterOf(Class<?> type, Method setter) {
    ClassModel model = ClassModel.of(type, false);
    MemberView getter = null;
    for (MemberView fluent : model.methods(setter.getName())) {
      getter = fluent.parameterTypes().isEmpty() && !fluent.isStatic() ? fluent : getter;
    }
    for (Property property : model.properties().values()) {
      for (MemberView writer : property.writers()) {
        getter =
            writer.member().getName().equals(setter.getName()) && property.getter() != null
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
