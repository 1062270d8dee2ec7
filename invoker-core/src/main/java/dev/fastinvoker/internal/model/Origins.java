package dev.fastinvoker.internal.model;

import dev.fastinvoker.internal.support.Names;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the compilers of other languages have done to a class. None of their libraries is needed.
 */
public final class Origins {
  private Origins() {}

  /** Returns whether the Kotlin compiler wrote a class. */
  public static boolean isKotlin(Class<?> type) {
    for (Annotation annotation : type.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
        return true;
      }
    }
    return false;
  }

  /** Returns the command that would have kept the parameter names of a class. */
  public static String namesCommand(Class<?> type) {
    for (Class<?> parent : Hierarchy.supertypes(type)) {
      if (parent.getName().equals("groovy.lang.GroovyObject")) {
        return "groovyc --parameters";
      }
    }
    return isKotlin(type) ? "kotlinc -java-parameters" : "javac -parameters";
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
