package dev.fastinvoker.internal.support;

import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Boxing and widening (JLS 5.1.2, 5.1.7). Generated code calls the {@code to} methods. */
public final class Primitives {
  private static final Class<?>[] TYPES = {
    byte.class,
    short.class,
    int.class,
    long.class,
    float.class,
    double.class,
    char.class,
    boolean.class,
    void.class
  };
  private static final Class<?>[] BOXES = {
    Byte.class,
    Short.class,
    Integer.class,
    Long.class,
    Float.class,
    Double.class,
    Character.class,
    Boolean.class,
    Void.class
  };
  private static final int INT = 2;
  private static final int DOUBLE = 5;
  private static final int CHAR = 6;

  private Primitives() {}

  /** Returns the box of a primitive type, and any other type unchanged. */
  public static Class<?> box(Class<?> type) {
    return type.isPrimitive() ? BOXES[indexOf(TYPES, type)] : type;
  }

  /** Returns the primitive type of a box, and any other type unchanged. */
  public static Class<?> unbox(Class<?> type) {
    int index = indexOf(BOXES, type);
    return index < 0 ? type : TYPES[index];
  }

  /** Subtyping as JLS 4.10 has it, where {@code int} is a subtype of {@code long}. */
  public static boolean isSubtype(Class<?> from, Class<?> to) {
    if (from == to || !from.isPrimitive() || !to.isPrimitive()) {
      return to.isAssignableFrom(from);
    }
    int source = indexOf(TYPES, from);
    int goal = indexOf(TYPES, to);
    return goal <= DOUBLE && (source == CHAR ? goal >= INT : source < goal);
  }

  /** Returns whether reflection takes this value for a parameter of this type. */
  public static boolean fits(Class<?> type, @Nullable Object value) {
    if (value == null) {
      return !type.isPrimitive();
    }
    if (!type.isPrimitive()) {
      return type.isInstance(value);
    }
    return (type == int.class && value instanceof Integer)
        || isSubtype(unbox(value.getClass()), type);
  }

  /** Returns whether some value of one type can reach the other by boxing, widening or a cast. */
  public static boolean mayFit(Class<?> from, Class<?> to) {
    if (to == void.class || from == void.class) {
      return to == void.class;
    } else if (to.isPrimitive()) {
      return isSubtype(unbox(from), to) || from.isAssignableFrom(box(to));
    } else if (from.isPrimitive()) {
      return to.isAssignableFrom(box(from));
    } else if (from.isArray() && to.isArray()) {
      Class<?> a = from.getComponentType();
      Class<?> b = to.getComponentType();
      return (a.isPrimitive() || b.isPrimitive()) ? a == b : mayFit(a, b);
    }
    return to.isAssignableFrom(from)
        || from.isAssignableFrom(to)
        || (from.isInterface() && !Modifier.isFinal(to.getModifiers()))
        || (to.isInterface() && !Modifier.isFinal(from.getModifiers()));
  }

  /** JLS 5.3: whether every value but null gets there by subtyping, boxing and widening. */
  public static boolean isLoose(Class<?> from, Class<?> to) {
    return isSubtype(from, to) || isSubtype(to.isPrimitive() ? unbox(from) : box(from), to);
  }

  /** Returns the default value of a field of this type. */
  public static @Nullable Object zero(Class<?> type) {
    return Array.get(Array.newInstance(type, 1), 0);
  }

  /** Like {@link Array#set} for a value that fits, but without a native call for usual arrays. */
  @SuppressWarnings("NullAway") // The caller's array may hold nulls.
  public static void store(Object array, int index, @Nullable Object value) {
    if (array instanceof Object[] objects) {
      objects[index] = value;
    } else if (array instanceof int[] ints) {
      ints[index] = toInt(Objects.requireNonNull(value));
    } else if (array instanceof long[] longs) {
      longs[index] = toLong(Objects.requireNonNull(value));
    } else if (array instanceof double[] doubles) {
      doubles[index] = toDouble(Objects.requireNonNull(value));
    } else {
      Array.set(array, index, value);
    }
  }

  /** Returns a type's name as it ends a method's name: "Int" in {@code toInt}. */
  public static String suffix(Class<?> type) {
    return Character.toUpperCase(type.getName().charAt(0)) + type.getName().substring(1);
  }

  /** Returns a value that {@link #fits} in the box of exactly that type. */
  public static @Nullable Object widen(Class<?> type, @Nullable Object value) {
    if (value == null || !type.isPrimitive() || box(type) == value.getClass()) {
      return value;
    }
    Object cell = Array.newInstance(type, 1);
    Array.set(cell, 0, value);
    return Array.get(cell, 0);
  }

  public static boolean toBoolean(Object value) {
    return (Boolean) value;
  }

  public static char toChar(Object value) {
    return (Character) value;
  }

  public static byte toByte(Object value) {
    return (Byte) value;
  }

  public static short toShort(Object value) {
    return value instanceof Short exact ? exact : (short) narrower(value, short.class);
  }

  public static int toInt(Object value) {
    return value instanceof Integer exact ? exact : (int) narrower(value, int.class);
  }

  public static long toLong(Object value) {
    return value instanceof Long exact ? exact : narrower(value, long.class);
  }

  public static float toFloat(Object value) {
    return value instanceof Float exact ? exact : (float) narrower(value, float.class);
  }

  public static double toDouble(Object value) {
    return value instanceof Double exact ? exact : narrowerThanDouble(value);
  }

  private static double narrowerThanDouble(Object value) {
    return value instanceof Float single ? (double) single : (double) narrower(value, double.class);
  }

  /** Unboxes an integral value that is not in the box of {@code type}, but widens to it. */
  private static long narrower(Object value, Class<?> type) {
    if (value instanceof Byte number) {
      return number;
    }
    if (type != short.class) {
      if (value instanceof Integer number) {
        return number;
      } else if (value instanceof Short number) {
        return number;
      } else if (value instanceof Character character) {
        return character;
      } else if (type != int.class && value instanceof Long number) {
        return number;
      }
    }
    throw new ClassCastException("Cannot cast " + value.getClass().getName() + " to " + type);
  }

  private static int indexOf(Class<?>[] types, Class<?> type) {
    for (int i = 0; i < types.length; i++) {
      if (types[i] == type) {
        return i;
      }
    }
    return -1;
  }
}
