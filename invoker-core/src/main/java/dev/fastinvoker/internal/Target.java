package dev.fastinvoker.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an invoker calls, and the types that a call must fit. Holds no privilege of its own. */
public final class Target {
  /** May be a caller's accessible copy, so it never leaves the library. */
  private final Member member;

  private final boolean setter;
  private final @Nullable Class<?> receiverType;
  private final List<Class<?>> parameterTypes;
  private final Class<?> returnType;

  private Target(
      Member member,
      boolean setter,
      @Nullable Class<?> receiverType,
      List<Class<?>> parameterTypes,
      Class<?> returnType) {
    this.member = member;
    this.setter = setter;
    this.receiverType = receiverType;
    this.parameterTypes = parameterTypes;
    this.returnType = returnType;
  }

  /** Describes a member whose receivers, if it takes any, are instances of {@code owner}. */
  static Target of(Class<?> owner, Member member, boolean setter) {
    Class<?> receiver = Modifier.isStatic(member.getModifiers()) ? null : owner;
    if (member instanceof Method method) {
      return new Target(
          member, false, receiver, List.of(method.getParameterTypes()), method.getReturnType());
    } else if (member instanceof Constructor<?> constructor) {
      return new Target(member, false, null, List.of(constructor.getParameterTypes()), owner);
    }
    Class<?> type = ((Field) member).getType();
    return setter
        ? new Target(member, true, receiver, List.of(type), void.class)
        : new Target(member, false, receiver, List.of(), type);
  }

  /** Describes the same member behind other inputs, as partial application leaves it. */
  public Target taking(@Nullable Class<?> receiver, List<Class<?>> parameters) {
    return new Target(member, setter, receiver, List.copyOf(parameters), returnType);
  }

  public Member member() {
    return member;
  }

  public boolean isSetter() {
    return setter;
  }

  boolean writesFinalField() {
    return setter && Modifier.isFinal(member.getModifiers());
  }

  /** Returns the class of receivers, or null if calls need none. */
  public @Nullable Class<?> receiverType() {
    return receiverType;
  }

  public List<Class<?>> parameterTypes() {
    return parameterTypes;
  }

  public Class<?> returnType() {
    return returnType;
  }

  /** Returns the receiver's type, if any, followed by the parameter types. */
  public List<Class<?>> inputTypes() {
    List<Class<?>> types = new ArrayList<>(parameterTypes);
    if (receiverType != null) {
      types.add(0, receiverType);
    }
    return types;
  }

  /** Returns a copy of the member that nobody has made accessible. */
  public Member copyOfMember() {
    Class<?> type = member.getDeclaringClass();
    // Asking for public members alone avoids loading the types that private ones mention.
    boolean isPublic = Modifier.isPublic(member.getModifiers());
    try {
      if (member instanceof Field) {
        Field copy =
            isPublic ? type.getField(member.getName()) : type.getDeclaredField(member.getName());
        return copy.equals(member) ? copy : among(type.getDeclaredFields());
      }
      Class<?>[] types = ((Executable) member).getParameterTypes();
      if (member instanceof Constructor<?>) {
        return isPublic ? type.getConstructor(types) : type.getDeclaredConstructor(types);
      }
      Method copy =
          isPublic
              ? type.getMethod(member.getName(), types)
              : type.getDeclaredMethod(member.getName(), types);
      return copy.equals(member) ? copy : among(type.getDeclaredMethods());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(this + " is no longer in its class", e);
    }
  }

  /** The JVM lets members differ in their return type or field type alone, as bridges do. */
  private Member among(Member[] copies) {
    return copies[Arrays.asList(copies).indexOf(member)];
  }

  /** Returns a result as {@code type}, widened if that is primitive; null for {@code void}. */
  public static @Nullable Object checkResult(
      Member member, Class<?> type, @Nullable Object result) {
    if (type == void.class) {
      return null;
    } else if (!Primitives.fits(type, result)) {
      throw new ClassCastException(
          Names.describe(member) + ": the result " + Names.mismatch(type, result));
    }
    return Primitives.widen(type, result);
  }

  /** Returns the full signature text; a setter's ends in "=". */
  public String signature() {
    return Names.signature(member) + (setter ? "=" : "");
  }

  @Override
  public String toString() {
    return Names.describe(member);
  }
}
