package dev.fastinvoker.spring;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.expression.TypeConverter;
import org.springframework.expression.spel.support.StandardTypeConverter;

/**
 * Decides whether conversion would leave arguments alone. Trying it on one value would not do: a
 * converter that trims text changes only some values. So the conversion service itself is asked.
 */
final class Bypass {
  /** StandardTypeConverter has no getter for its service. Null if the field is out of reach. */
  private static final @Nullable Invoker SERVICE_SUPPLIER = serviceSupplier();

  private Bypass() {}

  private static @Nullable Invoker serviceSupplier() {
    try {
      Field field = StandardTypeConverter.class.getDeclaredField("conversionService");
      return field.getType() == Supplier.class ? Invokers.getter(field) : null;
    } catch (NoSuchFieldException | LinkException e) {
      return null;
    }
  }

  /** Returns the service behind Spring's own converter, or null for any other converter. */
  static @Nullable ConversionService serviceOf(TypeConverter converter) {
    return SERVICE_SUPPLIER != null
            && converter.getClass() == StandardTypeConverter.class
            && SERVICE_SUPPLIER.invoke0(converter) instanceof Supplier<?> supplier
        ? (ConversionService) supplier.get()
        : null;
  }

  static boolean leavesAlone(
      ConversionService service, @Nullable Class<?>[] argumentClasses, Method method) {
    // A user's subclass may convert in ways that the registered converters do not show.
    if (!(service instanceof GenericConversionService generic)
        || !service.getClass().getName().startsWith("org.springframework.")) {
      return false;
    }
    for (int i = 0; i < argumentClasses.length; i++) {
      TypeDescriptor parameter = new TypeDescriptor(new MethodParameter(method, i));
      Class<?> given = argumentClasses[i];
      if (given == null) {
        if (parameter.isPrimitive() || parameter.getType() == Optional.class) {
          return false;
        }
      } else if (!parameter.getObjectType().isAssignableFrom(given)
          || !generic.canBypassConvert(TypeDescriptor.valueOf(given), boxed(parameter))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Integer to int passes through a converter that changes nothing; Integer to Integer does not.
   */
  private static TypeDescriptor boxed(TypeDescriptor parameter) {
    return parameter.isPrimitive() && parameter.getAnnotations().length == 0
        ? TypeDescriptor.valueOf(parameter.getObjectType())
        : parameter;
  }
}
