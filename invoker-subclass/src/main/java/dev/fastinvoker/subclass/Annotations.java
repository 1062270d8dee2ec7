package dev.fastinvoker.subclass;

import dev.fastinvoker.LinkException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.function.Function;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.method.ParameterDescription;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.implementation.attribute.AnnotationAppender;
import net.bytebuddy.implementation.attribute.AnnotationValueFilter;
import net.bytebuddy.implementation.attribute.MethodAttributeAppender;
import net.bytebuddy.implementation.attribute.TypeAttributeAppender;
import net.bytebuddy.jar.asm.AnnotationVisitor;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * Repeats the annotations of a type and its members on the subclass. Byte Buddy's own way calls an
 * annotation's methods, which fails for one in a package that is closed to Byte Buddy.
 */
final class Annotations
    implements TypeAttributeAppender, MethodAttributeAppender, MethodAttributeAppender.Factory {
  private final Class<?> type;
  private final Function<MethodDescription, Executable> originals;

  Annotations(Class<?> type, Function<MethodDescription, Executable> originals) {
    this.type = type;
    this.originals = originals;
  }

  @Override
  public MethodAttributeAppender make(TypeDescription subclass) {
    return this;
  }

  @Override
  public void apply(ClassVisitor out, TypeDescription subclass, AnnotationValueFilter filter) {
    for (Annotation annotation : type.getDeclaredAnnotations()) {
      // It would tell Kotlin's reflection of members that the subclass does not declare.
      if (!annotation.annotationType().getName().equals("kotlin.Metadata")) {
        write(annotation, out.visitAnnotation(descriptorOf(annotation), true));
      }
    }
  }

  @Override
  public void apply(MethodVisitor out, MethodDescription method, AnnotationValueFilter filter) {
    Executable original = originals.apply(method);
    for (Annotation annotation : original.getDeclaredAnnotations()) {
      write(annotation, out.visitAnnotation(descriptorOf(annotation), true));
    }
    Annotation[][] ofParameters = original.getParameterAnnotations();
    int skipped = original.getParameterCount() - ofParameters.length;
    for (int i = 0; i < ofParameters.length; i++) {
      for (Annotation annotation : ofParameters[i]) {
        write(
            annotation, out.visitParameterAnnotation(skipped + i, descriptorOf(annotation), true));
      }
    }
    // Those on types, such as @Nullable, are exported if anybody is to use them.
    AnnotationAppender onTypes =
        new AnnotationAppender.Default(new AnnotationAppender.Target.OnMethod(out));
    onTypes =
        method
            .getReturnType()
            .accept(AnnotationAppender.ForTypeAnnotations.ofMethodReturnType(onTypes, filter));
    for (ParameterDescription parameter : method.getParameters()) {
      onTypes =
          parameter
              .getType()
              .accept(
                  AnnotationAppender.ForTypeAnnotations.ofMethodParameterType(
                      onTypes, filter, parameter.getIndex()));
    }
  }

  private static String descriptorOf(Annotation annotation) {
    return annotation.annotationType().descriptorString();
  }

  private static void write(Annotation annotation, AnnotationVisitor out) {
    for (Method element : annotation.annotationType().getDeclaredMethods()) {
      if (Modifier.isAbstract(element.getModifiers())) {
        write(element.getName(), valueOf(annotation, element), out);
      }
    }
    out.visitEnd();
  }

  private static Object valueOf(Annotation annotation, Method element) {
    try {
      return Proxy.getInvocationHandler(annotation).invoke(annotation, element, null);
    } catch (Throwable e) {
      throw new LinkException(
          "Cannot repeat @" + annotation.annotationType().getName() + " on a subclass: " + e, e);
    }
  }

  private static void write(@Nullable String name, Object value, AnnotationVisitor out) {
    if (value instanceof Object[] values) {
      AnnotationVisitor array = out.visitArray(name);
      for (Object one : values) {
        write(null, one, array);
      }
      array.visitEnd();
    } else if (value instanceof Annotation nested) {
      write(nested, out.visitAnnotation(name, descriptorOf(nested)));
    } else if (value instanceof Enum<?> constant) {
      out.visitEnum(name, constant.getDeclaringClass().descriptorString(), constant.name());
    } else {
      out.visit(name, value instanceof Class<?> named ? Type.getType(named) : value);
    }
  }
}
