package dev.fastinvoker.internal.model;

import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;

/** Whether a value of one generic type may be assigned to another. */
public final class Assignability {
  /** Subtyping with wildcards is undecidable; what goes deeper than this does not fit. */
  private static final int DEEPEST = 32;

  private Assignability() {}

  /**
   * JLS 5.2, without unchecked conversion. A variable in {@code to} that nothing was supplied for
   * takes whatever is within its bound.
   */
  public static boolean holds(Type from, Type to) {
    Class<?> source = Types.erase(from);
    Class<?> goal = Types.erase(to);
    if (!source.isPrimitive() && !goal.isPrimitive()) {
      return isSubtype(from, to, 0);
    }
    return Primitives.isLoose(source, goal)
        && (goal.isPrimitive() || isSubtype(Primitives.box(source), to, 0));
  }

  private static boolean isSubtype(Type from, Type to, int depth) {
    if (from.equals(to) || depth > DEEPEST) {
      return depth <= DEEPEST;
    } else if (from instanceof TypeVariable<?> || from instanceof WildcardType) {
      for (Type bound : Types.bounds(from)) {
        if (isSubtype(bound, to, depth + 1)) {
          return true;
        }
      }
      return false;
    } else if (!Types.erase(to).isAssignableFrom(Types.erase(from))) {
      return false;
    } else if (to instanceof GenericArrayType) {
      return isSubtype(Types.element(from), Types.element(to), depth + 1);
    }
    for (Type part = to; part instanceof ParameterizedType generic; part = generic.getOwnerType()) {
      Type[] variables = Types.erase(generic).getTypeParameters();
      TypeArguments given = TypeArguments.of(from, Types.erase(to));
      for (int i = 0; i < variables.length; i++) {
        if (!contains(
            generic.getActualTypeArguments()[i], given.resolve(variables[i]), depth + 1)) {
          return false;
        }
      }
    }
    return true;
  }

  /** JLS 4.5.1. */
  private static boolean contains(Type wanted, Type given, int depth) {
    if (!(wanted instanceof WildcardType wildcard)) {
      return wanted.equals(given)
          || (Types.isVariable(wanted) && isSubtype(given, Types.erase(wanted), depth));
    }
    Type[] floor =
        given instanceof WildcardType other ? other.getLowerBounds() : new Type[] {given};
    for (Type lower : wildcard.getLowerBounds()) {
      if (floor.length == 0 || Types.isVariable(floor[0]) || !isSubtype(lower, floor[0], depth)) {
        return floor.length > 0 && lower.equals(floor[0]);
      }
    }
    return isSubtype(given, wildcard.getUpperBounds()[0], depth);
  }
}
