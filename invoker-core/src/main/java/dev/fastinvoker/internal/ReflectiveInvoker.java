package dev.fastinvoker.internal;

import dev.fastinvoker.Invoker.Route;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** The route that generates no class. It checks calls itself, so its failures are the same. */
final class ReflectiveInvoker extends BaseInvoker {
  /** A member that the library may use, or a handle where reflection will not do. */
  private final Object means;

  private ReflectiveInvoker(Access access, Object means) {
    super(access, Route.REFLECTION);
    this.means = means;
  }

  /**
   * Makes an invoker.
   *
   * @param brief whether it serves only a few calls, and so is not worth searching the class for a
   *     copy of the member
   */
  static BaseInvoker of(Access access, boolean brief) {
    return new ReflectiveInvoker(access, means(access, brief));
  }

  private static Object means(Access access, boolean brief) {
    // Newer JDKs' reflection takes a hidden class's own ClassCastException for a bad argument.
    boolean needsHandle = access.callerSensitive || access.entry.getDeclaringClass().isHidden();
    if (!needsHandle
        && !access.target.writesFinalField()
        && Privileges.isPublicToAll(access.entry)) {
      return access.entry;
    }
    MethodHandle handle = brief || needsHandle ? access.handle() : null;
    if (handle == null) {
      // The caller's copy is not ours to make accessible, nor sure to stay so.
      AccessibleObject copy = (AccessibleObject) access.target.copyOfMember();
      if (copy.trySetAccessible()) {
        return copy;
      }
      handle = access.handle();
    }
    return handle != null ? handle : access.entry;
  }

  @Override
  public @Nullable Object invoke(@Nullable Object receiver, @Nullable Object @Nullable ... args) {
    check(receiver, args);
    @Nullable Object[] given = args == null ? new Object[0] : args;
    try {
      return means instanceof MethodHandle handle
          ? call(handle, receiver, given)
          : reflect(receiver, given);
    } catch (Throwable failure) {
      throw rethrow(failure);
    }
  }

  private @Nullable Object call(
      MethodHandle handle, @Nullable Object receiver, @Nullable Object[] args) throws Throwable {
    if (!needsReceiver()) {
      return handle.invokeWithArguments(args);
    }
    @Nullable Object[] inputs = new Object[args.length + 1];
    inputs[0] = receiver;
    System.arraycopy(args, 0, inputs, 1, args.length);
    return handle.invokeWithArguments(inputs);
  }

  private @Nullable Object reflect(@Nullable Object receiver, @Nullable Object[] args)
      throws Throwable {
    try {
      if (means instanceof Method method) {
        return method.invoke(receiver, args);
      } else if (means instanceof Constructor<?> constructor) {
        return constructor.newInstance(args);
      } else if (target().isSetter()) {
        ((Field) means).set(receiver, args[0]);
        return null;
      }
      return ((Field) means).get(receiver);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }
}
