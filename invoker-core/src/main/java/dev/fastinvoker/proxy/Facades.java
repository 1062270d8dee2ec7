package dev.fastinvoker.proxy;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.dispatch.AmbiguousCallException;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.InterfaceHosts;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.model.Types;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes facades, from one cached class for each interface and class of target. */
final class Facades {

  private static final ClassCache<MethodHandle> CONSTRUCTORS = new ClassCache<>();
  private static final Dispatcher PUBLIC = Dispatcher.create();

  private Facades() {}

  static Object make(
      @Nullable Lookup caller, Class<?> type, Object target, List<Interceptor> chain) {
    InterfaceHosts.check(caller, type);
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
    return Host.instantiate(constructor, intercepted ? Chain.of(chain, target) : target);
  }

  private static MethodHandle generate(
      @Nullable Lookup caller, Class<?> type, Class<?> owner, boolean intercepted) {
    Dispatcher dispatcher = caller == null ? PUBLIC : Dispatcher.builder().lookup(caller).build();
    Map<MethodFamily, MethodHandle> bodies = new LinkedHashMap<>();
    List<String> problems = new ArrayList<>();
    for (MethodFamily method : ClassModel.of(type, false).implementable()) {
      String subject = Names.shortForm(method.method(), false) + ": ";
      try {
        BaseInvoker invoker = BaseInvoker.of(match(dispatcher, owner, method));
        Class<?> result = MemberView.of(owner, invoker.callee().member()).returnType();
        if (Primitives.mayFit(result, method.returnType())) {
          bodies.put(method, packing(body(invoker, intercepted), invoker, method.signature()));
        } else {
          problems.add(subject + "the result " + Names.typeMismatch(method.returnType(), result));
        }
      } catch (LinkException | InvalidCallException e) {
        if (!method.method().isDefault()
            || e instanceof AmbiguousCallException
            || e.getCause() instanceof LinkageError) {
          problems.add(subject + e.getMessage());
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
    return ProxyClasses.define(caller, type, "Facade", intercepted ? Object.class : owner, bodies);
  }

  /** Returns the method that a hand-written delegate would call. */
  private static Invoker match(Dispatcher dispatcher, Class<?> owner, MethodFamily wanted) {
    String name = wanted.method().getName();
    try {
      return dispatcher.resolveForTypes(owner, name, wanted.signature().parameterArray());
    } catch (InvalidCallException e) {
      List<MethodFamily> narrower =
          ClassModel.of(owner, false).methods(name).stream()
              .filter(method -> isNarrower(method, wanted))
              .toList();
      if (narrower.size() != 1 || e instanceof AmbiguousCallException) {
        throw e;
      }
      return dispatcher.resolveForTypes(owner, name, narrower.get(0).signature().parameterArray());
    }
  }

  /** Returns whether a method would match if the interface's open type variables were narrower. */
  private static boolean isNarrower(MethodFamily method, MethodFamily wanted) {
    List<Class<?>> given = wanted.parameterTypes();
    Class<?>[] taken = method.method().getParameterTypes();
    return taken.length == given.size()
        && IntStream.range(0, taken.length)
            .allMatch(
                i ->
                    Types.isVariable(wanted.writtenParameterTypes().get(i))
                        ? Primitives.mayFit(given.get(i), taken[i])
                        : Primitives.isSubtype(given.get(i), taken[i]));
  }

  /** Returns a handle that takes the facade's state and the invoker's arguments. */
  private static MethodHandle body(BaseInvoker invoker, boolean intercepted) {
    if (intercepted) {
      return InterceptedCalls.entry(invoker);
    }
    MethodHandle direct = Objects.requireNonNull(invoker.grant()).handle();
    if (direct != null) {
      return invoker.needsReceiver()
          ? direct
          : MethodHandles.dropArguments(direct, 0, Object.class);
    }
    BoxedBody body = invoker::invoke;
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
