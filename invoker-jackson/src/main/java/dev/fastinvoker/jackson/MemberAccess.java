package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;

/** Keeps generated code to the access that the mapper has. */
final class MemberAccess {
  static final String CLOSED = "it is not public, and CAN_OVERRIDE_ACCESS_MODIFIERS is off";

  private MemberAccess() {}

  /** Returns whether Jackson can use a member that it has finished with. */
  @SuppressWarnings("deprecation") // The flag itself is the question.
  static boolean isOpen(AnnotatedMember annotated) {
    Member member = annotated.getMember();
    return Modifier.isPublic(member.getModifiers() & member.getDeclaringClass().getModifiers())
        || ((AccessibleObject) member).isAccessible();
  }
}
