package dev.fastinvoker.proxy;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Settings;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** The ways into the interceptors of one member, whose class all chains share. */
final class InterceptedCalls {
  private static final ClassCache<InterceptedCall> GENERATED = new ClassCache<>();

  /** A generated call's constructor takes a chain and a receiver besides the arguments. */
  private static final int MOST_PARAMETERS = 100;

  private InterceptedCalls() {}

  /** Returns a call whose {@code start} runs any chain. */
  static InterceptedCall prototypeOf(BaseInvoker invoker) {
    InterceptedCall generated = generated(invoker, invoker.sharedGrant());
    return generated != null ? generated : BoxedCall.of(invoker);
  }

  private static @Nullable InterceptedCall generated(BaseInvoker invoker, @Nullable Grant grant) {
    if (grant == null
        || grant.callerSensitive
        || grant.callee.isSignaturePolymorphic()
        || Settings.firstRoute() == Invoker.Route.REFLECTION
        || invoker.parameterTypes().size() > MOST_PARAMETERS) {
      return null;
    }
    InterceptedCall known = GENERATED.get(grant.owner(), grant.key());
    return known != null
        ? known
        : GENERATED.putIfAbsent(grant.owner(), grant.key(), CallEmitter.define(invoker, grant));
  }

  /**
   * Returns a handle that takes a facade's chain, which is not empty, and the arguments; null if
   * the member has no such class.
   */
  static @Nullable MethodHandle entry(BaseInvoker invoker, Grant grant) {
    InterceptedCall prototype = generated(invoker, grant);
    if (prototype == null) {
      return null;
    }
    MethodType typed =
        MethodType.methodType(Object.class, invoker.parameterTypes())
            .insertParameterTypes(0, Object.class);
    try {
      // The result's type lets the facade convert it as it would the member's own.
      return MethodHandles.lookup()
          .findStatic(prototype.getClass(), "enter", typed.erase())
          .asType(typed.changeReturnType(invoker.returnType()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The class is in this package", e);
    }
  }
}
