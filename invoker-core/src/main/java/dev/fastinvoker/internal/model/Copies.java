package dev.fastinvoker.internal.model;

import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;

/**
 * Copies members. The model's own are shared by all callers, so none may leave the library: whoever
 * made one accessible would lend that access to everybody.
 */
public final class Copies {
  private Copies() {}

  /** Returns a copy of a member that nobody has made accessible. */
  public static Member of(Member member) {
    Class<?> type = member.getDeclaringClass();
    // Asking for public members alone avoids loading the types that private ones mention.
    boolean isPublic = Modifier.isPublic(member.getModifiers());
    try {
      if (member instanceof Field) {
        Field copy =
            isPublic ? type.getField(member.getName()) : type.getDeclaredField(member.getName());
        return copy.equals(member) ? copy : among(type.getDeclaredFields(), member);
      }
      Class<?>[] types = ((Executable) member).getParameterTypes();
      if (member instanceof Constructor<?>) {
        return isPublic ? type.getConstructor(types) : type.getDeclaredConstructor(types);
      }
      Method copy =
          isPublic
              ? type.getMethod(member.getName(), types)
              : type.getDeclaredMethod(member.getName(), types);
      return copy.equals(member) ? copy : among(type.getDeclaredMethods(), member);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(Names.describe(member) + " is no longer in its class", e);
    }
  }

  /** The JVM lets members differ in their return type or field type alone, as bridges do. */
  private static Member among(Member[] copies, Member member) {
    return copies[Arrays.asList(copies).indexOf(member)];
  }
}
