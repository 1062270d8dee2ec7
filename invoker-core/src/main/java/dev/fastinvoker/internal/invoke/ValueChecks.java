package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The checks of a call that takes all properties of an object. Generated code calls the statics.
 */
public final class ValueChecks {
  /** A value does not fit. Whoever knows the property's name catches this and says so. */
  private static final class Unfit extends InvalidCallException {
    private static final long serialVersionUID = 1L;

    final transient Class<?> wanted;
    final transient @Nullable Class<?> given;

    Unfit(int index, Class<?> wanted, @Nullable Object value) {
      super("The value at index " + index + " " + Names.mismatch(wanted, value), null, index, null);
      this.wanted = wanted;
      this.given = value == null ? null : value.getClass();
    }
  }

  private final Class<?> owner;
  private final List<String> names;
  private final List<Class<?>> types;

  /** Takes the name of each property, and the type that it takes. */
  public ValueChecks(Class<?> owner, List<String> names, List<Class<?>> types) {
    this.owner = owner;
    this.names = names;
    this.types = types;
  }

  /** Throws unless an object is of the class whose properties are about to be used. */
  public static void bean(@Nullable Object bean, Class<?> type) {
    if (!type.isInstance(bean)) {
      throw wrongBean(bean, type);
    }
  }

  private static RuntimeException wrongBean(@Nullable Object bean, Class<?> type) {
    String message = "The object " + Names.mismatch(type, bean);
    return bean == null ? new NullPointerException(message) : new InvalidCallException(message);
  }

  /** Returns a value that is null or of a class. */
  public static @Nullable Object instance(@Nullable Object value, Class<?> type, int index) {
    if (value != null && !type.isInstance(value)) {
      throw new Unfit(index, type, value);
    }
    return value;
  }

  /** Returns a value that is not null. */
  public static Object present(@Nullable Object value, int index) {
    if (value == null) {
      throw new Unfit(index, Object.class, null);
    }
    return value;
  }

  /** Returns a value that unboxes and widens to a primitive type. */
  public static Object primitive(@Nullable Object value, Class<?> type, int index) {
    if (value == null || !Primitives.fits(type, value)) {
      throw new Unfit(index, type, value);
    }
    return value;
  }

  /** Like {@link #primitive}, for a value that is skipped if it is null. */
  public static @Nullable Object primitiveOrNull(@Nullable Object value, Class<?> type, int index) {
    return value == null ? null : primitive(value, type, index);
  }

  /** Returns a value that fits any type. */
  public static @Nullable Object fitting(@Nullable Object value, Class<?> type, int index) {
    return type.isPrimitive() ? primitive(value, type, index) : instance(value, type, index);
  }

  /** Throws unless there is a value that fits for each property. */
  public void checkAll(@Nullable Object @Nullable [] values) {
    int count = values == null ? 0 : values.length;
    if (count != names.size()) {
      throw new InvalidCallException(
          Names.simple(owner)
              + " "
              + Names.wrongCount(names.size(), "value", count)
              + (count < names.size()
                  ? ": there is none for " + names.get(count)
                  : ": its properties are " + names));
    }
    for (int i = 0; values != null && i < count; i++) {
      check(i, values[i]);
    }
  }

  /** Returns a value that fits a property. */
  public @Nullable Object check(int index, @Nullable Object value) {
    if (!Primitives.fits(types.get(index), value)) {
      throw misfit(index, types.get(index), value == null ? null : value.getClass());
    }
    return value;
  }

  private InvalidCallException misfit(int index, Class<?> wanted, @Nullable Class<?> given) {
    return new InvalidCallException(
        Names.simple(owner) + "." + names.get(index) + " " + Names.typeMismatch(wanted, given),
        null,
        index,
        names.get(index));
  }

  /** Throws unless an index that belongs to no property is a source's way to say it has ended. */
  public static void end(Object checks, int index) {
    if (index >= 0) {
      throw ((ValueChecks) checks).unknown(index);
    }
  }

  private InvalidCallException unknown(int index) {
    return new InvalidCallException(
        Names.simple(owner)
            + " has no property at index "
            + index
            + ": its properties are "
            + names);
  }

  /** Returns what to throw when generated code could not unpack an array. */
  public static Throwable reject(
      Object cause, Object checks, @Nullable Object @Nullable [] values) {
    if (cause instanceof Error error) {
      return error;
    }
    ((ValueChecks) checks).checkAll(values);
    return new InvalidCallException("Another thread changed the values during the call");
  }

  /** Like {@link #namedAt}, for a value that generated code has checked under its own index. */
  public static Throwable named(Object failure, Object checks) {
    return failure instanceof Unfit unfit
        ? namedAt(failure, checks, unfit.index())
        : (Throwable) failure;
  }

  /**
   * Returns a failure unchanged, unless it is about a value and lacks the property's name.
   *
   * @param index the property that was asked for; a source may have passed on another
   */
  public static Throwable namedAt(Object failure, Object checks, int index) {
    ValueChecks self = (ValueChecks) checks;
    if (!(failure instanceof Unfit unfit) || index < 0 || index >= self.names.size()) {
      return (Throwable) failure;
    }
    return self.misfit(
        index, unfit.wanted == Object.class ? self.types.get(index) : unfit.wanted, unfit.given);
  }

  /** Returns what a user's function makes of a failure at one property. */
  public static Throwable reported(
      Object failure,
      Object checks,
      int index,
      BiFunction<String, Exception, ? extends RuntimeException> report) {
    Exception cause =
        failure instanceof Unfit
            ? (Exception) named(failure, checks)
            : new InvocationTargetException((Throwable) failure);
    return report.apply(((ValueChecks) checks).names.get(index), cause);
  }
}
