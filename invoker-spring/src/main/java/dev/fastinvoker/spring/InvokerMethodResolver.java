package dev.fastinvoker.spring;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.Warmup;
import dev.fastinvoker.spring.internal.expression.Contexts;
import dev.fastinvoker.spring.internal.expression.InvokerExecutor;
import dev.fastinvoker.spring.internal.expression.ResolvedMethod;
import dev.fastinvoker.spring.internal.support.Internals;
import java.lang.reflect.InaccessibleObjectException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
 * Chooses the methods of a Spring expression as Spring does, and calls them through generated code.
 *
 * <p>Make it the context's <em>only</em> resolver, as {@link SpelInvokers#install} does. When a
 * context has more than one resolver, Spring resolves every call again. For a {@link
 * SimpleEvaluationContext}, use {@link #forInstanceMethodInvocation}.
 */
public final class InvokerMethodResolver extends ReflectiveMethodResolver {
  private static final @Nullable Invoker FILTERS =
      Internals.field(ReflectiveMethodResolver.class, "filters", Map.class);

  // This is a subclass only because SpEL caches no other resolver's executors.
  final ReflectiveMethodResolver stock;

  /** What decides in a restricted context; null if such a context would not have taken it. */
  private final @Nullable ReflectiveMethodResolver restricted;

  /**
   * Creates a resolver whose rules depend on the context. In a {@link SimpleEvaluationContext}, or
   * in a context that forwards to one, it allows only what {@link #forInstanceMethodInvocation}
   * allows. In any other context it allows what Spring's reflective resolver allows.
   */
  public InvokerMethodResolver() {
    this(new ReflectiveMethodResolver(), DataBindingMethodResolver.forInstanceMethodInvocation());
  }

  InvokerMethodResolver(
      ReflectiveMethodResolver stock, @Nullable ReflectiveMethodResolver restricted) {
    this.stock = stock;
    this.restricted = restricted;
  }

  /**
   * Returns a resolver that allows, in any context, what {@link DataBindingMethodResolver} does.
   */
  public static InvokerMethodResolver forInstanceMethodInvocation() {
    ReflectiveMethodResolver rules = DataBindingMethodResolver.forInstanceMethodInvocation();
    return new InvokerMethodResolver(rules, rules);
  }

  @Override
  public void registerMethodFilter(Class<?> type, @Nullable MethodFilter filter) {
    stock.registerMethodFilter(type, filter);
    if (restricted != null) {
      restricted.registerMethodFilter(type, filter);
    }
  }

  private ReflectiveMethodResolver rules(EvaluationContext context) {
    if (restricted == null) {
      Contexts.refuseIfRestricted(
          context,
          "ReflectiveMethodResolver",
          "InvokerMethodResolver.forInstanceMethodInvocation()");
    }
    return restricted != null && restricted != stock && Contexts.isRestricted(context)
        ? restricted
        : stock;
  }

  @Override
  public @Nullable MethodExecutor resolve(
      EvaluationContext context, Object target, String name, List<TypeDescriptor> argumentTypes)
      throws AccessException {
    ReflectiveMethodResolver rules = rules(context);
    if (!Warmup.adaptersEnabled()) {
      return rules.resolve(context, target, name, argumentTypes);
    }
    List<@Nullable Class<?>> classes = new ArrayList<>(argumentTypes.size());
    boolean repeatable =
        !(target instanceof Class<?>) && FILTERS != null && FILTERS.invoke0(rules) == null;
    for (TypeDescriptor type : argumentTypes) {
      classes.add(type == null ? null : type.getObjectType());
      repeatable &= type == null || type.getResolvableType().getType() == type.getObjectType();
    }
    ResolvedMethod.Key question =
        new ResolvedMethod.Key(
            rules.getClass(),
            target instanceof Class<?> type ? type : target.getClass(),
            name,
            classes);
    ResolvedMethod known = repeatable ? ResolvedMethod.known(question) : null;
    if (known != null) {
      return new InvokerExecutor(known);
    }
    MethodExecutor found = rules.resolve(context, target, name, argumentTypes);
    if (!(found instanceof ReflectiveMethodExecutor reflective)
        || reflective.getMethod().isVarArgs()) {
      return found;
    }
    try {
      return new InvokerExecutor(ResolvedMethod.of(reflective.getMethod(), question, repeatable));
    } catch (LinkException
        | InaccessibleObjectException
        | SecurityException callerSensitiveOrClosed) {
      return found;
    }
  }
}
