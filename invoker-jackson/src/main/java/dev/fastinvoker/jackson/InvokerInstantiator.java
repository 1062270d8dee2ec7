package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.std.StdValueInstantiator;
import com.fasterxml.jackson.databind.introspect.AnnotatedWithParams;
import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/**
 * Calls the default creator and the one with properties through invokers. A call that does not fit
 * has run nothing, so it is handed to Jackson, which reports it in its own words.
 */
final class InvokerInstantiator extends StdValueInstantiator {
  private static final long serialVersionUID = 1L;

  // Null where Jackson makes the call, as it does for all after deserialization of a mapper.
  private final transient @Nullable WaitingMember byDefault;
  private final transient @Nullable WaitingMember byProperties;

  InvokerInstantiator(StdValueInstantiator stock, Leftovers leftovers) {
    super(stock);
    this.byDefault = link(_defaultCreator, leftovers);
    this.byProperties = link(_withArgsCreator, leftovers);
  }

  private @Nullable WaitingMember link(@Nullable AnnotatedWithParams creator, Leftovers leftovers) {
    if (creator == null) {
      return null;
    } else if (MemberAccess.isOpen(creator)) {
      return new WaitingMember(creator.getMember(), leftovers);
    }
    leftovers.add(_valueClass, "new", Jobs.READING, MemberAccess.CLOSED);
    return null;
  }

  @Override
  public @Nullable Object createUsingDefault(DeserializationContext context) throws IOException {
    Invoker invoker = byDefault == null ? null : byDefault.invoker();
    try {
      return invoker == null ? super.createUsingDefault(context) : invoker.invokeWrapped(null);
    } catch (InvocationTargetException e) {
      return context.handleInstantiationProblem(_valueClass, null, rewrapCtorProblem(context, e));
    }
  }

  @Override
  public @Nullable Object createFromObjectWith(
      DeserializationContext context, @Nullable Object[] args) throws IOException {
    Invoker invoker = byProperties == null ? null : byProperties.invoker();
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
}
