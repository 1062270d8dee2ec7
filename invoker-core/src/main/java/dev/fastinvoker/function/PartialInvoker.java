package dev.fastinvoker.function;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.BaseInvoker;
import dev.fastinvoker.internal.Names;
import dev.fastinvoker.internal.Primitives;
import dev.fastinvoker.internal.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An invoker with one of its inputs fixed. */
final class PartialInvoker extends BaseInvoker {
  private static final int RECEIVER = -1;

  private final Invoker whole;
  private final int position;
  private final @Nullable Object value;

  private PartialInvoker(Target rest, Invoker whole, int position, @Nullable Object value) {
    super(rest, whole.route());
    this.whole = whole;
    this.position = position;
    this.value = value;
  }

  static BaseInvoker withReceiver(BaseInvoker whole, Object receiver) {
    return new PartialInvoker(
        whole.target().taking(null, whole.parameterTypes()), whole, RECEIVER, receiver);
  }

  static BaseInvoker withArgument(BaseInvoker whole, int position, @Nullable Object value) {
    Target target = whole.target();
    List<Class<?>> rest = new ArrayList<>(target.parameterTypes());
    int count = rest.size();
    if (position < 0 || position >= count) {
      throw new InvalidCallException(
          target
              + ": there is no position "
              + position
              + " among "
              + count
              + " open parameters, counted from 0");
    }
    Class<?> type = rest.remove(position);
    if (!Primitives.fits(type, value)) {
      throw new InvalidCallException(
          target
              + ": argument "
              + (position + 1)
              + " of "
              + count
              + " "
              + Names.mismatch(type, value));
    }
    return new PartialInvoker(
        target.taking(target.receiverType(), rest), whole, position, Primitives.widen(type, value));
  }

  @Override
  public Route route() {
    return whole.route();
  }

  @Override
  public @Nullable Object invoke(@Nullable Object receiver, @Nullable Object @Nullable ... args) {
    if (position == RECEIVER) {
      return whole.invoke(value, args);
    }
    check(receiver, args); // Here, so that a message counts the arguments that the caller gave.
    @Nullable Object[] all =
        args == null ? new Object[1] : Arrays.copyOf(args, args.length + 1, Object[].class);
    System.arraycopy(all, position, all, position + 1, all.length - 1 - position);
    all[position] = value;
    return whole.invoke(receiver, all);
  }
}
