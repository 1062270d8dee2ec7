package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import dev.fastinvoker.LinkException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;

/** Gets invokers with the access that the mapper has, and no more. */
final class MemberAccess {
  static final String CLOSED = "it is not public, and CAN_OVERRIDE_ACCESS_MODIFIERS is off";

  private MemberAccess() {}

  /** Returns whether Jackson can use a member that it has finished with. */
  @SuppressWarnings("deprecation") // The flag itself is the question.
  static boolean isOpen(AnnotatedMember annotated) {
    return isPublic(annotated.getMember())
        || ((AccessibleObject) annotated.getMember()).isAccessible();
  }

  private static boolean isPublic(Member member) {
    return Modifier.isPublic(member.getModifiers() & member.getDeclaringClass().getModifiers());
  }

  /**
   * Opens a member as Jackson itself is about to.
   *
   * @throws IllegalArgumentException if the mapper may not use it; Jackson then reports that itself
   */
  static void open(MapperConfig<?> config, AnnotatedMember annotated) {
    Member member = annotated.getMember();
    if (config.canOverrideAccessModifiers()) {
      annotated.fixAccess(config.isEnabled(MapperFeature.OVERRIDE_PUBLIC_ACCESS_MODIFIERS));
    } else if (!isPublic(member)) {
      throw new LinkException(CLOSED);
    }
  }

  /**
   * Returns whether the library may refuse a member that Jackson can use. The reason is then wanted
   * at once, for {@code leftToJackson()}.
   */
  @SuppressWarnings("deprecation") // The flag itself is the question.
  static boolean mayBeRefused(Member member) {
    Class<?> owner = member.getDeclaringClass();
    if (member instanceof Constructor<?> && Modifier.isAbstract(owner.getModifiers())) {
      return true;
    }
    return !((AccessibleObject) member).isAccessible()
        && (!owner.getModule().isExported(owner.getPackageName())
            || (member instanceof Field && Modifier.isFinal(member.getModifiers())));
  }
}
