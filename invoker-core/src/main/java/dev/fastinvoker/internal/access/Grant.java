package dev.fastinvoker.internal.access;

import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.ClassCache;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The decision that a caller may use a member, and its ground. Nothing later decides again. */
public final class Grant {
  /** Why the member may be used. */
  public enum Ground {
    /** The entry is public, in a public class of a package that is exported to all. */
    PUBLIC,
    /** Its package is open to all. */
    OPEN,
    /** A handle proves it, which came from the caller's lookup, its flag or a public heir. */
    HANDLE,
    /** The same, with a handle that acts as the caller. */
    CALLER
  }

  public final Ground ground;

  public final Callee callee;

  /** The declaration that calls go through: the member, or a public method that it overrides. */
  public final Member entry;

  /** What a plain instruction would call: the callee itself, or the method that it overrides. */
  public final Callee instructionTarget;

  /** Whether any caller would have passed the check. Exports and opens are never taken back. */
  public final boolean forEveryone;

  /** Whether the handle acts as the caller, so that nothing made from it may be shared. */
  public final boolean callerSensitive;

  /** Null if the ground needs none, or the member is too wide for one. */
  final @Nullable MethodHandle handle;

  Grant(Callee callee, Member entry, Ground ground, @Nullable MethodHandle handle) {
    this.ground = ground;
    this.forEveryone = ground == Ground.PUBLIC || ground == Ground.OPEN;
    this.callerSensitive = ground == Ground.CALLER;
    this.callee = callee;
    this.entry = entry;
    this.instructionTarget =
        forEveryone && entry.getDeclaringClass() != callee.member().getDeclaringClass()
            ? Callee.of(entry.getDeclaringClass(), entry, false)
            : callee;
    this.handle = handle;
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
}
