package dev.fastinvoker.spring;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.MethodVisitor;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.expression.AccessException;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.TypedValue;
import org.springframework.expression.spel.CodeFlow;
import org.springframework.expression.spel.CompilablePropertyAccessor;

/** Reads one property through an invoker; all else, compiling included, is Spring's accessor's. */
final class InvokerReader implements CompilablePropertyAccessor {
  private final CompilablePropertyAccessor stock;
  private final Invoker getter;
  private final Results results;

  InvokerReader(CompilablePropertyAccessor stock, Invoker getter, TypeDescriptor type) {
    this.stock = stock;
    this.getter = getter;
    this.results = new Results(type);
  }

  @Override
  public TypedValue read(EvaluationContext context, @Nullable Object target, String name)
      throws AccessException {
    try {
      return target == null
          ? stock.read(context, null, name)
          : results.typed(getter.invokeWrapped(target));
    } catch (InvocationTargetException e) {
      throw new AccessException(
          "Unable to access property '" + name + "' through getter method", e);
    } catch (InvalidCallException wrongTarget) {
      return stock.read(context, target, name);
    }
  }

  @Override
  public Class<?> @Nullable [] getSpecificTargetClasses() {
    return stock.getSpecificTargetClasses();
  }

  @Override
  public boolean canRead(EvaluationContext context, @Nullable Object target, String name)
      throws AccessException {
    return stock.canRead(context, target, name);
  }

  @Override
  public boolean canWrite(EvaluationContext context, @Nullable Object target, String name)
      throws AccessException {
    return stock.canWrite(context, target, name);
  }

  @Override
  public void write(
      EvaluationContext context, @Nullable Object target, String name, @Nullable Object value)
      throws AccessException {
    stock.write(context, target, name, value);
  }

  @Override
  public boolean isCompilable() {
    return stock.isCompilable();
  }

  @Override
  public Class<?> getPropertyType() {
    return stock.getPropertyType();
  }

  @Override
  public void generateCode(String name, MethodVisitor code, CodeFlow flow) {
    stock.generateCode(name, code, flow);
  }
}
