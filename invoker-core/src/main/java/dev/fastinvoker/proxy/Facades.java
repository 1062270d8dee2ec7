package dev.fastinvoker.proxy;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.dispatch.AmbiguousCallException;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.internal.BaseInvoker;
import dev.fastinvoker.internal.ClassCache;
import dev.fastinvoker.internal.Host;
import dev.fastinvoker.internal.Linker;
import dev.fastinvoker.internal.Names;
import dev.fastinvoker.internal.Primitives;
import dev.fastinvoker.internal.Types;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes facades, from one cached class for each interface and class of target. */
final class Facades {
  private record Intercepted(Object target, List<Interceptor> chain) {}

  private static final ClassCache<MethodHandle> CONSTRUCTORS = new ClassCache<>();
  private static final Dispatcher PUBLIC = Dispatcher.create();

  private Facades() {}

  static Object make(
      @Nullable Lookup caller, Class<?> type, Object target, List<Interceptor> chain) {
    Linker.checkImplementable(caller, type);
    Class<?> owner = Objects.requireNonNull(target, "target").getClass();
    boolean intercepted = !chain.isEmpty();
    // A class made with a lookup's access serves only lookups with the same access.
    Class<?> asker = caller == null ? owner : caller.lookupClass();
    Class<?> before =
        caller == null ? owner : Objects.requireNonNullElse(caller.previousLookupClass(), asker);
    Object key =
        List.of(
            ClassCache.token(type),
            intercepted,
            ClassCache.token(asker),
            ClassCache.token(before),
            caller == null ? -1 : caller.lookupModes());
    MethodHandle constructor = CONSTRUCTORS.get(owner, key);
    if (constructor == null) {
      constructor =
          CONSTRUCTORS.putIfAbsent(
              owner, key, generate(caller, type, owner, intercepted), type, asker);
    }
    return Host.instantiate(constructor, intercepted ? new Intercepted(target, chain) : target);
  }

  private static MethodHandle generate(
      @Nullable Lookup caller, Class<?> type, Class<?> owner, boolean intercepted) {
    Dispatcher dispatcher = caller == null ? PUBLIC : Dispatcher.builder().lookup(caller).build();
    Map<InterfaceMethod, MethodHandle> bodies = new LinkedHashMap<>();
    List<String> problems = new ArrayList<>();
    for (InterfaceMethod method : InterfaceMethod.allOf(type)) {
      try {
        BaseInvoker invoker = BaseInvoker.of(match(dispatcher, owner, method));
        bodies.put(method, packing(body(invoker, intercepted), invoker, method.signature()));
      } catch (LinkException | InvalidCallException e) {
        if (!method.method().isDefault() || e instanceof AmbiguousCallException) {
          problems.add(Names.brief(method.method(), false) + ": " + e.getMessage());
        }
      }
    }
    if (!problems.isEmpty()) {
      Collections.sort(problems);
      throw new LinkException(
          Names.simple(owner)
              + " cannot stand behind "
              + Names.simple(type)
              + ":\n  "
              + String.join("\n  ", problems));
    }
    return ProxyEmitter.define(caller, type, "Facade", intercepted ? Object.class : owner, bodies);
  }

  /** Returns the method that a hand-written delegate would call. */
  private static Invoker match(Dispatcher dispatcher, Class<?> owner, InterfaceMethod wanted) {
    String name = wanted.method().getName();
    Invoker invoker;
    try {
      invoker = dispatcher.resolveForTypes(owner, name, wanted.signature().parameterArray());
    } catch (InvalidCallException e) {
      List<Method> narrower = narrower(owner, wanted);
      if (narrower.size() != 1 || e instanceof AmbiguousCallException) {
        throw e;
      }
      invoker =
          dispatcher.resolveForTypes(
              owner, name, Types.parameterTypes(narrower.get(0), owner).toArray(new Class<?>[0]));
    }
    Class<?> result =
        invoker.member() instanceof Method method
            ? Types.returnType(method, owner)
            : invoker.returnType();
    if (!Types.mayFit(result, wanted.signature().returnType())) {
      throw new LinkException(
          "the result must be "
              + Names.simple(wanted.signature().returnType())
              + ", but is "
              + Names.simple(result));
    }
    return invoker;
  }

  /** Returns the methods that would match if the interface's open type variables were narrower. */
  private static List<Method> narrower(Class<?> owner, InterfaceMethod wanted) {
    Type[] generic = wanted.method().getGenericParameterTypes();
    List<Method> found = new ArrayList<>();
    for (List<Method> declarations : Types.methods(owner, true)) {
      Method method = declarations.get(0);
      boolean fits =
          method.getName().equals(wanted.method().getName())
              && method.getParameterCount() == generic.length;
      for (int i = 0; fits && i < generic.length; i++) {
        Class<?> given = wanted.signature().parameterType(i);
        Class<?> taken = method.getParameterTypes()[i];
        fits =
            generic[i] instanceof TypeVariable<?>
                ? Types.mayFit(given, taken)
                : Primitives.isSubtype(given, taken);
      }
      if (fits) {
        found.add(method);
      }
    }
    return found;
  }

  /** Returns a handle that takes the facade's state and the invoker's arguments. */
  private static MethodHandle body(BaseInvoker invoker, boolean intercepted) {
    MethodHandle direct = intercepted ? null : invoker.handle();
    if (direct != null) {
      return invoker.needsReceiver()
          ? direct
          : MethodHandles.dropArguments(direct, 0, Object.class);
    }
    BoxedBody body =
        (state, args) ->
            state instanceof Intercepted call
                ? InterceptedCall.run(invoker, call.chain(), call.target(), args)
                : invoker.invoke(state, args);
    return body.asHandle(invoker.parameterTypes());
  }

  /** Packs the trailing arguments if the match was by variable arity. */
  private static MethodHandle packing(MethodHandle body, Invoker invoker, MethodType given) {
    int count = invoker.parameterTypes().size();
    if (!(invoker.member() instanceof Method method && method.isVarArgs())) {
      return body;
    }
    Class<?> array = invoker.parameterTypes().get(count - 1);
    boolean passesArray =
        given.parameterCount() == count && array.isAssignableFrom(given.lastParameterType());
    return passesArray ? body : body.asCollector(array, given.parameterCount() - count + 1);
  }
}
