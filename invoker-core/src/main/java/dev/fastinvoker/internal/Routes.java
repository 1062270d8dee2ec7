package dev.fastinvoker.internal;

import dev.fastinvoker.Invoker.Route;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the route of each member, and caches the invoker. */
final class Routes {
  private static final ClassCache<BaseInvoker> INVOKERS = new ClassCache<>();
  private static final ClassCache<BaseInvoker> SETTERS = new ClassCache<>();

  private Routes() {}

  /** Returns a cached invoker. Whoever passes it on must have checked access. */
  static @Nullable BaseInvoker cached(Class<?> owner, Member member, boolean setter) {
    return (setter ? SETTERS : INVOKERS).get(owner, member);
  }

  /** Returns the invoker for an access that has been granted. */
  static BaseInvoker invoker(Access access) {
    if (access.callerSensitive) {
      return create(access);
    }
    Member member = access.target.member();
    ClassCache<BaseInvoker> cache = access.target.isSetter() ? SETTERS : INVOKERS;
    BaseInvoker cached = cache.get(access.owner(), member);
    return cached != null ? cached : cache.putIfAbsent(access.owner(), member, create(access));
  }

  /** The one list of which member takes which route. */
  private static BaseInvoker create(Access access) {
    Target target = access.target;
    Route first = Settings.firstRoute();
    try {
      if (first == Route.DIRECT
          && !access.callerSensitive // It must see the user's class, not the generated one.
          && !target.writesFinalField() // Only the field's own class may use putfield on it.
          && !Access.isSignaturePolymorphic(target.member())) { // Reflection refuses to call it.
        // No host: a type is hidden, in another loader or not accessible, or so is the member.
        Host host = Host.forDirectCall(access.callee(), List.of());
        if (host != null) {
          return InvokerEmitter.generate(host, access, null);
        }
      }
      if (first != Route.REFLECTION) {
        // No handle: the signature is too wide, or polymorphic.
        MethodHandle handle = access.handle();
        if (handle != null) {
          return InvokerEmitter.generate(Host.LIBRARY, access, handle);
        }
      }
    } catch (UnsupportedOperationException | SecurityException cannotDefineClasses) {
      // This runtime did not say so beforehand; route() shows the outcome.
    }
    return ReflectiveInvoker.of(access, false);
  }
}
