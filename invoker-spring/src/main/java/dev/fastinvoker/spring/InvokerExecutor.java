package dev.fastinvoker.spring;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.expression.AccessException;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.TypedValue;
import org.springframework.expression.spel.support.ReflectiveMethodExecutor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Calls one method through its invoker whenever the arguments need no conversion, and leaves other
 * calls to its superclass. SpEL's compiler accepts only executors of that class.
 */
final class InvokerExecutor extends ReflectiveMethodExecutor {
  /** Whether one conversion service leaves the arguments alone. */
  private record Verdict(ConversionService service, boolean bypass) {}

  private final Method called;
  private final Invoker invoker;
  private final Results results;

  /** The classes that the method was picked for; null stands for a null argument. */
  private final @Nullable Class<?>[] argumentClasses;

  // These race harmlessly, like the superclass's own flag.
  private @Nullable Verdict verdict;
  private boolean leftToSpring;

  InvokerExecutor(Method method, Class<?> targetClass, List<TypeDescriptor> argumentTypes) {
    super(method, targetClass);
    this.called = ClassUtils.getPubliclyAccessibleMethodIfPossible(method, targetClass);
    ReflectionUtils.makeAccessible(called);
    this.invoker = Invokers.lazy(called); // Many expressions run only once.
    this.results = new Results(new TypeDescriptor(new MethodParameter(method, -1)));
    this.argumentClasses = new Class<?>[argumentTypes.size()];
    for (int i = 0; i < argumentClasses.length; i++) {
      TypeDescriptor type = argumentTypes.get(i);
      argumentClasses[i] = type == null ? null : type.getObjectType();
    }
  }

  @Override
  public TypedValue execute(EvaluationContext context, Object target, @Nullable Object... arguments)
      throws AccessException {
    if (needsNoConversion(context, arguments)) {
      try {
        if (leftToSpring) {
          leftToSpring = false;
        }
        return results.typed(invoker.invokeWrapped(target, arguments));
      } catch (InvocationTargetException e) {
        // With any other cause, SpEL would take the executor for stale and call the method again.
        throw new AccessException("Problem invoking method: " + called, e);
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
    ConversionService service = Bypass.serviceOf(context.getTypeConverter());
    Verdict known = verdict;
    if (service == null) {
      return false;
    } else if (known == null || known.service() != service) {
      known = new Verdict(service, Bypass.leavesAlone(service, argumentClasses, getMethod()));
      verdict = known;
    }
    return known.bypass();
  }
}
