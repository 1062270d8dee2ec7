package dev.fastinvoker.spring.internal.row;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import kotlin.jvm.internal.DefaultConstructorMarker;
import kotlin.reflect.KFunction;
import kotlin.reflect.KParameter;
import kotlin.reflect.jvm.KTypesJvm;
import kotlin.reflect.jvm.ReflectJvmMapping;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;

/**
 * Calls a Kotlin constructor as Spring does: a null for a parameter that has a default gives that
 * default. It is loaded only where kotlin-reflect is present.
 */
final class KotlinConstructor {
  private final Constructor<?> constructor;
  private final boolean[] optional;
  private final Invoker plain;

  /**
   * The constructor that the compiler adds. After the parameters it takes a bit for each of them,
   * which asks for the default, and a marker that is null.
   */
  private final Invoker defaulting;

  private KotlinConstructor(Constructor<?> constructor, boolean[] optional) {
    this.constructor = constructor;
    this.optional = optional;
    Class<?>[] types = Arrays.copyOf(constructor.getParameterTypes(), widthOf(optional.length));
    Arrays.fill(types, optional.length, types.length, int.class);
    types[types.length - 1] = DefaultConstructorMarker.class;
    try {
      this.defaulting = Invokers.of(constructor.getDeclaringClass().getDeclaredConstructor(types));
    } catch (NoSuchMethodException e) {
      throw new LinkException("Kotlin has made no constructor for its defaults", e);
    }
    this.plain = Invokers.of(constructor);
  }

  private static int widthOf(int parameters) {
    return parameters + (parameters + Integer.SIZE - 1) / Integer.SIZE + 1;
  }

  /**
   * Returns null if Spring calls the constructor just as it would a Java one.
   *
   * @throws LinkException if the JVM's parameters are not simply Kotlin's
   */
  static @Nullable KotlinConstructor of(Constructor<?> constructor) {
    KFunction<?> function = ReflectJvmMapping.getKotlinFunction(constructor);
    if (function == null) {
      return null;
    }
    List<KParameter> parameters = function.getParameters();
    boolean[] optional = new boolean[constructor.getParameterCount()];
    boolean simple =
        parameters.size() == optional.length
            && !KTypesJvm.getJvmErasure(function.getReturnType()).isValue();
    boolean hasDefaults = false;
    for (int i = 0; simple && i < optional.length; i++) {
      KParameter parameter = parameters.get(i);
      simple =
          parameter.getKind() == KParameter.Kind.VALUE
              && !parameter.isVararg()
              && !KTypesJvm.getJvmErasure(parameter.getType()).isValue();
      optional[i] = parameter.isOptional();
      hasDefaults |= optional[i];
    }
    if (!simple) {
      throw new LinkException(
          "its Kotlin constructor involves a value class, a vararg or an outer instance");
    }
    return hasDefaults ? new KotlinConstructor(constructor, optional) : null;
  }

  Object create(@Nullable Object[] values) {
    @Nullable Object[] args = values;
    for (int i = 0; i < values.length; i++) {
      if (values[i] == null && optional[i]) {
        if (args == values) {
          args = Arrays.copyOf(values, widthOf(values.length));
          Arrays.fill(args, values.length, args.length - 1, 0);
        }
        int mask = values.length + i / Integer.SIZE;
        args[mask] = (int) Objects.requireNonNull(args[mask]) | (1 << (i % Integer.SIZE));
      }
    }
    try {
      return Objects.requireNonNull(
          (args == values ? plain : defaulting).invokeWrapped(null, args));
    } catch (InvocationTargetException e) {
      throw new BeanInstantiationException(
          constructor, "Constructor threw exception", e.getTargetException());
    } catch (InvalidCallException unfit) {
      return BeanUtils.instantiateClass(constructor, values); // Nothing has run yet.
    }
  }
}
