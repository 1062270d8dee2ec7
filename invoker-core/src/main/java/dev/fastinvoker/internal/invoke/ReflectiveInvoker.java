package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.access.Privileges;
import dev.fastinvoker.internal.model.Copies;
import dev.fastinvoker.internal.support.Failures;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** The route that generates no class. It checks calls itself, so its failures are the same. */
final class ReflectiveInvoker extends BaseInvoker {
  private static final Object[] NONE = {};

  /** A member that the library may use, or a handle that takes a receiver and an array. */
  private final Object means;

  private ReflectiveInvoker(Grant grant, Object means) {
    super(grant.callee, Route.REFLECTION, grant);
    this.means = means;
  }

  /** Makes an invoker that uses core reflection where that will do, perhaps on a new copy. */
  static BaseInvoker of(Grant grant, boolean copied) {
    boolean needsHandle = needsHandle(grant);
    if (!needsHandle && grant.ground == Grant.Ground.PUBLIC) {
      return new ReflectiveInvoker(grant, copied ? uncheckedCopy(grant) : grant.entry);
    }
    MethodHandle handle = needsHandle ? spreading(grant) : null;
    if (handle == null) {
      // The caller's copy is not ours to make accessible, nor sure to stay so.
      AccessibleObject copy = (AccessibleObject) Copies.of(grant.callee.member());
      if (copy.trySetAccessible()) {
        return new ReflectiveInvoker(grant, copy);
      }
      handle = spreading(grant);
    }
    return new ReflectiveInvoker(grant, handle != null ? handle : grant.entry);
  }

  /**
   * Without the flag, reflection looks up its caller at each call, which costs more than a copy.
   */
  private static Object uncheckedCopy(Grant grant) {
    AccessibleObject copy = (AccessibleObject) Copies.of(grant.entry);
    copy.trySetAccessible();
    return copy;
  }

  /** Makes an invoker on a handle that {@link #spreading} returned. */
  static BaseInvoker on(Grant grant, MethodHandle spreading) {
    return new ReflectiveInvoker(grant, spreading);
  }

  /** Newer JDKs' reflection takes a hidden class's own ClassCastException for a bad argument. */
  private static boolean needsHandle(Grant grant) {
    return grant.callerSensitive || grant.entry.getDeclaringClass().isHidden();
  }

  /** Returns a handle that takes a receiver and an array, or null if there can be none. */
  static @Nullable MethodHandle spreading(Grant grant) {
    MethodHandle handle = Privileges.handle(grant);
    if (handle == null) {
      return null;
    }
    handle =
        handle
            .asType(handle.type().generic())
            .asSpreader(Object[].class, grant.callee.parameterTypes().size());
    return grant.callee.receiverType() != null
        ? handle
        : MethodHandles.dropArguments(handle, 0, Object.class);
  }

  @Override
  public @Nullable Object invoke(@Nullable Object receiver, @Nullable Object @Nullable ... args) {
    check(receiver, args);
    @Nullable Object[] given = args == null ? NONE : args;
    try {
      return means instanceof MethodHandle handle
          ? (Object) handle.invokeExact(receiver, given)
          : reflect(receiver, given);
    } catch (Throwable failure) {
      throw Failures.rethrow(CallChecks.fromMember(failure));
    }
  }

  private @Nullable Object reflect(@Nullable Object receiver, @Nullable Object[] args)
      throws Throwable {
    try {
      if (means instanceof Method method) {
        return method.invoke(receiver, args);
      } else if (means instanceof Constructor<?> constructor) {
        return constructor.newInstance(args);
      } else if (callee().isSetter()) {
        ((Field) means).set(receiver, args[0]);
        return null;
      }
      return ((Field) means).get(receiver);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }
}
