package dev.fastinvoker.internal.model;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;

/** Erasure and the parts of generic types. */
public final class Types {

  private Types() {}

  /** JLS 4.6; a wildcard erases to its upper bound. */
  public static Class<?> erase(Type type) {
    if (type instanceof Class<?> plain) {
      return plain;
    } else if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    } else if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType()).arrayType();
    }
    return erase(bounds(type)[0]);
  }

  static Type[] bounds(Type type) {
    return type instanceof WildcardType wildcard
        ? wildcard.getUpperBounds()
        : ((TypeVariable<?>) type).getBounds();
  }

  /** Returns the type of an array's elements. */
  public static Type element(Type array) {
    if (array instanceof WildcardType wildcard) {
      return element(wildcard.getUpperBounds()[0]);
    }
    return array instanceof GenericArrayType generic
        ? generic.getGenericComponentType()
        : erase(array).getComponentType();
  }

  /**
   * Returns a wildcard's or a variable's bound, and any other type unchanged. A variable whose
   * bound leads back to a variable, as in {@code T extends List<T>}, gives its erasure.
   */
  public static Type upperBound(Type type) {
    if (type instanceof WildcardType) {
      return upperBound(bounds(type)[0]);
    }
    if (!isVariable(type)) {
      return type;
    }
    try {
      return recurs(type, new ArrayList<>()) ? erase(type) : upperBound(bounds(type)[0]);
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError e) {
      return Object.class; // The JVM ignores a broken generic signature too.
    }
  }

  private static boolean recurs(Type type, List<Type> path) {
    if (type instanceof Class<?> || path.contains(type)) {
      return !(type instanceof Class<?>);
    }
    Type[] parts =
        type instanceof ParameterizedType generic
            ? generic.getActualTypeArguments()
            : type instanceof GenericArrayType
                ? new Type[] {element(type)}
                : new Type[] {bounds(type)[0]};
    path.add(type);
    for (Type part : parts) {
      if (recurs(part, path)) {
        return true;
      }
    }
    path.remove(path.size() - 1);
    return false;
  }

  /** Returns whether a type is a variable, of which only the bounds are known. */
  public static boolean isVariable(Type type) {
    return type instanceof TypeVariable<?>;
  }
}
