package dev.fastinvoker.internal.model;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a type supplies for the type variables of one of its supertypes and of the classes that
 * enclose that. Each step up the hierarchy substitutes once, so a class that passes a variable back
 * to the supertype that declares it makes no loop.
 */
public final class TypeArguments {
  static final TypeArguments NONE = new TypeArguments(Map.of());

  private final Map<Type, Type> supplied;

  private TypeArguments(Map<Type, Type> supplied) {
    this.supplied = supplied;
  }

  /** Returns what {@code type} supplies to {@code supertype}; nothing if a signature is broken. */
  public static TypeArguments of(Type type, Class<?> supertype) {
    try {
      TypeArguments arguments = NONE.passedTo(type);
      for (Class<?> here = Types.erase(type); here != supertype; ) {
        Type parent = towards(here, supertype);
        if (parent == null) {
          return NONE;
        }
        arguments = arguments.passedTo(parent);
        here = Types.erase(parent);
      }
      return arguments;
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError e) {
      return NONE; // The JVM ignores a broken generic signature too.
    }
  }

  /** JLS 4.8: the supertypes of a raw type are erased, whatever arguments it gives them. */
  static boolean isAboveRaw(Class<?> viewer, Class<?> above) {
    try {
      Type parent = viewer == above ? null : towards(viewer, above);
      Class<?> next = parent == null ? above : Types.erase(parent);
      return next != above
          && ((parent == next && next.getTypeParameters().length > 0) || isAboveRaw(next, above));
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError e) {
      return false;
    }
  }

  private static @Nullable Type towards(Class<?> here, Class<?> supertype) {
    if (here.getSuperclass() != null && supertype.isAssignableFrom(here.getSuperclass())) {
      return here.getGenericSuperclass();
    }
    for (Type parent : here.getGenericInterfaces()) {
      if (supertype.isAssignableFrom(Types.erase(parent))) {
        return parent;
      }
    }
    return null;
  }

  private TypeArguments passedTo(Type parent) {
    Map<Type, Type> next = new HashMap<>();
    for (Type part = parent;
        part instanceof ParameterizedType generic;
        part = generic.getOwnerType()) {
      Type[] variables = Types.erase(generic).getTypeParameters();
      Type[] arguments = generic.getActualTypeArguments();
      for (int i = 0; i < variables.length; i++) {
        next.put(variables[i], resolve(arguments[i]));
      }
    }
    // A local class has no owner type, but sees the variables of the class around it all the same.
    Class<?> raw = Types.erase(parent);
    if (!supplied.isEmpty() && raw.isLocalClass()) {
      for (Map.Entry<Type, Type> outer : supplied.entrySet()) {
        next.putIfAbsent(outer.getKey(), outer.getValue());
      }
    }
    return next.isEmpty() ? NONE : new TypeArguments(next);
  }

  /** Returns the argument for one of a supertype's own variables, as in {@code List<String>}. */
  public static Type argument(Type type, Class<?> supertype, int index) {
    return of(type, supertype).resolve(supertype.getTypeParameters()[index]);
  }

  /** Substitutes at any depth. A variable that nothing is supplied for stays. */
  public Type resolve(Type type) {
    if (supplied.isEmpty() || type instanceof Class<?>) {
      return type;
    } else if (type instanceof ParameterizedType generic) {
      Type owner = generic.getOwnerType();
      return new Substituted.Parameterized(
          Types.erase(generic),
          owner == null ? null : resolve(owner),
          resolve(generic.getActualTypeArguments()));
    } else if (type instanceof GenericArrayType array) {
      Type element = resolve(array.getGenericComponentType());
      return element instanceof Class<?> plain
          ? plain.arrayType()
          : new Substituted.ArrayOf(element);
    } else if (type instanceof WildcardType wildcard) {
      return new Substituted.Wildcard(
          resolve(wildcard.getUpperBounds()), resolve(wildcard.getLowerBounds()));
    }
    return supplied.getOrDefault(type, type);
  }

  private List<Type> resolve(Type[] types) {
    List<Type> resolved = new ArrayList<>();
    for (Type type : types) {
      resolved.add(resolve(type));
    }
    return resolved;
  }

  /** Erases after substituting, also in the bound of a method's own variable. */
  Class<?> erase(Type type) {
    if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType()).arrayType();
    } else if (type instanceof TypeVariable<?> variable) {
      Type argument = supplied.get(variable);
      return argument != null ? Types.erase(argument) : erase(variable.getBounds()[0]);
    }
    return Types.erase(type);
  }
}
