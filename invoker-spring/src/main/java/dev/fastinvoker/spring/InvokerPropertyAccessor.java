package dev.fastinvoker.spring;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.Property;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.expression.AccessException;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.PropertyAccessor;
import org.springframework.expression.TypedValue;
import org.springframework.expression.spel.CompilablePropertyAccessor;
import org.springframework.expression.spel.support.DataBindingPropertyAccessor;
import org.springframework.expression.spel.support.ReflectivePropertyAccessor;
import org.springframework.expression.spel.support.SimpleEvaluationContext;
import org.springframework.util.ClassUtils;

/**
 * Finds properties as Spring does, and reads them through invokers. Writes are left to Spring.
 *
 * <p>In a {@link SimpleEvaluationContext} it allows what {@link
 * DataBindingPropertyAccessor#forReadOnlyAccess} does. For read-write data binding, build such a
 * context as usual and pass it to {@code SpelInvokers.install}.
 */
public final class InvokerPropertyAccessor extends ReflectivePropertyAccessor {
  /**
   * One of Spring's accessors, which decides what may be reached, and the readers made under it.
   */
  private record Rules(
      ReflectivePropertyAccessor stock, Map<Class<?>, Map<String, PropertyAccessor>> readers) {
    Rules(ReflectivePropertyAccessor stock) {
      this(stock, new ConcurrentHashMap<>());
    }

    @Nullable PropertyAccessor reader(@Nullable Object target, String name) {
      Map<String, PropertyAccessor> named = target == null ? null : readers.get(target.getClass());
      return named == null ? null : named.get(name);
    }
  }

  private final Rules standard;
  private final Rules restricted;

  /** Creates an accessor. */
  public InvokerPropertyAccessor() {
    this.standard = new Rules(new ReflectivePropertyAccessor());
    this.restricted = new Rules(DataBindingPropertyAccessor.forReadOnlyAccess());
  }

  InvokerPropertyAccessor(ReflectivePropertyAccessor stock) {
    this.standard = new Rules(stock);
    this.restricted = standard;
  }

  private Rules rules(EvaluationContext context) {
    return context instanceof SimpleEvaluationContext ? restricted : standard;
  }

  @Override
  public boolean canRead(EvaluationContext context, @Nullable Object target, String name)
      throws AccessException {
    Rules rules = rules(context);
    return rules.reader(target, name) != null || rules.stock().canRead(context, target, name);
  }

  @Override
  public TypedValue read(EvaluationContext context, @Nullable Object target, String name)
      throws AccessException {
    Rules rules = rules(context);
    return Objects.requireNonNullElse(rules.reader(target, name), rules.stock())
        .read(context, target, name);
  }

  @Override
  public boolean canWrite(EvaluationContext context, @Nullable Object target, String name)
      throws AccessException {
    return rules(context).stock().canWrite(context, target, name);
  }

  @Override
  public void write(
      EvaluationContext context, @Nullable Object target, String name, @Nullable Object value)
      throws AccessException {
    rules(context).stock().write(context, target, name, value);
  }

  @Override
  public PropertyAccessor createOptimalAccessor(
      EvaluationContext context, @Nullable Object target, String name) {
    Rules rules = rules(context);
    PropertyAccessor reader = rules.reader(target, name);
    if (reader != null) {
      return reader;
    }
    reader = rules.stock().createOptimalAccessor(context, target, name);
    if (!(reader instanceof CompilablePropertyAccessor compilable)) {
      return this;
    } else if (target == null || target instanceof Class<?> || target instanceof ClassLoader) {
      return reader; // Here the member depends on more than the target's class, or on the rules.
    }
    reader = faster(compilable, target.getClass(), name);
    rules
        .readers()
        .computeIfAbsent(target.getClass(), type -> new ConcurrentHashMap<>())
        .put(name, reader);
    return reader;
  }

  private PropertyAccessor faster(CompilablePropertyAccessor stock, Class<?> type, String name) {
    Method getter = findGetterForProperty(name, type, false);
    try {
      if (getter == null) {
        Field field = findField(name, type, false);
        return field == null
            ? stock
            : new InvokerReader(stock, Invokers.getter(field), new TypeDescriptor(field));
      } else if (getter.getDeclaringClass() == Object.class) {
        return stock; // Data binding passes over these, and may have found another member.
      }
      Invoker invoker =
          Invokers.lazy(ClassUtils.getPubliclyAccessibleMethodIfPossible(getter, type));
      return new InvokerReader(
          stock, invoker, new TypeDescriptor(new Property(type, getter, null, name)));
    } catch (LinkException callerSensitiveOrClosed) {
      return stock;
    }
  }
}
