package dev.fastinvoker.internal.model;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;

/**
 * Tells the members that a proxy library or a language has added for its own use. A name is never
 * enough: the member must also have one of that library's types, or come from its interfaces.
 */
public final class Plumbing {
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

  /** How the names begin of the types through which those libraries steer their proxies. */
  private static final List<String> STEERING =
      List.of(
          "org.springframework.aop.",
          "org.springframework.cglib.",
          "org.springframework.core.DecoratingProxy",
          "org.springframework.beans.factory.BeanFactory",
          "org.hibernate.proxy.",
          "javassist.util.proxy.",
          "org.mockito.",
          "net.bytebuddy.");

  private Plumbing() {}

  /** Returns whether a member holds none of the user's data. */
  public static boolean includes(Class<?> owner, MemberView view) {
    Member member = view.member();
    Class<?> held =
        member instanceof Method method && method.getParameterCount() == 1
            ? method.getParameterTypes()[0]
            : view.returnType();
    if (member.getName().endsWith("etaClass") && held.getName().equals("groovy.lang.MetaClass")) {
      return true;
    } else if (member instanceof Field && member.getName().startsWith("$$_hibernate_")) {
      return isOfHibernate(member.getDeclaringClass());
    }
    Class<?> real = owner;
    while (mayBeProxy(real)) {
      real = real.getSuperclass();
    }
    if (real == owner) {
      return false;
    } else if (member.getDeclaringClass() == Proxy.class) {
      return true;
    }
    boolean steering = false;
    boolean promised = false;
    for (Member declaration : view.declarations()) {
      Class<?> declaring = declaration.getDeclaringClass();
      if (declaring.isAssignableFrom(real)) {
        return false;
      }
      steering |= declaring.isInterface() && steers(declaring);
      promised |= declaring.isInterface() && !steers(declaring);
    }
    return (steering && !promised)
        || held == InvocationHandler.class
        || steers(held)
        || (member instanceof Field && isOfCglib(member.getDeclaringClass(), member.getName()));
  }

  /** Returns whether a class has the name or an interface of a generated proxy. */
  public static boolean mayBeProxy(Class<?> type) {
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

  /** A cglib proxy need implement no interface, but it always has a field for a callback. */
  private static boolean isOfCglib(Class<?> type, String field) {
    Field callback = ClassModel.of(type, true).fields().get("CGLIB$CALLBACK_0");
    return field.startsWith("CGLIB$") && callback != null && steers(callback.getType());
  }

  private static boolean isOfHibernate(Class<?> type) {
    for (Class<?> parent : Hierarchy.supertypes(type)) {
      if (parent.isInterface() && parent.getName().startsWith("org.hibernate.")) {
        return true;
      }
    }
    return false;
  }

  private static boolean steers(Class<?> type) {
    for (String prefix : STEERING) {
      if (type.getName().startsWith(prefix)) {
        return true;
      }
    }
    return type.getName().contains(".cglib.proxy."); // Libraries relocate their copies of cglib.
  }
}
