package dev.fastinvoker.internal.invoke;

import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.ClassBuilder;
import dev.fastinvoker.internal.codegen.Code;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An invoker with some of its inputs fixed. A subclass is generated for each member and set of
 * fixed positions, like a single invoker that takes some inputs from {@link #values}. This class's
 * own {@code invoke} serves invokers that are not plain, or not generated.
 */
public class PartialInvoker extends BaseInvoker {
  private static final ClassCache<MethodHandle> CONSTRUCTORS = new ClassCache<>();

  /** The whole invoker's inputs, the receiver first, each in the box of exactly its type. */
  public final @Nullable Object[] values;

  /** Which inputs are fixed. It is never changed. */
  public final BitSet fixed;

  /** The invoker that takes all inputs. */
  public final BaseInvoker whole;

  private PartialInvoker(Callee open, BaseInvoker whole, BitSet fixed, @Nullable Object[] values) {
    super(open, whole.route(), null);
    this.whole = whole;
    this.fixed = fixed;
    this.values = values;
  }

  /** For generated classes, which copy an instance of this one. */
  protected PartialInvoker(Object original) {
    this(
        ((PartialInvoker) original).callee(),
        ((PartialInvoker) original).whole,
        ((PartialInvoker) original).fixed,
        ((PartialInvoker) original).values);
  }

  /** Views any invoker as a partial one, perhaps with nothing fixed. */
  public static PartialInvoker view(BaseInvoker invoker) {
    return invoker instanceof PartialInvoker partial
        ? partial
        : new PartialInvoker(
            invoker.callee(),
            invoker,
            new BitSet(),
            new Object[invoker.callee().inputTypes().size()]);
  }

  /** Fixes the receiver, which must be open and must fit. */
  public PartialInvoker withReceiver(Object receiver) {
    return with(callee().taking(null, parameterTypes()), 0, receiver);
  }

  /** Fixes one of the open parameters, or throws {@link InvalidCallException}. */
  public PartialInvoker withArgument(int position, @Nullable Object value) {
    List<Class<?>> rest = new ArrayList<>(parameterTypes());
    int count = rest.size();
    if (position < 0 || position >= count) {
      throw new InvalidCallException(
          callee()
              + ": there is no position "
              + position
              + " among "
              + count
              + " open parameters, counted from 0");
    }
    Class<?> type = rest.remove(position);
    if (!Primitives.fits(type, value)) {
      throw CallChecks.misfit(callee(), position, value);
    }
    int input = fixed.nextClearBit(needsReceiver() ? 1 : 0);
    for (int i = 0; i < position; i++) {
      input = fixed.nextClearBit(input + 1);
    }
    return with(
        callee().taking(callee().receiverType(), rest), input, Primitives.widen(type, value));
  }

  private PartialInvoker with(Callee open, int input, @Nullable Object value) {
    BitSet more = (BitSet) fixed.clone();
    more.set(input);
    @Nullable Object[] all = values.clone();
    all[input] = value;
    return new PartialInvoker(open, whole, more, all);
  }

  /** Returns the same invoker as an instance of a generated class, if there can be one. */
  public BaseInvoker generated() {
    Grant grant = whole.sharedGrant();
    if (grant == null) {
      return this;
    }
    Object key = List.of(grant.key(), fixed);
    MethodHandle constructor = CONSTRUCTORS.get(grant.owner(), key);
    if (constructor == null) {
      Host host = Host.nearest(List.of(grant));
      ClassBuilder type =
          new ClassBuilder(
              host, host.className(callee().member(), "InvokerPartial"), PartialInvoker.class);
      Code code = type.method("<init>", ClassBuilder.FROM_OBJECT).load(0).load(1);
      code.call(
              INVOKESPECIAL, Code.nameOf(PartialInvoker.class), "<init>", ClassBuilder.FROM_OBJECT)
          .op(RETURN)
          .end(2, 2);
      InvokerEmitter.emitCalls(
          type, Objects.requireNonNull(Reach.of(host, grant)), callee(), fixed);
      constructor = CONSTRUCTORS.putIfAbsent(grant.owner(), key, type.defineWithConstructor());
    }
    return (BaseInvoker) Host.instantiate(constructor, this);
  }

  @Override
  public final Route route() {
    return whole.route();
  }

  @Override
  public @Nullable Object invoke(@Nullable Object receiver, @Nullable Object @Nullable ... args) {
    check(receiver, args); // Here, so that a message counts the arguments that the caller gave.
    int first = whole.needsReceiver() ? 1 : 0;
    @Nullable Object[] all = Arrays.copyOfRange(values, first, values.length);
    for (int i = 0, next = 0; args != null && i < all.length; i++) {
      if (!fixed.get(first + i)) {
        all[i] = args[next++];
      }
    }
    return whole.invoke(first == 1 && fixed.get(0) ? values[0] : receiver, all);
  }
}
