package dev.fastinvoker.spring;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Members that Spring does not expose. Where one is out of reach, the work stays Spring's. */
final class Internals {
  private Internals() {}

  static @Nullable Invoker field(Class<?> owner, String name, Class<?> type) {
    try {
      Field field = owner.getDeclaredField(name);
      return field.getType() == type ? Invokers.getter(field) : null;
    } catch (NoSuchFieldException | LinkException | SecurityException e) {
      return null;
    }
  }

  static @Nullable Invoker method(Class<?> owner, String name, Class<?>... parameterTypes) {
    try {
      return Invokers.of(owner, name, parameterTypes);
    } catch (LinkException | SecurityException e) {
      return null;
    }
  }
}
