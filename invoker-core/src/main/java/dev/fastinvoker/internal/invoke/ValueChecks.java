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

    final int index;
    final transient @Nullable Class<?> given;

    Unfit(int index, Class<?> wanted, @Nullable Object value) {
      super("The value at index " + index + " " + Names.mismatch(wanted, value));
      this.index = index;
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
      throw misfit(index, value == null ? null : value.getClass());
    }
    return value;
  }

  private InvalidCallException misfit(int index, @Nullable Class<?> given) {
    return new InvalidCallException(
        Names.simple(owner)
            + "."
            + names.get(index)
            + " "
            + Names.typeMismatch(types.get(index), given));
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

  /** Returns a failure unchanged, unless it is about a value and lacks the property's name. */
  public static Throwable named(Object failure, Object checks) {
    ValueChecks self = (ValueChecks) checks;
    return failure instanceof Unfit unfit && unfit.index < self.names.size()
        ? self.misfit(unfit.index, unfit.given)
        : (Throwable) failure;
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
