package dev.fastinvoker.internal.model;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;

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

  /** Returns a wildcard's upper bound, a variable's erasure, and any other type unchanged. */
  public static Type upperBound(Type type) {
    if (type instanceof WildcardType wildcard) {
      return upperBound(wildcard.getUpperBounds()[0]);
    }
    return type instanceof TypeVariable<?> ? erase(type) : type;
  }

  /** Returns whether a type is a variable, of which only the bounds are known. */
  public static boolean isVariable(Type type) {
    return type instanceof TypeVariable<?>;
  }
}
