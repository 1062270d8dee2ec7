package dev.fastinvoker.proxy;

import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.access.Privileges;
import dev.fastinvoker.internal.codegen.ReflectiveProxy;
import dev.fastinvoker.internal.intercept.Chain;
import dev.fastinvoker.internal.intercept.InterceptedCalls;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.invoke.Waitlist;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One method of a facade, which calls one of the target's, perhaps through interceptors. */
final class Delegation extends Forwarding {
  private final Grant grant;

  /** What interceptors are told of; null if the state is the target, and not a {@link Chain}. */
  private final @Nullable Callee shown;

  /** The place of that method's copy in the chain. */
  private final int index;

  /** Whether the match was by variable arity, so that the trailing arguments need an array. */
  private final boolean packs;

  private final List<Class<?>> given;
  private final List<Class<?>> taken;

  /** Made at first use, since a generated class seldom needs it. It races harmlessly. */
  private @Nullable BaseInvoker invoker;

  Delegation(MethodType signature, Grant grant, @Nullable Callee shown, int index) {
    super(signature);
    this.grant = grant;
    this.shown = shown;
    this.index = index;
    this.given = signature.parameterList();
    this.taken = grant.callee.parameterTypes();
    int last = taken.size() - 1;
    this.packs =
        ((Method) grant.callee.member()).isVarArgs()
            && !(given.size() == taken.size() && taken.get(last).isAssignableFrom(given.get(last)));
  }

  private BaseInvoker invoker() {
    BaseInvoker known = invoker;
    if (known == null) {
      known = Waitlist.invoker(grant);
      invoker = known;
    }
    return known;
  }

  /** Unboxing is left to a handle, since it would name a class of the library. */
  @Override
  @Nullable Grant plainCall() {
    Class<?> result = signature.returnType();
    boolean plain =
        shown == null
            && !packs
            && (result == void.class
                || result.isPrimitive() == grant.callee.returnType().isPrimitive());
    for (int i = 0; plain && i < taken.size(); i++) {
      plain = given.get(i).isPrimitive() == taken.get(i).isPrimitive();
    }
    return plain ? grant : null;
  }

  @Override
  @Nullable MethodHandle handle() {
    if (given.size() > InterceptedCalls.MOST_PARAMETERS) {
      return null;
    }
    MethodHandle body =
        shown != null ? InterceptedCalls.ofFacade(grant, shown, index) : Privileges.handle(grant);
    if (body == null) {
      return null;
    }
    if (shown == null && grant.callee.receiverType() == null) {
      body = MethodHandles.dropArguments(body, 0, Object.class);
    }
    return packs
        ? body.asCollector(taken.get(taken.size() - 1), given.size() - taken.size() + 1)
        : body;
  }

  @Override
  public @Nullable Object run(Object state, @Nullable Object[] args) throws Throwable {
    @Nullable Object[] arranged = new Object[taken.size()];
    int fixed = arranged.length - (packs ? 1 : 0);
    for (int i = 0; i < fixed; i++) {
      arranged[i] = ReflectiveProxy.cast(taken.get(i), args[i]);
    }
    if (packs) {
      Class<?> element = taken.get(fixed).getComponentType();
      Object rest = Array.newInstance(element, args.length - fixed);
      for (int i = fixed; i < args.length; i++) {
        Primitives.store(rest, i - fixed, ReflectiveProxy.cast(element, args[i]));
      }
      arranged[fixed] = rest;
    }
    return ReflectiveProxy.cast(
        signature.returnType(),
        shown != null
            ? InterceptedCalls.run((Chain) state, invoker(), shown, index, arranged)
            : invoker().invoke(state, arranged));
  }
}
