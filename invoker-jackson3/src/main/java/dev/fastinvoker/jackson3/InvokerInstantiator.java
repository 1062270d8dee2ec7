package dev.fastinvoker.jackson3;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.std.StdValueInstantiator;
import tools.jackson.databind.introspect.AnnotatedWithParams;
import tools.jackson.databind.util.ClassUtil;

/**
 * Calls the default creator and the one with properties through invokers. A call that does not fit
 * has run nothing, so it is handed to Jackson, which reports it in its own words.
 */
final class InvokerInstantiator extends StdValueInstantiator {
  // Null where Jackson makes the call.
  private final @Nullable WaitingMember byDefault;
  private final @Nullable WaitingMember byProperties;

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
  public @Nullable Object createUsingDefault(DeserializationContext context) {
    Invoker invoker = byDefault == null ? null : byDefault.invoker();
    if (invoker == null) {
      return super.createUsingDefault(context);
    }
    try {
      return invoker.invoke0(null);
    } catch (Exception e) { // The creator's checked ones too.
      return context.handleInstantiationProblem(_valueClass, null, rewrapCtorProblem(context, e));
    }
  }

  @Override
  public @Nullable Object createFromObjectWith(
      DeserializationContext context, @Nullable Object[] args) {
    Invoker invoker = byProperties == null ? null : byProperties.invoker();
    if (invoker != null) {
      try {
        return invoker.invokeWrapped(null, args);
      } catch (InvocationTargetException e) {
        Throwable failure = e.getTargetException();
        ClassUtil.throwIfError(failure);
        return context.handleInstantiationProblem(
            _valueClass, args, rewrapCtorProblem(context, failure));
      } catch (InvalidCallException unfit) {
        // Jackson reports it below.
      }
    }
    return super.createFromObjectWith(context, args);
  }
}
