package dev.fastinvoker.spring;

import dev.fastinvoker.LinkException;
import java.lang.reflect.InaccessibleObjectException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.expression.AccessException;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.MethodExecutor;
import org.springframework.expression.MethodFilter;
import org.springframework.expression.spel.support.DataBindingMethodResolver;
import org.springframework.expression.spel.support.ReflectiveMethodExecutor;
import org.springframework.expression.spel.support.ReflectiveMethodResolver;
import org.springframework.expression.spel.support.SimpleEvaluationContext;

/**
 * Picks methods as Spring does, and calls them through invokers.
 *
 * <p>Make it the context's <em>only</em> resolver, as {@code SpelInvokers.install} does: with more
 * than one, SpEL resolves every call again. In a {@link SimpleEvaluationContext} it allows what
 * {@link DataBindingMethodResolver} does.
 */
public final class InvokerMethodResolver extends ReflectiveMethodResolver {
  // This is a subclass only because SpEL caches no other resolver's executors.
  private final ReflectiveMethodResolver stock;
  private final ReflectiveMethodResolver restricted;

  /** Creates a resolver. */
  public InvokerMethodResolver() {
    this.stock = new ReflectiveMethodResolver();
    this.restricted = DataBindingMethodResolver.forInstanceMethodInvocation();
  }

  InvokerMethodResolver(ReflectiveMethodResolver stock) {
    this.stock = stock;
    this.restricted = stock;
  }

  @Override
  public void registerMethodFilter(Class<?> type, @Nullable MethodFilter filter) {
    stock.registerMethodFilter(type, filter);
    restricted.registerMethodFilter(type, filter);
  }

  @Override
  public @Nullable MethodExecutor resolve(
      EvaluationContext context, Object target, String name, List<TypeDescriptor> argumentTypes)
      throws AccessException {
    MethodExecutor found =
        (context instanceof SimpleEvaluationContext ? restricted : stock)
            .resolve(context, target, name, argumentTypes);
    if (!(found instanceof ReflectiveMethodExecutor reflective)
        || reflective.getMethod().isVarArgs()) {
      return found;
    }
    try {
      return new InvokerExecutor(
          reflective.getMethod(),
          target instanceof Class<?> type ? type : target.getClass(),
          argumentTypes);
    } catch (LinkException | InaccessibleObjectException callerSensitiveOrClosed) {
      return found;
    }
  }
}
