package dev.fastinvoker.internal;

import dev.fastinvoker.InvalidCallException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The slow side of a call: says why it does not fit, and whose failure an exception is. */
final class CallChecks {
  private CallChecks() {}

  /** Returns the exception for a call that does not fit, or null if it fits. */
  static @Nullable RuntimeException rejection(
      Target target, @Nullable Object receiver, @Nullable Object @Nullable [] args) {
    if (receiver == null && target.receiverType() != null) {
      return new NullPointerException(target + ": the receiver is null");
    }
    String problem = problem(target, receiver, args == null ? new Object[0] : args);
    if (problem == null) {
      return null;
    }
    // Reflection initializes the class before it looks at the arguments.
    initialize(target.member().getDeclaringClass());
    return new InvalidCallException(target + ": " + problem);
  }

  /** Returns what is wrong with a call, or null if it fits. */
  static @Nullable String problem(
      Target target, @Nullable Object receiver, @Nullable Object[] args) {
    Class<?> receiverType = target.receiverType();
    if (receiverType != null && !receiverType.isInstance(receiver)) {
      return "the receiver " + Names.mismatch(receiverType, receiver);
    }
    List<Class<?>> types = target.parameterTypes();
    int count = types.size();
    if (args.length != count) {
      return "takes "
          + count
          + (count == 1 ? " argument" : " arguments")
          + ", but got "
          + args.length;
    }
    for (int i = 0; i < count; i++) {
      if (!Primitives.fits(types.get(i), args[i])) {
        return "argument " + (i + 1) + " of " + count + " " + Names.mismatch(types.get(i), args[i]);
      }
    }
    return null;
  }

  /**
   * Returns whether a call failed in initializing the member's class, and not in the member. Only
   * then is the class left unusable, which asking to initialize it again reveals.
   */
  static boolean isInitializationFailure(Target target, Throwable failure) {
    if (!(failure instanceof Error)) {
      return false;
    }
    try {
      initialize(target.member().getDeclaringClass());
      return false;
    } catch (LinkageError unusable) {
      return true;
    }
  }

  private static void initialize(Class<?> type) {
    try {
      if (type.isHidden()) {
        Privileges.privateLookupIn(type).ensureInitialized(type);
      } else {
        Class.forName(type.getName(), true, type.getClassLoader());
      }
    } catch (ReflectiveOperationException outOfReach) {
      // A hidden class in a closed package: the first call that fits initializes it.
    }
  }
}
