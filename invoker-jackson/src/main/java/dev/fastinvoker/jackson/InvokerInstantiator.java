package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.std.StdValueInstantiator;
import com.fasterxml.jackson.databind.introspect.AnnotatedWithParams;
import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Calls constructors and factory creators through invokers. A call that does not fit has run
 * nothing, so it is handed to Jackson, which reports it in its own words.
 */
final class InvokerInstantiator extends StdValueInstantiator {
  private static final long serialVersionUID = 1L;

  // Null where Jackson makes the call, as it does for all after deserialization of a mapper.
  private final transient @Nullable WaitingMember byDefault;
  private final transient @Nullable WaitingMember byProperties;
  private final transient @Nullable WaitingMember byDelegate;
  private final transient @Nullable WaitingMember byString;
  private final transient @Nullable WaitingMember byInt;
  private final transient @Nullable WaitingMember byLong;

  /** The bean, which a builder's instantiator does not make itself. */
  private final Class<?> type;

  InvokerInstantiator(
      StdValueInstantiator stock,
      Class<?> type,
      DeserializationConfig config,
      Leftovers leftovers) {
    super(stock);
    this.type = type;
    this.byDefault = link(_defaultCreator, config, leftovers);
    this.byProperties = link(_withArgsCreator, config, leftovers);
    this.byDelegate = _delegateArguments == null ? link(_delegateCreator, config, leftovers) : null;
    this.byString = link(_fromStringCreator, config, leftovers);
    this.byInt = link(_fromIntCreator, config, leftovers);
    this.byLong = link(_fromLongCreator, config, leftovers);
    AnnotatedWithParams[] others = {
      _arrayDelegateCreator,
      _fromBigIntegerCreator,
      _fromDoubleCreator,
      _fromBigDecimalCreator,
      _fromBooleanCreator
    };
    for (AnnotatedWithParams creator : others) {
      notReplaced(creator, leftovers);
    }
    notReplaced(_delegateArguments == null ? null : _delegateCreator, leftovers);
  }

  private void notReplaced(@Nullable AnnotatedWithParams creator, Leftovers leftovers) {
    if (creator != null) {
      leftovers.add(type, nameOf(creator), "reading", "this kind of creator is not replaced");
    }
  }

  private static @Nullable Invoker hot(@Nullable WaitingMember creator) {
    return creator == null ? null : creator.invoker();
  }

  private @Nullable WaitingMember link(
      @Nullable AnnotatedWithParams creator, DeserializationConfig config, Leftovers leftovers) {
    if (creator == null) {
      return null;
    }
    try {
      MemberAccess.open(config, creator);
      return new WaitingMember(creator.getMember());
    } catch (IllegalArgumentException | SecurityException e) {
      leftovers.add(type, nameOf(creator), "reading", e.getMessage());
      return null;
    }
  }

  private static String nameOf(AnnotatedWithParams creator) {
    return creator.getMember() instanceof Method ? creator.getName() : "new";
  }

  @Override
  public @Nullable Object createUsingDefault(DeserializationContext context) throws IOException {
    Invoker invoker = hot(byDefault);
    try {
      return invoker == null ? super.createUsingDefault(context) : invoker.invokeWrapped(null);
    } catch (InvocationTargetException e) {
      return context.handleInstantiationProblem(_valueClass, null, rewrapCtorProblem(context, e));
    }
  }

  @Override
  public @Nullable Object createFromObjectWith(
      DeserializationContext context, @Nullable Object[] args) throws IOException {
    Invoker invoker = hot(byProperties);
    if (invoker != null) {
      try {
        return invoker.invokeWrapped(null, args);
      } catch (InvocationTargetException e) {
        return context.handleInstantiationProblem(_valueClass, args, rewrapCtorProblem(context, e));
      } catch (InvalidCallException unfit) {
        // Jackson reports it below.
      }
    }
    return super.createFromObjectWith(context, args);
  }

  @Override
  public @Nullable Object createUsingDelegate(
      DeserializationContext context, @Nullable Object delegate) throws IOException {
    Invoker invoker = hot(byDelegate);
    if (invoker != null) {
      try {
        return invoker.invokeWrapped(null, delegate);
      } catch (InvocationTargetException e) {
        throw rewrapCtorProblem(context, e);
      } catch (InvalidCallException unfit) {
        // Jackson reports it below.
      }
    }
    return super.createUsingDelegate(context, delegate);
  }

  @Override
  public @Nullable Object createFromString(DeserializationContext context, String value)
      throws IOException {
    Invoker invoker = hot(byString);
    return invoker == null
        ? super.createFromString(context, value)
        : fromScalar(invoker, context, value);
  }

  @Override
  public @Nullable Object createFromInt(DeserializationContext context, int value)
      throws IOException {
    Invoker invoker = hot(byInt);
    return invoker == null
        ? super.createFromInt(context, value)
        : fromScalar(invoker, context, value);
  }

  @Override
  public @Nullable Object createFromLong(DeserializationContext context, long value)
      throws IOException {
    Invoker invoker = hot(byLong);
    return invoker == null
        ? super.createFromLong(context, value)
        : fromScalar(invoker, context, value);
  }

  private @Nullable Object fromScalar(Invoker creator, DeserializationContext context, Object value)
      throws IOException {
    try {
      return creator.invokeWrapped(null, value);
    } catch (InvocationTargetException e) {
      return context.handleInstantiationProblem(
          creator.member().getDeclaringClass(), value, rewrapCtorProblem(context, e));
    }
  }
}
