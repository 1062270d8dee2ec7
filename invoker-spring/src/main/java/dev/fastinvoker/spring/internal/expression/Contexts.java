package dev.fastinvoker.spring.internal.expression;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.spring.internal.support.Internals;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.TypeConverter;
import org.springframework.expression.TypeLocator;
import org.springframework.expression.spel.support.SimpleEvaluationContext;
import org.springframework.expression.spel.support.StandardEvaluationContext;
import org.springframework.expression.spel.support.StandardTypeConverter;
import org.springframework.expression.spel.support.StandardTypeLocator;

/**
 * Tells a restricted evaluation context from a standard one, also behind one that forwards to it.
 */
public final class Contexts {
  /** All of Spring's restricted contexts share this, and one that forwards passes it on. */
  private static final TypeLocator OF_SIMPLE =
      SimpleEvaluationContext.forReadOnlyDataBinding().build().getTypeLocator();

  private static final Class<?> FIXED_LIST = Arrays.asList().getClass();

  /** StandardTypeConverter has no getter for its service. */
  private static final @Nullable Invoker SERVICE =
      Internals.field(StandardTypeConverter.class, "conversionService", Supplier.class);

  private Contexts() {}

  /**
   * A context of another class may replace the type locator too. It is then taken for restricted if
   * it allows no constructors, and has the accessor list of a restricted one or no standard
   * locator.
   */
  public static boolean isRestricted(EvaluationContext context) {
    if (context instanceof StandardEvaluationContext
        || context instanceof SimpleEvaluationContext) {
      return context instanceof SimpleEvaluationContext;
    }
    TypeLocator locator = context.getTypeLocator();
    return locator == OF_SIMPLE
        || (context.getConstructorResolvers().isEmpty()
            && (context.getPropertyAccessors().getClass() == FIXED_LIST
                || !(locator instanceof StandardTypeLocator)));
  }

  /**
   * Refuses, at its first use, what the builder of a restricted context refuses for Spring's own.
   */
  public static void refuseIfRestricted(EvaluationContext context, String plain, String instead) {
    if (isRestricted(context)) {
      throw new IllegalArgumentException(
          "SimpleEvaluationContext is not designed for use with a plain "
              + plain
              + ", and this one came from a standard context; use "
              + instead);
    }
  }

  /** Returns the service behind Spring's own converter, or null for any other converter. */
  static @Nullable ConversionService conversionService(EvaluationContext context) {
    TypeConverter converter = context.getTypeConverter();
    return SERVICE != null
            && converter.getClass() == StandardTypeConverter.class
            && SERVICE.invoke0(converter) instanceof Supplier<?> supplier
        ? (ConversionService) supplier.get()
        : null;
  }
}
