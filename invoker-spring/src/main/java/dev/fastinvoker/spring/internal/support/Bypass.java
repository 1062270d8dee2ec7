package dev.fastinvoker.spring.internal.support;

import dev.fastinvoker.Invoker;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.core.convert.support.GenericConversionService;

/**
 * Decides whether conversion would leave a value alone. Trying it on one value would not do: a
 * converter that trims text changes only some values. So the conversion service itself is asked.
 */
public final class Bypass {
  /**
   * Any other class, a proxy or a subclass, may convert in ways that its converters do not show.
   */
  private static final Set<String> PLAIN_SERVICES =
      Set.of(
          "org.springframework.core.convert.support.GenericConversionService",
          "org.springframework.core.convert.support.DefaultConversionService",
          "org.springframework.format.support.FormattingConversionService",
          "org.springframework.format.support.DefaultFormattingConversionService",
          "org.springframework.boot.convert.ApplicationConversionService",
          "org.springframework.boot.autoconfigure.web.format.WebConversionService");

  private static final @Nullable Invoker CONVERTER =
      Internals.method(
          GenericConversionService.class,
          "getConverter",
          TypeDescriptor.class,
          TypeDescriptor.class);

  /** The class in which the service wraps a converter factory, and the field that holds that. */
  private static final Class<?> ADAPTER = adapterClass();

  private static final @Nullable Invoker FACTORY =
      Internals.field(ADAPTER, "converterFactory", ConverterFactory.class);

  private Bypass() {}

  private static Class<?> adapterClass() {
    try {
      return Class.forName(
          GenericConversionService.class.getName() + "$ConverterFactoryAdapter",
          false,
          GenericConversionService.class.getClassLoader());
    } catch (ClassNotFoundException renamed) {
      return Void.class;
    }
  }

  public static boolean isPlain(ConversionService service) {
    return PLAIN_SERVICES.contains(service.getClass().getName());
  }

  /** Returns whether each value of the source's class reaches the target as it is. */
  public static boolean leavesAlone(
      ConversionService service, TypeDescriptor source, TypeDescriptor target) {
    if (!isPlain(service) || !target.getObjectType().isAssignableFrom(source.getObjectType())) {
      return false;
    }
    // Integer to int passes through a converter of Spring's that changes nothing.
    return ((GenericConversionService) service).canBypassConvert(source, target)
        || (target.isPrimitive()
            && goesThrough("NumberToNumberConverterFactory", service, source, target));
  }

  /** Returns whether text reaches an enum by Spring's own rule: trimmed, as a constant's name. */
  public static boolean readsConstantsByName(ConversionService service, TypeDescriptor target) {
    return isPlain(service)
        && goesThrough(
            "StringToEnumConverterFactory", service, TypeDescriptor.valueOf(String.class), target);
  }

  private static boolean goesThrough(
      String factory, ConversionService service, TypeDescriptor source, TypeDescriptor target) {
    Object converter = CONVERTER == null ? null : CONVERTER.invoke2(service, source, target);
    if (FACTORY == null || !ADAPTER.isInstance(converter)) {
      return false;
    }
    Class<?> used = Objects.requireNonNull(FACTORY.invoke0(converter)).getClass();
    return used.getPackageName().equals(GenericConversionService.class.getPackageName())
        && used.getName().endsWith(factory);
  }
}
