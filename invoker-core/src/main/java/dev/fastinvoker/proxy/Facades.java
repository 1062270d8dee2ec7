package dev.fastinvoker.proxy;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.dispatch.AmbiguousCallException;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.internal.access.AccessCheck;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.InterfaceHosts;
import dev.fastinvoker.internal.intercept.Chain;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.model.BridgeTargets;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MemberView;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.model.MethodSearch;
import dev.fastinvoker.internal.model.Types;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Member;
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

  private static final ClassCache<Implementation> IMPLEMENTATIONS = new ClassCache<>();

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
    Implementation known = IMPLEMENTATIONS.get(owner, key);
    if (known == null) {
      known =
          IMPLEMENTATIONS.putIfAbsent(
              owner, key, generate(caller, type, owner, intercepted), type, asker);
    }
    return known.make(
        intercepted
            ? Objects.requireNonNull(Chain.of(chain, target, new Member[known.size]))
            : target);
  }

  private static Implementation generate(
      @Nullable Lookup caller, Class<?> type, Class<?> owner, boolean intercepted) {
    Map<Method, Forwarding> bodies = new LinkedHashMap<>();
    List<String> problems = new ArrayList<>();
    for (MethodFamily method : ClassModel.of(type, false).implementable()) {
      if (isImplemented(type, owner, method)
          && addInterfaceCalls(caller, owner, method, intercepted, bodies)) {
        continue;
      }
      try {
        Grant grant = match(caller, owner, method);
        Class<?> result = MemberView.of(owner, grant.callee.member()).returnType();
        if (Primitives.mayFit(result, method.returnType())) {
          Forwarding body =
              new Delegation(
                  method.signature(), grant, intercepted ? grant.callee : null, bodies.size());
          for (Method declaration : method.declarations()) {
            bodies.put(declaration, body);
          }
        } else {
          problems.add(
              Names.shortForm(method.method(), false)
                  + ": the result "
                  + Names.typeMismatch(method.returnType(), result));
        }
      } catch (LinkException | InvalidCallException e) {
        if (!method.method().isDefault()
            || e instanceof AmbiguousCallException
            || e.getCause() instanceof LinkageError) {
          problems.add(Names.shortForm(method.method(), false) + ": " + e.getMessage());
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
    return new Implementation(caller, type, "Facade", intercepted ? Object.class : owner, bodies);
  }

  /**
   * Returns whether the target implements a method already: with the whole interface, or with a
   * parent of it to which the interface gives no narrower type arguments than the target does.
   */
  private static boolean isImplemented(Class<?> type, Class<?> owner, MethodFamily wanted) {
    if (type.isAssignableFrom(owner)) {
      return true;
    }
    for (Method declaration : wanted.declarations()) {
      if (!declaration.getDeclaringClass().isAssignableFrom(owner)) {
        return false;
      }
    }
    MemberView own = MemberView.of(owner, wanted.method());
    List<Class<?>> given = wanted.parameterTypes();
    for (int i = 0; i < given.size(); i++) {
      if (!given.get(i).isAssignableFrom(own.parameterTypes().get(i))) {
        return false;
      }
    }
    return wanted.returnType().isAssignableFrom(own.returnType());
  }

  /**
   * Lets each declaration call itself on the target, so that the JVM picks the body. Returns false
   * if the caller may not.
   */
  private static boolean addInterfaceCalls(
      @Nullable Lookup caller,
      Class<?> owner,
      MethodFamily wanted,
      boolean intercepted,
      Map<Method, Forwarding> bodies) {
    Map<Method, Forwarding> calls = new LinkedHashMap<>();
    for (Method method : wanted.declarations()) {
      Grant grant = AccessCheck.check(caller, method.getDeclaringClass(), method, false);
      if (grant == null) {
        grant = AccessCheck.check(caller, owner, MethodSearch.selected(owner, method), false);
      }
      if (grant == null) {
        return false;
      }
      Callee shown = null;
      if (intercepted) {
        Method body = BridgeTargets.bodyOf(owner, method);
        shown = Callee.of(body.getDeclaringClass(), body, false);
      }
      int index = bodies.size() + calls.size();
      calls.put(method, new Delegation(MethodSearch.typeOf(method), grant, shown, index));
    }
    bodies.putAll(calls);
    return true;
  }

  /** Returns the method that a hand-written delegate would call. */
  private static Grant match(@Nullable Lookup caller, Class<?> owner, MethodFamily wanted) {
    // The same parameter types are always the most specific, which spares the usual case a search.
    List<Class<?>> types = wanted.parameterTypes();
    for (MethodFamily method : ClassModel.of(owner, false).methods(wanted.method().getName())) {
      Grant grant =
          method.parameterTypes().equals(types)
              ? AccessCheck.check(caller, owner, method.method(), false)
              : null;
      if (grant != null) {
        return grant;
      }
    }
    Dispatcher dispatcher =
        caller == null ? Dispatcher.create() : Dispatcher.builder().lookup(caller).build();
    return Objects.requireNonNull(BaseInvoker.of(search(dispatcher, owner, wanted)).grant());
  }

  private static Invoker search(Dispatcher dispatcher, Class<?> owner, MethodFamily wanted) {
    String name = wanted.method().getName();
    try {
      return dispatcher.resolveForTypes(owner, name, wanted.signature().parameterArray());
    } catch (InvalidCallException e) {
      List<MethodFamily> narrower =
          ClassModel.of(owner, false).methods(name).stream()
              .filter(method -> isNarrower(method, wanted))
              .toList();
      if (narrower.isEmpty() || e instanceof AmbiguousCallException) {
        throw e;
      } else if (narrower.size() > 1) {
        throw new AmbiguousCallException(
            "the type argument would decide between "
                + String.join(
                    ", ", Names.shortForms(narrower.stream().map(MethodFamily::method).toList()))
                + "; give it in a subinterface");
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
}
