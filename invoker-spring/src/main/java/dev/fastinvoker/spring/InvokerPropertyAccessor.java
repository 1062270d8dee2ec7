package dev.fastinvoker.spring;

import dev.fastinvoker.spring.internal.expression.Contexts;
import dev.fastinvoker.spring.internal.expression.Readers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.AccessException;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.PropertyAccessor;
import org.springframework.expression.TypedValue;
import org.springframework.expression.spel.support.DataBindingPropertyAccessor;
import org.springframework.expression.spel.support.ReflectivePropertyAccessor;
import org.springframework.expression.spel.support.SimpleEvaluationContext;

/**
 * Finds the properties of a Spring expression as Spring does, and reads them through generated
 * code. Spring itself still writes properties. For a {@link SimpleEvaluationContext}, use {@link
 * #forReadOnlyAccess} or {@link #forReadWriteAccess}.
 */
public final class InvokerPropertyAccessor extends ReflectivePropertyAccessor {
  final Readers standard;

  /** What serves in a restricted context; null if such a context would not have taken it. */
  private final @Nullable Readers restricted;

  /**
   * Creates an accessor whose rules depend on the context. In a {@link SimpleEvaluationContext}, or
   * in a context that forwards to one, it allows only what {@link #forReadOnlyAccess} allows. In
   * any other context it allows what Spring's reflective accessor allows.
   */
  public InvokerPropertyAccessor() {
    this.standard = new Readers(new ReflectivePropertyAccessor());
    this.restricted = new Readers(DataBindingPropertyAccessor.forReadOnlyAccess());
  }

  InvokerPropertyAccessor(ReflectivePropertyAccessor stock, boolean inAnyContext) {
    this.standard = new Readers(stock);
    this.restricted = inAnyContext ? standard : null;
  }

  /** Returns an accessor that allows, in any context, what Spring's read-only data binding does. */
  public static InvokerPropertyAccessor forReadOnlyAccess() {
    return new InvokerPropertyAccessor(DataBindingPropertyAccessor.forReadOnlyAccess(), true);
  }

  /**
   * Returns an accessor that allows, in any context, what Spring's read-write data binding does.
   */
  public static InvokerPropertyAccessor forReadWriteAccess() {
    return new InvokerPropertyAccessor(DataBindingPropertyAccessor.forReadWriteAccess(), true);
  }

  private Readers readers(EvaluationContext context) {
    if (restricted == null) {
      Contexts.refuseIfRestricted(
          context, "ReflectivePropertyAccessor", "InvokerPropertyAccessor.forReadOnlyAccess()");
    }
    return restricted != null && restricted != standard && Contexts.isRestricted(context)
        ? restricted
        : standard;
  }

  @Override
  public boolean canRead(EvaluationContext context, @Nullable Object target, String name)
      throws AccessException {
    Readers readers = readers(context);
    return readers.known(target, name) != null || readers.stock.canRead(context, target, name);
  }

  @Override
  public TypedValue read(EvaluationContext context, @Nullable Object target, String name)
      throws AccessException {
    Readers readers = readers(context);
    return Objects.requireNonNullElse(readers.known(target, name), readers.stock)
        .read(context, target, name);
  }

  @Override
  public boolean canWrite(EvaluationContext context, @Nullable Object target, String name)
      throws AccessException {
    return readers(context).forWriting(context, target, name).canWrite(context, target, name);
  }

  @Override
  public void write(
      EvaluationContext context, @Nullable Object target, String name, @Nullable Object value)
      throws AccessException {
    readers(context).forWriting(context, target, name).write(context, target, name, value);
  }

  @Override
  public PropertyAccessor createOptimalAccessor(
      EvaluationContext context, @Nullable Object target, String name) {
    return Objects.requireNonNullElse(readers(context).optimal(context, target, name), this);
  }
}
