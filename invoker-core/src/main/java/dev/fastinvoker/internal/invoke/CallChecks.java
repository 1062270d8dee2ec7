package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.internal.access.Privileges;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.Failures;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The slow side of a call: says why it does not fit, and whose failure an exception is. */
public final class CallChecks {
  /**
   * The refusals that have come out of a member, which made a bad call of its own. All others are
   * new, and come straight from the invoker that was called.
   */
  private static final Map<Object, Boolean> PASSED_ON =
      Collections.synchronizedMap(new WeakHashMap<>());

  static final String NO_RECEIVER = ": the receiver is null";

  private CallChecks() {}

  /** Throws unless a call fits. */
  public static void check(
      Callee callee, @Nullable Object receiver, @Nullable Object @Nullable [] args) {
    if (receiver == null && callee.receiverType() != null) {
      throw new NullPointerException(callee + NO_RECEIVER);
    }
    InvalidCallException problem = problem(callee, receiver, args);
    if (problem != null) {
      initialize(callee); // Reflection does so before it looks at the arguments.
      throw problem;
    }
  }

  private static @Nullable InvalidCallException problem(
      Callee callee, @Nullable Object receiver, @Nullable Object @Nullable [] args) {
    Class<?> receiverType = callee.receiverType();
    if (receiverType != null && !receiverType.isInstance(receiver)) {
      return new InvalidCallException(
          callee + ": the receiver " + Names.mismatch(receiverType, receiver));
    }
    List<Class<?>> types = callee.parameterTypes();
    int count = args == null ? 0 : args.length;
    if (count != types.size()) {
      return new InvalidCallException(
          callee + ": " + Names.wrongCount(types.size(), "argument", count));
    }
    for (int i = 0; args != null && i < count; i++) {
      if (!Primitives.fits(types.get(i), args[i])) {
        return misfit(callee, i, args[i]);
      }
    }
    return null;
  }

  static InvalidCallException misfit(Callee callee, int index, @Nullable Object value) {
    List<Class<?>> types = callee.parameterTypes();
    return new InvalidCallException(
        callee
            + ": "
            + Names.argument(index, types.size())
            + " "
            + Names.mismatch(types.get(index), value),
        null,
        index,
        null);
  }

  /** Notes that a failure has come out of a member, and returns it. Every invoker must call it. */
  public static Throwable fromMember(Object failure) {
    if (failure.getClass() == InvalidCallException.class) {
      PASSED_ON.put(failure, true);
    }
    return (Throwable) failure;
  }

  /** Returns whether an invoker that threw this has refused the call, and so has run nothing. */
  public static boolean isRefusal(Throwable failure) {
    return failure.getClass() == InvalidCallException.class && !PASSED_ON.containsKey(failure);
  }

  /** Wraps a member's failure, and throws any other as it is. */
  static InvocationTargetException wrap(
      Callee callee, @Nullable Object receiver, Throwable failure) {
    if ((receiver == null && callee.receiverType() != null)
        || isRefusal(failure)
        || (failure instanceof Error && failsToInitialize(callee))) {
      throw Failures.rethrow(failure);
    }
    return new InvocationTargetException(failure);
  }

  /** Only a failure in the initializer leaves the class unusable, which asking again reveals. */
  private static boolean failsToInitialize(Callee callee) {
    try {
      initialize(callee);
      return false;
    } catch (LinkageError unusable) {
      return true;
    }
  }

  /** Calling an interface's instance method does not initialize it, so neither may a failure. */
  private static void initialize(Callee callee) {
    Class<?> type = callee.member().getDeclaringClass();
    if (!type.isInterface() || Modifier.isStatic(callee.member().getModifiers())) {
      Privileges.initialize(type);
    }
  }
}
