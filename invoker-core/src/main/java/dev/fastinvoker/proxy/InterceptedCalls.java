package dev.fastinvoker.proxy;

import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.support.ClassCache;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;

/** The ways into the interceptors of one member, whose class all chains share. */
final class InterceptedCalls {
  private static final ClassCache<InterceptedCall> GENERATED = new ClassCache<>();

  /** A generated call's constructor takes a chain and a receiver besides the arguments. */
  private static final int MOST_PARAMETERS = 100;

  private InterceptedCalls() {}

  /** Returns a call whose {@code start} runs any chain. */
  static InterceptedCall prototypeOf(BaseInvoker invoker) {
    Grant grant = invoker.sharedGrant();
    if (grant == null || invoker.parameterTypes().size() > MOST_PARAMETERS) {
      return new BoxedCall(Chain.of(List.of(), null), invoker, null, new Object[0]);
    }
    InterceptedCall known = GENERATED.get(grant.owner(), grant.key());
    return known != null
        ? known
        : GENERATED.putIfAbsent(grant.owner(), grant.key(), CallEmitter.define(invoker, grant));
  }

  /** Returns a handle that takes a facade's chain, which is not empty, and the arguments. */
  static MethodHandle entry(BaseInvoker invoker) {
    InterceptedCall prototype = prototypeOf(invoker);
    if (prototype instanceof BoxedCall) {
      BoxedBody body =
          (chain, args) -> prototype.start((Chain) chain, ((Chain) chain).target, args);
      return body.asHandle(invoker.parameterTypes());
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
