package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.function.Functions;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** The generated code behind one setter or field. Each method returns a fluent setter's result. */
final class Setter implements Serializable {
  private static final long serialVersionUID = 1L;

  interface ObjBooleanConsumer {
    void accept(Object bean, boolean value);
  }

  interface FluentInt {
    @Nullable Object apply(Object bean, int value);
  }

  interface FluentLong {
    @Nullable Object apply(Object bean, long value);
  }

  interface FluentDouble {
    @Nullable Object apply(Object bean, double value);
  }

  interface FluentBoolean {
    @Nullable Object apply(Object bean, boolean value);
  }

  final AnnotatedMember member;
  final transient Invoker invoker;
  final transient Scalar scalar;

  private final transient boolean fluent;

  /** Of the interface that {@code scalar} and {@code fluent} call for; else the invoker. */
  private final transient Object function;

  Setter(AnnotatedMember member) {
    this.member = member;
    this.invoker = MemberAccess.invoker(member, true);
    if (invoker.parameterTypes().size() != 1) {
      throw new LinkException("it does not take one argument");
    }
    this.scalar =
        invoker.needsReceiver() ? Scalar.of(invoker.parameterTypes().get(0)) : Scalar.NONE;
    this.fluent = invoker.returnType() != void.class;
    Class<?> type =
        switch (scalar) {
          case INT -> fluent ? FluentInt.class : ObjIntConsumer.class;
          case LONG -> fluent ? FluentLong.class : ObjLongConsumer.class;
          case DOUBLE -> fluent ? FluentDouble.class : ObjDoubleConsumer.class;
          case BOOLEAN -> fluent ? FluentBoolean.class : ObjBooleanConsumer.class;
          case STRING, NONE -> null;
        };
    this.function = type == null ? invoker : Functions.of(type, invoker);
  }

  @SuppressWarnings("unchecked") // A class literal has no type arguments.
  @Nullable Object setInt(Object bean, int value) {
    if (fluent) {
      return ((FluentInt) function).apply(bean, value);
    }
    ((ObjIntConsumer<Object>) function).accept(bean, value);
    return null;
  }

  @SuppressWarnings("unchecked")
  @Nullable Object setLong(Object bean, long value) {
    if (fluent) {
      return ((FluentLong) function).apply(bean, value);
    }
    ((ObjLongConsumer<Object>) function).accept(bean, value);
    return null;
  }

  @SuppressWarnings("unchecked")
  @Nullable Object setDouble(Object bean, double value) {
    if (fluent) {
      return ((FluentDouble) function).apply(bean, value);
    }
    ((ObjDoubleConsumer<Object>) function).accept(bean, value);
    return null;
  }

  @Nullable Object setBoolean(Object bean, boolean value) {
    if (fluent) {
      return ((FluentBoolean) function).apply(bean, value);
    }
    ((ObjBooleanConsumer) function).accept(bean, value);
    return null;
  }

  /**
   * Returns what reflection would have thrown for a call that failed. Jackson tells a bad argument
   * from a setter's own exception by the wrapping, and repeats the JDK's words for the former.
   */
  Exception asReflectionWould(Throwable failure, Object bean, @Nullable Object value) {
    Class<?> type = invoker.parameterTypes().get(0);
    if (member.getDeclaringClass().isInstance(bean) && fits(type, value)) {
      return new InvocationTargetException(failure);
    }
    try {
      if (member.getMember() instanceof Method method) {
        method.invoke(bean, value);
      } else {
        ((Field) member.getMember()).set(bean, value);
      }
      return new InvocationTargetException(failure);
    } catch (ReflectiveOperationException | RuntimeException e) {
      return e;
    }
  }

  private static boolean fits(Class<?> type, @Nullable Object value) {
    try {
      Array.set(Array.newInstance(type, 1), 0, value);
      return true;
    } catch (IllegalArgumentException | NullPointerException e) {
      return false;
    }
  }

  /** Invokers are not serializable, so a deserialized mapper links again. */
  private Object readResolve() {
    return new Setter(member);
  }
}
