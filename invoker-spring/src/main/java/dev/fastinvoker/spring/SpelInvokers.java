package dev.fastinvoker.spring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.MethodResolver;
import org.springframework.expression.PropertyAccessor;
import org.springframework.expression.spel.support.DataBindingMethodResolver;
import org.springframework.expression.spel.support.DataBindingPropertyAccessor;
import org.springframework.expression.spel.support.ReflectiveMethodResolver;
import org.springframework.expression.spel.support.ReflectivePropertyAccessor;
import org.springframework.expression.spel.support.StandardEvaluationContext;

/**
 * Makes interpreted Spring expressions call methods and read properties through generated code.
 *
 * <pre>{@code
 * StandardEvaluationContext context = SpelInvokers.install(new StandardEvaluationContext());
 * }</pre>
 */
public final class SpelInvokers {
  private SpelInvokers() {}

  /**
   * Replaces Spring's own reflective and data-binding resolvers and accessors in a context, each in
   * its place. They still decide what an expression may reach, so filters and restrictions hold.
   * Custom ones are left alone, and a second call changes nothing.
   *
   * @return the context
   * @throws IllegalArgumentException if the context's lists cannot be changed, as after {@code
   *     withInstanceMethods()}; use {@code withMethodResolvers(new InvokerMethodResolver())} there
   */
  public static <C extends EvaluationContext> C install(C context) {
    List<MethodResolver> resolvers = replaced(context.getMethodResolvers(), SpelInvokers::resolver);
    List<PropertyAccessor> accessors =
        replaced(context.getPropertyAccessors(), SpelInvokers::accessor);
    if (context instanceof StandardEvaluationContext standard) {
      standard.setMethodResolvers(resolvers);
      standard.setPropertyAccessors(accessors);
      return context;
    }
    try {
      Collections.copy(context.getMethodResolvers(), resolvers);
      Collections.copy(context.getPropertyAccessors(), accessors);
    } catch (UnsupportedOperationException | ArrayStoreException e) {
      throw new IllegalArgumentException(
          "This "
              + context.getClass().getSimpleName()
              + " has a fixed list of resolvers or accessors; build it"
              + " withMethodResolvers(new InvokerMethodResolver()) in place of withInstanceMethods(), or with an InvokerPropertyAccessor",
          e);
    }
    return context;
  }

  private static <T> List<T> replaced(List<T> list, UnaryOperator<T> replacement) {
    List<T> copy = new ArrayList<>(list);
    copy.replaceAll(replacement);
    return copy;
  }

  private static MethodResolver resolver(MethodResolver stock) {
    return stock.getClass() == ReflectiveMethodResolver.class
            || stock instanceof DataBindingMethodResolver
        ? new InvokerMethodResolver((ReflectiveMethodResolver) stock)
        : stock;
  }

  private static PropertyAccessor accessor(PropertyAccessor stock) {
    return stock.getClass() == ReflectivePropertyAccessor.class
            || stock instanceof DataBindingPropertyAccessor
        ? new InvokerPropertyAccessor((ReflectivePropertyAccessor) stock)
        : stock;
  }
}
