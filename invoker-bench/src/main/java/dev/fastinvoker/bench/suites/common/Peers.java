package dev.fastinvoker.bench.suites.common;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** Sets up the JDK's competitors in their fastest form for targets found at run time. */
public final class Peers {
  private Peers() {}

  /** Returns a handle for {@code invokeExact(Object receiver, Object[] args)}. */
  public static MethodHandle spreading(Method method) throws IllegalAccessException {
    MethodHandle handle = MethodHandles.lookup().unreflect(method).asFixedArity();
    if (Modifier.isStatic(method.getModifiers())) {
      handle = MethodHandles.dropArguments(handle, 0, Object.class);
    }
    return handle
        .asType(handle.type().generic())
        .asSpreader(Object[].class, method.getParameterCount());
  }

  /** Switches off reflection's access check, through a public interface if the class is closed. */
  public static Method accessible(Method method) throws NoSuchMethodException {
    if (method.trySetAccessible()) {
      return method;
    }
    Class<?> parent = method.getDeclaringClass().getInterfaces()[0];
    return accessible(parent.getMethod(method.getName(), method.getParameterTypes()));
  }
}
