package dev.fastinvoker.subclass;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.Lookups;
import dev.fastinvoker.internal.intercept.Chain;
import dev.fastinvoker.internal.intercept.InterceptedCalls;
import dev.fastinvoker.internal.model.MethodSearch;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.proxy.Interceptor;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Tells a subclass what each of its call sites leads to, when that is first run. The subclass
 * passes its own lookup, and the index of an override or one of the constants here.
 */
final class Linker implements BiFunction<Lookup, Integer, MethodHandle> {
  /** A constructor's site that takes the chain which {@link #hand} has left. */
  static final int TAKE = -1;

  /** The same for the constructor that serialization calls, which may find none. */
  static final int TAKE_IF_ANY = -2;

  /** Turns a chain into an array, so that the reader of a stream need not see the library. */
  static final int SAVE = -3;

  /** Turns that array into a chain again. */
  static final int RESTORE = -4;

  /**
   * The chain of the instance that this thread is about to construct, in an array. Its constructors
   * have the parameters of the type's own, and must set the chain before those run.
   */
  private static final ThreadLocal<@Nullable Object @Nullable []> NEXT = new ThreadLocal<>();

  private final Plan plan;

  /** The cache's entry may be weak, and must last as long as the class is in use. */
  @Nullable Object kept;

  Linker(Plan plan) {
    this.plan = plan;
  }

  /** Sets what the next constructor on this thread takes, and returns what was set before. */
  static @Nullable Object @Nullable [] hand(@Nullable Object @Nullable [] next) {
    @Nullable Object[] outer = NEXT.get();
    NEXT.set(next);
    return outer;
  }

  static @Nullable Object take(boolean required) {
    @Nullable Object[] next = hand(null);
    if (next == null && required) {
      throw new IllegalStateException(
          "An instance of a generated subclass needs its interceptors; make it with Subclass.create");
    }
    return next == null ? null : next[0];
  }

  static Object save(@Nullable Object chain) {
    return Chain.interceptorsOf((Chain) chain).toArray();
  }

  @Nullable Object restore(Object saved) {
    List<Interceptor> interceptors = new ArrayList<>();
    for (Object interceptor : (Object[]) saved) {
      interceptors.add((Interceptor) interceptor);
    }
    return Chain.of(interceptors, null, new Member[plan.chosen]);
  }

  static void failAsAbstract(Method method) {
    throw new AbstractMethodError(
        Names.describe(method)
            + " is abstract, so there is no body to proceed to; return a result from an interceptor");
  }

  @Override
  public MethodHandle apply(Lookup own, Integer index) {
    try {
      if (index == SAVE) {
        return find("save", Object.class, Object.class);
      } else if (index == RESTORE) {
        return MethodHandles.lookup().bind(this, "restore", MethodType.genericMethodType(1));
      } else if (index < 0) {
        return MethodHandles.insertArguments(
            find("take", Object.class, boolean.class), 0, index == TAKE);
      }
      Slot slot = plan.overrides.get(index);
      // The override casts its result, perhaps to a type of a module that its own does not read.
      Class<?> result = slot.method.getReturnType();
      while (result.isArray()) {
        result = result.getComponentType();
      }
      Lookups.letRead(own, result);
      return InterceptedCalls.ofOverride(slot.method, body(own, slot), index);
    } catch (ReflectiveOperationException e) {
      throw new LinkException("Cannot extend " + plan.site.type.getName() + ": " + e, e);
    }
  }

  private MethodHandle body(Lookup own, Slot slot) throws ReflectiveOperationException {
    MethodType type = MethodSearch.typeOf(slot.method);
    if (slot.hasBody()) {
      Class<?> parent = plan.site.supertypeWith(slot.selected);
      return own.findSpecial(parent, slot.method.getName(), type, own.lookupClass()).asFixedArity();
    }
    MethodHandle failure = find("failAsAbstract", void.class, Method.class).bindTo(slot.method);
    return MethodHandles.dropArguments(
        failure.asType(MethodType.methodType(type.erase().returnType())),
        0,
        type.erase().insertParameterTypes(0, Object.class).parameterList());
  }

  private static MethodHandle find(String name, Class<?> result, Class<?> parameter)
      throws ReflectiveOperationException {
    return MethodHandles.lookup()
        .findStatic(Linker.class, name, MethodType.methodType(result, parameter));
  }
}
