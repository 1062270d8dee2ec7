package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** Gets invokers with the access that the mapper has, and no more. */
final class MemberAccess {
  private MemberAccess() {}

  /**
   * Opens a member as Jackson itself is about to.
   *
   * @throws IllegalArgumentException if the mapper may not use it; Jackson then reports that itself
   */
  static void open(MapperConfig<?> config, AnnotatedMember annotated) {
    Member member = annotated.getMember();
    if (config.canOverrideAccessModifiers()) {
      annotated.fixAccess(config.isEnabled(MapperFeature.OVERRIDE_PUBLIC_ACCESS_MODIFIERS));
    } else if (!Modifier.isPublic(
        member.getModifiers() & member.getDeclaringClass().getModifiers())) {
      throw new LinkException("it is not public, and CAN_OVERRIDE_ACCESS_MODIFIERS is off");
    }
  }

  static Invoker invoker(AnnotatedMember annotated, boolean setter) {
    Member member = annotated.getMember();
    if (member instanceof Field field) {
      return setter ? Invokers.setter(field) : Invokers.getter(field);
    }
    return member instanceof Method method
        ? Invokers.of(method)
        : Invokers.of((Constructor<?>) member);
  }
}
