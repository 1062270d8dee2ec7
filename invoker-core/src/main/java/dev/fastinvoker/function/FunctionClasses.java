package dev.fastinvoker.function;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.access.Privileges;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.InterfaceHosts;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.codegen.ReflectiveProxy;
import dev.fastinvoker.internal.intercept.InterceptedCalls;
import dev.fastinvoker.internal.invoke.BaseInvoker;
import dev.fastinvoker.internal.invoke.PartialInvoker;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Names;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes typed functions, from one cached class for each interface, member and set of fixed inputs.
 */
final class FunctionClasses {
  private static final ClassCache<MethodHandle> CONSTRUCTORS = new ClassCache<>();

  private FunctionClasses() {}

  /** Makes a function; a receiver, already checked, makes it a bound one. */
  static Object make(
      @Nullable Lookup caller, Class<?> type, BaseInvoker given, @Nullable Object receiver) {
    InterfaceHosts.check(caller, type);
    PartialInvoker open = PartialInvoker.view(given);
    PartialInvoker call = receiver == null ? open : open.withReceiver(receiver);
    Grant grant = call.whole.settled().sharedGrant();
    if (grant == null) {
      return onInvoker(caller, type, receiver == null ? given : call);
    }
    Object key = List.of(grant.key(), ClassCache.token(type), call.fixed);
    MethodHandle constructor = CONSTRUCTORS.get(grant.owner(), key);
    if (constructor == null) {
      constructor =
          generate(caller, type, FunctionFit.check(type, call.callee()), grant, call.fixed);
      if (constructor == null) {
        return onInvoker(caller, type, call);
      }
      constructor = CONSTRUCTORS.putIfAbsent(grant.owner(), key, constructor, type);
    }
    return Host.instantiate(constructor, call.values);
  }

  /** Returns null if neither an instruction nor a handle reaches the member from a host. */
  private static @Nullable MethodHandle generate(
      @Nullable Lookup caller, Class<?> type, MethodFamily function, Grant grant, BitSet fixed) {
    List<Class<?>> mentioned = function.mentionedTypes();
    mentioned.add(type);
    Host host = Host.nearest(List.of(grant));
    if (!host.canNameAll(mentioned)) {
      host =
          Objects.requireNonNullElse(Host.nestOf(grant.callee.member().getDeclaringClass()), host);
    }
    if (host.reaches(grant) && host.canNameAll(mentioned)) {
      Reach reach = Objects.requireNonNull(Reach.of(host, grant));
      return FunctionEmitter.define(
          host,
          host.className(grant.callee.member(), "Function"),
          type,
          function,
          reach,
          fixed,
          false);
    }
    MethodHandle handle = Privileges.handle(grant);
    if (handle == null) {
      return null;
    }
    host = InterfaceHosts.find(caller, type, mentioned);
    return FunctionEmitter.define(
        host,
        host.className(grant.callee.member(), "Function"),
        type,
        function,
        adapted(handle, function, fixed),
        fixed,
        false);
  }

  /** Leaves the conversions to the handle, so that the class can live in any loader. */
  private static Reach adapted(MethodHandle handle, MethodFamily function, BitSet fixed) {
    MethodType type = function.signature();
    for (int input = fixed.nextSetBit(0); input >= 0; input = fixed.nextSetBit(input + 1)) {
      type = type.insertParameterTypes(input, handle.type().parameterType(input));
    }
    return Reach.through(handle.asType(type));
  }

  /** For an invoker that is more than its member: the function holds it, and boxes to call it. */
  private static Object onInvoker(@Nullable Lookup caller, Class<?> type, BaseInvoker invoker) {
    MethodFamily function = FunctionFit.check(type, invoker.callee());
    try {
      if (Host.definesClasses()) {
        return Host.instantiate(
            classOnInvoker(caller, type, function, invoker), new Object[] {invoker});
      }
    } catch (UnsupportedOperationException | SecurityException cannotDefineClasses) {
      // This runtime did not say so beforehand.
    }
    Class<?> result = function.returnType();
    Map<Method, ReflectiveProxy.Body> bodies = new HashMap<>();
    for (Method declaration : function.declarations()) {
      bodies.put(declaration, (state, args) -> ReflectiveProxy.cast(result, call(state, args)));
    }
    return new ReflectiveProxy.Factory(caller, type, Names.simple(type) + " function", bodies)
        .make(invoker);
  }

  /** Does with an array of arguments what a generated function does. */
  private static @Nullable Object call(Object state, @Nullable Object[] args) {
    BaseInvoker invoker = (BaseInvoker) state;
    List<Class<?>> inputs = invoker.callee().inputTypes();
    for (int i = 0; i < args.length; i++) {
      args[i] = ReflectiveProxy.cast(inputs.get(i), args[i]);
    }
    return invoker.needsReceiver()
        ? invoker.invoke(args[0], Arrays.copyOfRange(args, 1, args.length))
        : invoker.invoke(null, args);
  }

  private static MethodHandle classOnInvoker(
      @Nullable Lookup caller, Class<?> type, MethodFamily function, BaseInvoker invoker) {
    Object key = invoker.needsReceiver();
    MethodHandle constructor = CONSTRUCTORS.get(type, key);
    if (constructor == null) {
      Host host = InterfaceHosts.find(caller, type, function.mentionedTypes());
      BitSet first = BitSet.valueOf(new long[] {1});
      // No handle can take the widest parameter lists besides the invoker.
      boolean packs = function.parameterTypes().size() > InterceptedCalls.MOST_PARAMETERS;
      Reach reach = packs ? onArray(function) : adapted(invokeHandle(invoker), function, first);
      constructor =
          FunctionEmitter.define(
              host,
              host.className(type, "onInvoker", "Function"),
              type,
              function,
              reach,
              first,
              packs);
      constructor = CONSTRUCTORS.putIfAbsent(type, key, constructor);
    }
    return constructor;
  }

  private static Reach onArray(MethodFamily function) {
    MethodType type = MethodType.genericMethodType(1, true);
    try {
      return Reach.through(
          MethodHandles.lookup()
              .findStatic(FunctionClasses.class, "call", type)
              .asType(type.changeReturnType(function.returnType())));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This class has the method", e);
    }
  }

  /** Returns a handle that takes an invoker of this shape, followed by its inputs. */
  private static MethodHandle invokeHandle(Invoker invoker) {
    MethodHandle invoke;
    try {
      invoke =
          MethodHandles.lookup()
              .findVirtual(Invoker.class, "invoke", MethodType.genericMethodType(1, true));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Invoker.invoke is public", e);
    }
    invoke = invoke.asFixedArity().asCollector(Object[].class, invoker.parameterTypes().size());
    return invoker.needsReceiver()
        ? invoke
        : MethodHandles.insertArguments(invoke, 1, (Object) null);
  }
}
