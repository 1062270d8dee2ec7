package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import java.io.Serializable;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** One setter or field, for where Jackson's own loop reads a bean. */
final class Setter implements Serializable {
  private static final long serialVersionUID = 1L;

  final AnnotatedMember member;

  /** The member's own parameter or field type. */
  final Class<?> type;

  private final Class<?> box;
  private final Class<?> owner;

  /** Generated at first use, since most beans are filled by their accessor alone. */
  private transient @Nullable Invoker invoker;

  private transient boolean refused;

  Setter(AnnotatedMember member) {
    this.member = member;
    if (member instanceof AnnotatedMethod method && method.getParameterCount() != 1) {
      throw new LinkException("it does not take one argument");
    }
    this.type =
        member instanceof AnnotatedMethod method
            ? method.getRawParameterType(0)
            : member.getRawType();
    this.box = MethodType.methodType(type).wrap().returnType();
    this.owner = member.getMember().getDeclaringClass();
  }

  /** Returns a fluent setter's result, and fails as reflection does. */
  @Nullable Object set(Object bean, @Nullable Object value) throws ReflectiveOperationException {
    Invoker linked = invoker != null || refused ? invoker : link();
    if (linked != null
        && owner.isInstance(bean)
        && (value == null ? !type.isPrimitive() : box.isInstance(value))) {
      try {
        return linked.invoke1(bean, value);
      } catch (Throwable failure) {
        throw new InvocationTargetException(failure);
      }
    }
    // Reflection widens the value, or refuses it in the words that Jackson repeats.
    if (member.getMember() instanceof Method method) {
      return method.invoke(bean, value);
    }
    ((Field) member.getMember()).set(bean, value);
    return null;
  }

  private @Nullable Invoker link() {
    try {
      invoker = MemberAccess.invoker(member, true);
    } catch (LinkException | SecurityException e) {
      refused = true;
    }
    return invoker;
  }
}
