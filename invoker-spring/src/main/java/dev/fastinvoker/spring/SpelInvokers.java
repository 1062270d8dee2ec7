package dev.fastinvoker.spring;

import dev.fastinvoker.spring.internal.expression.Contexts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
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
   * Wraps Spring's own method resolvers and property accessors in a context, and keeps their order.
   * They still decide what an expression may reach, so method filters and other restrictions stay
   * in force. Your own resolvers and accessors are not changed, and a second call does nothing.
   *
   * @return the context
   * @throws IllegalArgumentException if the context's lists cannot be changed, as after {@code
   *     withInstanceMethods()}; use {@code
   *     withMethodResolvers(InvokerMethodResolver.forInstanceMethodInvocation())} there
   */
  public static <C extends EvaluationContext> C install(C context) {
    // Spring's plain ones are no part of a restricted context, unless they are there already.
    boolean restricted = Contexts.isRestricted(context);
    List<MethodResolver> resolvers =
        replaced(context.getMethodResolvers(), stock -> resolver(stock, restricted));
    List<PropertyAccessor> accessors =
        replaced(context.getPropertyAccessors(), stock -> accessor(stock, restricted));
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
              + " withMethodResolvers(InvokerMethodResolver.forInstanceMethodInvocation()) or"
              + " withMethodResolvers(new InvokerMethodResolver()) in place of withInstanceMethods()",
          e);
    }
    return context;
  }

  private static <T> List<T> replaced(List<T> list, UnaryOperator<T> replacement) {
    List<T> copy = new Installed<>(list);
    copy.replaceAll(replacement);
    return copy;
  }

  private static MethodResolver resolver(MethodResolver given, boolean restricted) {
    boolean binding = given instanceof DataBindingMethodResolver;
    return given instanceof ReflectiveMethodResolver stock
            && (binding || stock.getClass() == ReflectiveMethodResolver.class)
        ? new InvokerMethodResolver(stock, binding || restricted ? stock : null)
        : given;
  }

  private static PropertyAccessor accessor(PropertyAccessor given, boolean restricted) {
    boolean binding = given instanceof DataBindingPropertyAccessor;
    return given instanceof ReflectivePropertyAccessor stock
            && (binding || stock.getClass() == ReflectivePropertyAccessor.class)
        ? new InvokerPropertyAccessor(stock, binding || restricted)
        : given;
  }

  /** A context's list, from which removing one of Spring's own removes what stands in for it. */
  private static final class Installed<T> extends ArrayList<T> {
    private static final long serialVersionUID = 1L;

    Installed(List<T> elements) {
      super(elements);
    }

    @Override
    public boolean remove(@Nullable Object original) {
      for (T element : this) {
        if ((element instanceof InvokerMethodResolver resolver && resolver.stock == original)
            || (element instanceof InvokerPropertyAccessor accessor
                && accessor.standard.stock == original)) {
          return super.remove(element);
        }
      }
      return super.remove(original);
    }
  }
}
