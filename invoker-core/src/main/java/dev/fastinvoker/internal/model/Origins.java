package dev.fastinvoker.internal.model;

import dev.fastinvoker.internal.support.Names;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What compilers and proxy libraries have done to a class, told by names so that none is needed.
 */
public final class Origins {
  /** What proxy libraries put into the names of the subclasses that they generate. */
  private static final List<String> PROXY_MARKS =
      List.of(
          "$$SpringCGLIB$$",
          "$$EnhancerBy",
          "_$$_",
          "$HibernateProxy",
          "$ByteBuddy$",
          "$MockitoMock$",
          "$$Intercepted");

  /** The packages of the interfaces through which those libraries steer their proxies. */
  private static final List<String> STEERING =
      List.of(
          "org.springframework.aop.",
          "org.springframework.cglib.",
          "org.springframework.core.DecoratingProxy",
          "net.sf.cglib.",
          "org.hibernate.proxy.",
          "javassist.util.proxy.",
          "org.mockito.");

  private Origins() {}

  /**
   * Returns whether a proxy library or a language has added a member, which holds no user's data.
   */
  public static boolean isPlumbing(Class<?> owner, MemberView view) {
    Member member = view.member();
    if (member.getName().endsWith("etaClass")) {
      Class<?> type =
          member instanceof Method method && method.getParameterCount() == 1
              ? method.getParameterTypes()[0]
              : view.returnType();
      if (type.getName().equals("groovy.lang.MetaClass")) {
        return true;
      }
    }
    if (member instanceof Field && member.getName().startsWith("$$_hibernate_")) {
      return true;
    }
    Class<?> real = owner;
    while (isProxy(real)) {
      real = real.getSuperclass();
    }
    if (real == owner) {
      return false;
    }
    // Without a class of the user's, any interface may be the one that the proxy stands for.
    boolean byInterfaces = real == Object.class || real == Proxy.class;
    for (Member declaration : view.declarations()) {
      Class<?> declaring = declaration.getDeclaringClass();
      if (byInterfaces
          ? declaring.isInterface() && !steers(declaring)
          : declaring.isAssignableFrom(real)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isProxy(Class<?> type) {
    if (type.getSuperclass() == null) {
      return false;
    }
    for (int i = 0; type.getName().indexOf('$') >= 0 && i < PROXY_MARKS.size(); i++) {
      if (type.getName().contains(PROXY_MARKS.get(i))) {
        return true;
      }
    }
    for (Class<?> implemented : type.getInterfaces()) {
      if (implemented.getName().endsWith(".cglib.proxy.Factory")) {
        return true;
      }
    }
    return Proxy.isProxyClass(type);
  }

  private static boolean steers(Class<?> type) {
    for (String prefix : STEERING) {
      if (type.getName().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the Kotlin compiler wrote a class. */
  public static boolean isKotlin(Class<?> type) {
    for (Annotation annotation : type.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a constructor is that of a Kotlin or Scala {@code object}, which runs once. */
  public static boolean isOfSingleton(Constructor<?> constructor) {
    Class<?> type = constructor.getDeclaringClass();
    if (type.getName().endsWith("$") && holds(type, "MODULE$", type)) {
      return true;
    }
    if (!Modifier.isPrivate(constructor.getModifiers()) || !isKotlin(type)) {
      return false;
    }
    Class<?> outer = type.getDeclaringClass();
    // An interface keeps its companion in the companion's own class.
    return holds(type, "INSTANCE", type)
        || holds(type, "$$INSTANCE", type)
        || (outer != null && holds(outer, type.getSimpleName(), type));
  }

  private static boolean holds(Class<?> owner, String name, Class<?> type) {
    try {
      Field field = owner.getDeclaredField(name);
      return field.getType() == type && Modifier.isStatic(field.getModifiers());
    } catch (NoSuchFieldException | NoClassDefFoundError none) {
      return false;
    }
  }

  /** Returns whether a class is a Kotlin value class, whose checks are not in its constructor. */
  public static boolean isValueClass(Class<?> type) {
    return !ClassModel.of(type, false).methods("constructor-impl").isEmpty();
  }

  /**
   * Returns a constructor's parameter names, or null if the compiler left them out. The annotation
   * is found by its name, so the module {@code java.desktop} need not be there.
   */
  public static @Nullable List<String> parameterNames(Constructor<?> constructor) {
    for (Annotation annotation : constructor.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().equals("java.beans.ConstructorProperties")) {
        try {
          String[] names =
              (String[]) annotation.annotationType().getMethod("value").invoke(annotation);
          if (names.length == constructor.getParameterCount()) {
            return List.of(names);
          }
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException(
              "Cannot read @ConstructorProperties of " + Names.describe(constructor), e);
        }
      }
    }
    List<String> names = new ArrayList<>();
    for (Parameter parameter : constructor.getParameters()) {
      if (!parameter.isNamePresent()) {
        return null;
      }
      names.add(parameter.getName());
    }
    return names;
  }
}
