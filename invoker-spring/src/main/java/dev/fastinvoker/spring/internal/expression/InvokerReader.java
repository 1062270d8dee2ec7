package dev.fastinvoker.spring.internal.expression;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.spring.internal.support.Internals;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.MethodVisitor;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.expression.AccessException;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.PropertyAccessor;
import org.springframework.expression.TypedValue;
import org.springframework.expression.spel.CodeFlow;
import org.springframework.expression.spel.CompilablePropertyAccessor;

/** Reads one property through an invoker; all else, compiling included, is Spring's accessor's. */
final class InvokerReader implements CompilablePropertyAccessor {
  /** The fields of Spring's accessor for one property, once its class has been seen. */
  private record Parts(Class<?> type, @Nullable Invoker member, @Nullable Invoker descriptor) {}

  private static volatile @Nullable Parts parts;

  private final CompilablePropertyAccessor stock;
  private final HotMember getter;
  private final Results results;

  private InvokerReader(CompilablePropertyAccessor stock, HotMember getter, TypeDescriptor type) {
    this.stock = stock;
    this.getter = getter;
    this.results = new Results(type);
  }

  /** Takes the member and its descriptor from Spring, whose versions find them differently. */
  static PropertyAccessor of(CompilablePropertyAccessor stock) {
    Parts known = parts;
    Class<?> type = stock.getClass();
    if (known == null || known.type() != type) {
      known =
          new Parts(
              type,
              Internals.field(type, "member", Member.class),
              Internals.field(type, "typeDescriptor", TypeDescriptor.class));
      parts = known;
    }
    try {
      if (known.member() != null
          && known.member().invoke0(stock) instanceof Member member
          && known.descriptor() != null
          && known.descriptor().invoke0(stock) instanceof TypeDescriptor descriptor) {
        return new InvokerReader(stock, HotMember.of(member), descriptor);
      }
    } catch (LinkException | SecurityException callerSensitiveOrClosed) {
      // Spring reads it.
    }
    return stock;
  }

  @Override
  public TypedValue read(EvaluationContext context, @Nullable Object target, String name)
      throws AccessException {
    try {
      return target == null
          ? stock.read(context, null, name)
          : results.typed(getter.invoker().invokeWrapped(target));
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
