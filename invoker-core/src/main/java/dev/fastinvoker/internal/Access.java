package dev.fastinvoker.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Proof that a caller may use a member, and the means to reach it. */
final class Access {
  final Target target;

  /** The declaration that calls go through: the member, or a public method that it overrides. */
  final Member entry;

  /** Whether any caller would have passed the check. Exports and opens are never taken back. */
  final boolean forEveryone;

  final boolean callerSensitive;
  private final @Nullable MethodHandle granted;

  Access(
      Target target,
      Member entry,
      boolean forEveryone,
      boolean callerSensitive,
      @Nullable MethodHandle granted) {
    this.target = target;
    this.entry = entry;
    this.forEveryone = forEveryone;
    this.callerSensitive = callerSensitive;
    this.granted = granted;
  }

  /** Returns the class that the invoker is cached on. */
  Class<?> owner() {
    Class<?> receiver = target.receiverType();
    return receiver != null ? receiver : target.member().getDeclaringClass();
  }

  /** Returns what a plain instruction would call: the target, or the method that it overrides. */
  Target callee() {
    return forEveryone && !entry.equals(target.member())
        ? Target.of(entry.getDeclaringClass(), entry, false)
        : target;
  }

  /** Returns a handle that takes the target's inputs, or null if no handle can stand for it. */
  @Nullable MethodHandle handle() {
    if (isTooWide(target) || isSignaturePolymorphic(entry)) {
      return null;
    }
    MethodHandle handle = granted;
    if (handle == null) {
      try {
        handle = unreflect(lookupFor(entry), entry, target.isSetter());
      } catch (IllegalAccessException e) {
        return null; // JDK 17 takes any interface's getContextClassLoader() for caller-sensitive.
      }
    }
    return handle
        .asFixedArity()
        .asType(MethodType.methodType(target.returnType(), target.inputTypes()));
  }

  /** Returns a lookup for a member that all may use. It is never an original one. */
  static Lookup lookupFor(Member member) throws IllegalAccessException {
    return Privileges.isPublicToAll(member)
        ? MethodHandles.publicLookup()
        : Privileges.privateLookupIn(member.getDeclaringClass());
  }

  /** Of the JVM's 255 parameter slots, a handle takes one for itself. */
  static boolean isTooWide(Target target) {
    int slots = target.member() instanceof Constructor<?> || target.receiverType() != null ? 2 : 1;
    for (Class<?> type : target.parameterTypes()) {
      slots += type == long.class || type == double.class ? 2 : 1;
    }
    return slots > 255;
  }

  /** JVMS 2.9.3: a call instruction would link these by its own descriptor. */
  static boolean isSignaturePolymorphic(Member member) {
    return Modifier.isNative(member.getModifiers())
        && (member.getDeclaringClass() == MethodHandle.class
            || member.getDeclaringClass() == VarHandle.class);
  }

  static MethodHandle unreflect(Lookup lookup, Member member, boolean setter)
      throws IllegalAccessException {
    if (member instanceof Method method) {
      return lookup.unreflect(method);
    } else if (member instanceof Field field) {
      return setter ? lookup.unreflectSetter(field) : lookup.unreflectGetter(field);
    }
    return lookup.unreflectConstructor((Constructor<?>) member);
  }

  @SuppressWarnings("deprecation") // The flag itself is the question; canAccess asks another.
  static boolean isFlagged(Member member) {
    return ((AccessibleObject) member).isAccessible();
  }
}
