package dev.fastinvoker.internal.access;

import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.ClassCache;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Proof that a caller may use a member, and the means to reach it. */
public final class Grant {
  public final Callee callee;

  /** The declaration that calls go through: the member, or a public method that it overrides. */
  public final Member entry;

  /** What a plain instruction would call: the callee itself, or the method that it overrides. */
  public final Callee instructionTarget;

  /** Whether any caller would have passed the check. Exports and opens are never taken back. */
  public final boolean forEveryone;

  /** Whether the handle acts as the caller, so that nothing made from it may be shared. */
  public final boolean callerSensitive;

  private final @Nullable MethodHandle granted;

  Grant(
      Callee callee,
      Member entry,
      boolean forEveryone,
      boolean callerSensitive,
      @Nullable MethodHandle granted) {
    this.callee = callee;
    this.entry = entry;
    this.instructionTarget =
        forEveryone && entry.getDeclaringClass() != callee.member().getDeclaringClass()
            ? Callee.of(entry.getDeclaringClass(), entry, false)
            : callee;
    this.forEveryone = forEveryone;
    this.callerSensitive = callerSensitive;
    this.granted = granted;
  }

  /** Returns the class that what is made from this grant is cached on. */
  public Class<?> owner() {
    Class<?> receiver = callee.receiverType();
    return receiver != null ? receiver : callee.owner();
  }

  /** Returns what tells this grant from others in a cache key, on a class that keeps its member. */
  public Object key() {
    return List.of(callee.member(), callee.isSetter(), ClassCache.token(owner()));
  }

  /** Returns a handle that takes the callee's inputs, or null if no handle can stand for it. */
  public @Nullable MethodHandle handle() {
    if (callee.isTooWideForHandle() || callee.isSignaturePolymorphic()) {
      return null;
    }
    MethodHandle handle = granted;
    if (handle == null) {
      try {
        handle = Privileges.handleForEveryone(entry, callee.isSetter());
      } catch (IllegalAccessException e) {
        return null; // JDK 17 takes any interface's getContextClassLoader() for caller-sensitive.
      }
    }
    return handle
        .asFixedArity()
        .asType(MethodType.methodType(callee.returnType(), callee.inputTypes()));
  }
}
