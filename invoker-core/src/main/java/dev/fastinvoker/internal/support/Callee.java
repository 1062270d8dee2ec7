package dev.fastinvoker.internal.support;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an invoker calls, and the types that a call must fit. Holds no privilege of its own. */
public final class Callee {
  /** May be a caller's accessible copy, so it never leaves the library. */
  private final Member member;

  private final Class<?> owner;
  private final boolean setter;
  private final @Nullable Class<?> receiverType;
  private final List<Class<?>> parameterTypes;
  private final Class<?> returnType;

  private Callee(
      Member member,
      Class<?> owner,
      boolean setter,
      @Nullable Class<?> receiverType,
      List<Class<?>> parameterTypes,
      Class<?> returnType) {
    this.member = member;
    this.owner = owner;
    this.setter = setter;
    this.receiverType = receiverType;
    this.parameterTypes = parameterTypes;
    this.returnType = returnType;
  }

  /** Describes a member whose receivers, if it takes any, are instances of {@code owner}. */
  public static Callee of(Class<?> owner, Member member, boolean setter) {
    Class<?> receiver = Modifier.isStatic(member.getModifiers()) ? null : owner;
    if (member instanceof Method method) {
      return new Callee(
          member,
          owner,
          false,
          receiver,
          List.of(method.getParameterTypes()),
          method.getReturnType());
    } else if (member instanceof Constructor<?> constructor) {
      return new Callee(
          member, owner, false, null, List.of(constructor.getParameterTypes()), owner);
    }
    Class<?> type = ((Field) member).getType();
    return setter
        ? new Callee(member, owner, true, receiver, List.of(type), void.class)
        : new Callee(member, owner, false, receiver, List.of(), type);
  }

  /** Describes the same member behind other inputs, as partial application leaves it. */
  public Callee taking(@Nullable Class<?> receiver, List<Class<?>> parameters) {
    return new Callee(member, owner, setter, receiver, List.copyOf(parameters), returnType);
  }

  public Member member() {
    return member;
  }

  /** Returns the class that the member is reached through: its own, unless that is closed. */
  public Class<?> owner() {
    return owner;
  }

  public boolean isSetter() {
    return setter;
  }

  public boolean writesFinalField() {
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

  /** Returns a new list of the receiver's type, if any, followed by the parameter types. */
  public List<Class<?>> inputTypes() {
    List<Class<?>> types = new ArrayList<>(parameterTypes.size() + 1);
    if (receiverType != null) {
      types.add(receiverType);
    }
    for (int i = 0; i < parameterTypes.size(); i++) {
      types.add(parameterTypes.get(i));
    }
    return types;
  }

  /** Of the JVM's 255 parameter slots, a method handle takes one for itself. */
  public boolean isTooWideForHandle() {
    int slots = member instanceof Constructor<?> || receiverType != null ? 2 : 1;
    for (Class<?> type : parameterTypes) {
      slots += type == long.class || type == double.class ? 2 : 1;
    }
    return slots > 255;
  }

  /** JVMS 2.9.3: a call instruction would link these by its own descriptor. */
  public boolean isSignaturePolymorphic() {
    return Modifier.isNative(member.getModifiers())
        && (member.getDeclaringClass() == MethodHandle.class
            || member.getDeclaringClass() == VarHandle.class);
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

  @Override
  public String toString() {
    return Names.describe(member);
  }
}
