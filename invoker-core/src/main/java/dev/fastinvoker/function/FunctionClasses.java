package dev.fastinvoker.function;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.BaseInvoker;
import dev.fastinvoker.internal.ClassCache;
import dev.fastinvoker.internal.Host;
import dev.fastinvoker.internal.Linker;
import dev.fastinvoker.internal.Target;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes typed functions, from one cached class for each interface and member. */
final class FunctionClasses {
  private static final ClassCache<MethodHandle> CONSTRUCTORS = new ClassCache<>();

  private FunctionClasses() {}

  /** Makes a function; a receiver, already checked, makes it a bound one. */
  static Object make(
      @Nullable Lookup caller, Class<?> type, BaseInvoker given, @Nullable Object receiver) {
    Linker.checkImplementable(caller, type);
    BaseInvoker invoker = given.settled();
    MethodHandle constructor =
        invoker.isPlain() && invoker.route() != Route.REFLECTION
            ? onMember(caller, type, invoker, receiver != null)
            : null;
    if (constructor != null) {
      return Host.instantiate(constructor, receiver);
    }
    return onInvoker(
        caller, type, receiver == null ? invoker : PartialInvoker.withReceiver(invoker, receiver));
  }

  private static @Nullable MethodHandle onMember(
      @Nullable Lookup caller, Class<?> type, BaseInvoker invoker, boolean bound) {
    Target target = invoker.target();
    Class<?> owner =
        Objects.requireNonNullElse(target.receiverType(), target.member().getDeclaringClass());
    Object key = List.of(target.member(), ClassCache.token(type), target.isSetter(), bound);
    MethodHandle cached = CONSTRUCTORS.get(owner, key);
    if (cached != null) {
      return cached;
    }
    MethodHandle made = generate(caller, FunctionType.of(type), invoker, bound);
    return made == null ? null : CONSTRUCTORS.putIfAbsent(owner, key, made, type);
  }

  /** Returns null if neither an instruction nor a handle reaches the member from a host. */
  private static @Nullable MethodHandle generate(
      @Nullable Lookup caller, FunctionType function, BaseInvoker invoker, boolean bound) {
    Target target = invoker.target();
    function.checkFit(target, bound ? target.parameterTypes() : target.inputTypes());
    Host host =
        invoker.route() == Route.DIRECT
            ? Host.forDirectCall(target, function.mentionedTypes())
            : null;
    if (host != null) {
      return FunctionEmitter.direct(
          host, host.className(target.member(), "Function"), function, target, bound);
    }
    MethodHandle handle = invoker.handle();
    if (handle == null) {
      return null;
    }
    host = Linker.hostFor(caller, function.type(), function.mentionedTypes());
    return FunctionEmitter.throughHandle(
        host, host.className(target.member(), "Function"), function, handle, bound);
  }

  /** For an invoker that is more than its member: the function holds it, and boxes to call it. */
  private static Object onInvoker(@Nullable Lookup caller, Class<?> type, BaseInvoker invoker) {
    FunctionType function = FunctionType.of(type);
    function.checkFit(invoker.target(), invoker.target().inputTypes());
    if (!Host.definesClasses()) {
      MethodHandle call = invokeHandle(invoker).bindTo(invoker).asType(function.signature());
      return MethodHandleProxies.asInterfaceInstance(type, call);
    }
    Object key = invoker.needsReceiver();
    MethodHandle constructor = CONSTRUCTORS.get(type, key);
    if (constructor == null) {
      Host host = Linker.hostFor(caller, type, function.mentionedTypes());
      String name = host.className(type, "onInvoker", "Function");
      constructor =
          CONSTRUCTORS.putIfAbsent(
              type,
              key,
              FunctionEmitter.throughHandle(host, name, function, invokeHandle(invoker), true));
    }
    return Host.instantiate(constructor, invoker);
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
