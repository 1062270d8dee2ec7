package dev.fastinvoker.internal.intercept;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Settings;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * The ways into a member's interceptors, for invokers, facades and subclasses. An {@code index} is
 * the place of the member's copy in each {@link Chain}.
 */
public final class InterceptedCalls {
  /** Each may take two of the JVM's 255 slots, and a generated call needs a few of its own. */
  public static final int MOST_PARAMETERS = 125;

  private static final ClassCache<InterceptedCall> OF_INVOKERS = new ClassCache<>();

  private InterceptedCalls() {}

  /**
   * Returns a number that must rise with each change to the internal types that {@code
   * invoker-subclass} uses. It tells apart builds that have the same version, or none.
   */
  public static int revision() {
    return 1;
  }

  /** Returns a call whose {@code start} runs any chain. */
  static InterceptedCall prototypeOf(BaseInvoker invoker) {
    Grant grant = invoker.sharedGrant();
    if (grant != null) {
      InterceptedCall known = OF_INVOKERS.get(grant.owner(), grant.key());
      if (known != null) {
        return known;
      }
      CallEmitter emitter = emitter(grant, grant.callee, 0);
      if (emitter != null) {
        return OF_INVOKERS.putIfAbsent(grant.owner(), grant.key(), emitter.definePrototype());
      }
    }
    return new BoxedCall(invoker, invoker.callee(), 0);
  }

  private static @Nullable CallEmitter emitter(Grant grant, Callee shown, int index) {
    if (grant.callerSensitive
        || Settings.firstRoute() == Invoker.Route.REFLECTION
        || shown.parameterTypes().size() > MOST_PARAMETERS) {
      return null;
    }
    Host host = CallEmitter.host();
    Reach reach = Reach.of(host, grant);
    return reach == null ? null : new CallEmitter(host, shown, reach, index);
  }

  /**
   * Returns a handle that takes a facade's chain and the arguments, or null if only {@link #run}
   * can make the call.
   *
   * @param shown the granted method, or the one that it leads to in the target's class
   */
  public static @Nullable MethodHandle ofFacade(Grant grant, Callee shown, int index) {
    CallEmitter emitter = emitter(grant, shown, index);
    // The result's type lets the facade convert it as it would the member's own.
    return emitter == null
        ? null
        : emitter
            .defineEntry(true)
            .asType(
                MethodType.methodType(grant.callee.returnType(), grant.callee.parameterTypes())
                    .insertParameterTypes(0, Object.class));
  }

  /** Runs a facade's chain without a generated class, on arguments that fit. */
  public static @Nullable Object run(
      Chain chain, BaseInvoker invoker, Callee shown, int index, @Nullable Object[] args)
      throws Throwable {
    return new BoxedCall(invoker, shown, index).start(chain, chain.target, args);
  }

  /**
   * Returns an erased handle that takes a chain or null, the receiver and the arguments.
   *
   * @param body the super call, which takes the receiver and the arguments
   */
  public static MethodHandle ofOverride(Method method, MethodHandle body, int index) {
    Callee callee = Callee.of(method.getDeclaringClass(), method, false);
    return new CallEmitter(CallEmitter.host(), callee, Reach.through(body), index)
        .defineEntry(false);
  }
}
