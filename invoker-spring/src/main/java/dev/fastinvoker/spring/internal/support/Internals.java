package dev.fastinvoker.spring.internal.support;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Members that Spring does not expose. Where one is out of reach, the work stays Spring's. */
public final class Internals {
  private Internals() {}

  public static @Nullable Invoker field(Class<?> owner, String name, Class<?> type) {
    try {
      Field field = owner.getDeclaredField(name);
      return field.getType() == type ? Invokers.lazyGetter(field) : null;
    } catch (NoSuchFieldException | LinkException | SecurityException e) {
      return null;
    }
  }

  public static @Nullable Invoker method(Class<?> owner, String name, Class<?>... parameterTypes) {
    try {
      return Invokers.lazy(owner.getDeclaredMethod(name, parameterTypes));
    } catch (NoSuchMethodException | LinkException | SecurityException e) {
      return null;
    }
  }

  /** Returns a field for plain reflection, which loads nothing of the library. */
  public static @Nullable Field opened(Class<?> owner, String name, Class<?> type) {
    try {
      Field field = owner.getDeclaredField(name);
      return field.getType() == type && field.trySetAccessible() ? field : null;
    } catch (NoSuchFieldException | SecurityException e) {
      return null;
    }
  }
}
