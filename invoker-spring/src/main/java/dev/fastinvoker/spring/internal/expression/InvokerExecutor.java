package dev.fastinvoker.spring.internal.expression;

import dev.fastinvoker.InvalidCallException;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.expression.AccessException;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.TypedValue;
import org.springframework.expression.spel.support.ReflectiveMethodExecutor;

/**
 * Calls one method through its invoker whenever the arguments need no conversion, and leaves other
 * calls to its superclass. SpEL's compiler accepts only executors of that class.
 */
public final class InvokerExecutor extends ReflectiveMethodExecutor {
  /** Whether one conversion service leaves the arguments alone. */
  private record Verdict(ConversionService service, boolean bypass) {}

  private final ResolvedMethod resolved;

  // These race harmlessly, like the superclass's own flag.
  private @Nullable Verdict verdict;
  private boolean leftToSpring;

  public InvokerExecutor(ResolvedMethod resolved) {
    super(resolved.method, resolved.targetClass);
    this.resolved = resolved;
  }

  @Override
  public TypedValue execute(EvaluationContext context, Object target, @Nullable Object... arguments)
      throws AccessException {
    if (needsNoConversion(context, arguments)) {
      try {
        if (leftToSpring) {
          leftToSpring = false;
        }
        return resolved.results.typed(resolved.member.invoker().invokeWrapped(target, arguments));
      } catch (InvocationTargetException e) {
        // With any other cause, SpEL would take the executor for stale and call the method again.
        throw new AccessException("Problem invoking method: " + resolved.called, e);
      } catch (InvalidCallException wrongTarget) {
        // Nothing has run, and Spring reports it below.
      }
    }
    leftToSpring = true;
    return super.execute(context, target, arguments);
  }

  @Override
  public boolean didArgumentConversionOccur() {
    return leftToSpring && super.didArgumentConversionOccur();
  }

  private boolean needsNoConversion(EvaluationContext context, @Nullable Object[] arguments) {
    @Nullable Class<?>[] argumentClasses = resolved.argumentClasses;
    if (arguments.length != argumentClasses.length) {
      return false;
    } else if (arguments.length == 0) {
      return true;
    }
    for (int i = 0; i < arguments.length; i++) {
      Object argument = arguments[i];
      if ((argument == null ? null : argument.getClass()) != argumentClasses[i]) {
        return false;
      }
    }
    // An expression, and so this executor, may serve contexts with different converters.
    ConversionService service = Contexts.conversionService(context);
    Verdict known = verdict;
    if (service == null) {
      return false;
    } else if (known == null || known.service() != service) {
      known = new Verdict(service, resolved.needsNoConversionBy(service));
      verdict = known;
    }
    return known.bypass();
  }
}
