package dev.fastinvoker.subclass;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.model.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Executable;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Proxy;
import java.lang.reflect.TypeVariable;
import net.bytebuddy.jar.asm.AnnotationVisitor;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import net.bytebuddy.jar.asm.TypePath;
import net.bytebuddy.jar.asm.TypeReference;
import org.jspecify.annotations.Nullable;

/**
 * Repeats the annotations of a type and its members on the subclass. It never calls an annotation's
 * methods, which would fail for one in a closed package.
 */
final class Annotations {
  private Annotations() {}

  static void repeat(Class<?> type, ClassVisitor out) {
    for (Annotation annotation : type.getDeclaredAnnotations()) {
      // It would tell Kotlin's reflection of members that the subclass does not declare.
      if (!annotation.annotationType().getName().equals("kotlin.Metadata")) {
        write(annotation, out.visitAnnotation(descriptorOf(annotation), true));
      }
    }
  }

  /**
   * Repeats a member's annotations, those of its parameters and types, and its parameters' names.
   */
  static void repeat(Executable original, MethodVisitor out) {
    for (Parameter parameter : original.getParameters()) {
      if (parameter.isNamePresent()) {
        out.visitParameter(parameter.getName(), parameter.getModifiers());
      }
    }
    for (Annotation annotation : original.getDeclaredAnnotations()) {
      write(annotation, out.visitAnnotation(descriptorOf(annotation), true));
    }
    Annotation[][] ofParameters = original.getParameterAnnotations();
    int skipped = leadingParameters(original, ofParameters.length);
    for (int i = 0; i < ofParameters.length; i++) {
      for (Annotation annotation : ofParameters[i]) {
        write(
            annotation, out.visitParameterAnnotation(skipped + i, descriptorOf(annotation), true));
      }
    }
    try {
      if (original instanceof Method) {
        TypeReference result = TypeReference.newTypeReference(TypeReference.METHOD_RETURN);
        repeat(original.getAnnotatedReturnType(), result, "", out);
      }
      AnnotatedType[] types = original.getAnnotatedParameterTypes();
      for (int i = 0; i < types.length; i++) {
        repeat(types[i], TypeReference.newFormalParameterReference(i), "", out);
      }
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError broken) {
      // Nobody can read them on the original either.
    }
  }

  /**
   * Returns how many parameters the compiler has put before those of the source. That is the
   * enclosing instance of an inner class; the variables that a local class captures come last.
   *
   * @param listed how many parameters reflection has listed of something
   */
  static int leadingParameters(Executable member, int listed) {
    if (listed >= member.getParameterCount()) {
      return 0;
    }
    Class<?> type = member.getDeclaringClass();
    Method around = type.getEnclosingMethod();
    return member.getParameterTypes()[0] == type.getEnclosingClass()
            && (around == null || !Modifier.isStatic(around.getModifiers()))
        ? 1
        : 0;
  }

  /** Follows the type paths of JVMS 4.7.20.2. */
  private static void repeat(
      AnnotatedType type, TypeReference where, String outside, MethodVisitor out) {
    StringBuilder steps = new StringBuilder(outside);
    if (!(type.getType() instanceof TypeVariable<?>) && !(type instanceof AnnotatedWildcardType)) {
      for (Class<?> inner = Types.erase(type.getType());
          inner.isMemberClass() && !Modifier.isStatic(inner.getModifiers());
          inner = inner.getDeclaringClass()) {
        steps.append('.');
      }
    }
    String path = steps.toString();
    for (Annotation annotation : type.getDeclaredAnnotations()) {
      write(
          annotation,
          out.visitTypeAnnotation(
              where.getValue(), TypePath.fromString(path), descriptorOf(annotation), true));
    }
    if (type instanceof AnnotatedArrayType array) {
      repeat(array.getAnnotatedGenericComponentType(), where, path + "[", out);
    } else if (type instanceof AnnotatedWildcardType wildcard) {
      AnnotatedType[] lower = wildcard.getAnnotatedLowerBounds();
      repeat(
          lower.length > 0 ? lower[0] : wildcard.getAnnotatedUpperBounds()[0],
          where,
          path + "*",
          out);
    } else if (type instanceof AnnotatedParameterizedType applied) {
      AnnotatedType[] arguments = applied.getAnnotatedActualTypeArguments();
      for (int i = 0; i < arguments.length; i++) {
        repeat(arguments[i], where, path + i + ";", out);
      }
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
