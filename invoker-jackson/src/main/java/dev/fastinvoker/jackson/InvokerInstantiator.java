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
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Calls constructors and factory creators through invokers. A call that does not fit has run
 * nothing, so it is handed to Jackson, which reports it in its own words.
 */
final class InvokerInstantiator extends StdValueInstantiator {
  private static final long serialVersionUID = 1L;

  // Null where Jackson makes the call, as it does for all after deserialization of a mapper.
  private final transient @Nullable Invoker byDefault;
  private final transient @Nullable Invoker byProperties;
  private final transient @Nullable Invoker byDelegate;
  private final transient @Nullable Invoker byString;
  private final transient @Nullable Invoker byInt;
  private final transient @Nullable Invoker byLong;

  /** Tells {@code left} the name of each creator that is left to Jackson, and the reason. */
  InvokerInstantiator(
      StdValueInstantiator stock,
      DeserializationConfig config,
      BiConsumer<String, @Nullable String> left) {
    super(stock);
    this.byDefault = link(_defaultCreator, config, left);
    this.byProperties = link(_withArgsCreator, config, left);
    this.byDelegate = _delegateArguments == null ? link(_delegateCreator, config, left) : null;
    this.byString = link(_fromStringCreator, config, left);
    this.byInt = link(_fromIntCreator, config, left);
    this.byLong = link(_fromLongCreator, config, left);
    Stream.of(
            _arrayDelegateCreator,
            _fromBigIntegerCreator,
            _fromDoubleCreator,
            _fromBigDecimalCreator,
            _fromBooleanCreator,
            _delegateArguments == null ? null : _delegateCreator)
        .filter(Objects::nonNull)
        .forEach(creator -> left.accept(nameOf(creator), "this kind of creator is not replaced"));
  }

  private static @Nullable Invoker link(
      @Nullable AnnotatedWithParams creator,
      DeserializationConfig config,
      BiConsumer<String, @Nullable String> left) {
    if (creator == null) {
      return null;
    }
    try {
      MemberAccess.open(config, creator);
      return MemberAccess.invoker(creator, false);
    } catch (IllegalArgumentException | SecurityException e) {
      left.accept(nameOf(creator), e.getMessage());
      return null;
    }
  }

  private static String nameOf(AnnotatedWithParams creator) {
    return creator.getMember() instanceof Method ? creator.getName() : "new";
  }

  @Override
  public @Nullable Object createUsingDefault(DeserializationContext context) throws IOException {
    try {
      return byDefault == null ? super.createUsingDefault(context) : byDefault.invokeWrapped(null);
    } catch (InvocationTargetException e) {
      return context.handleInstantiationProblem(_valueClass, null, rewrapCtorProblem(context, e));
    }
  }

  @Override
  public @Nullable Object createFromObjectWith(
      DeserializationContext context, @Nullable Object[] args) throws IOException {
    if (byProperties != null) {
      try {
        return byProperties.invokeWrapped(null, args);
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
    if (byDelegate != null) {
      try {
        return byDelegate.invokeWrapped(null, delegate);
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
    return byString == null
        ? super.createFromString(context, value)
        : fromScalar(byString, context, value);
  }

  @Override
  public @Nullable Object createFromInt(DeserializationContext context, int value)
      throws IOException {
    return byInt == null ? super.createFromInt(context, value) : fromScalar(byInt, context, value);
  }

  @Override
  public @Nullable Object createFromLong(DeserializationContext context, long value)
      throws IOException {
    return byLong == null
        ? super.createFromLong(context, value)
        : fromScalar(byLong, context, value);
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
