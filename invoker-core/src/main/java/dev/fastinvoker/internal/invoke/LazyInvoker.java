package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.access.Privileges;
import dev.fastinvoker.internal.model.Copies;
import dev.fastinvoker.internal.support.UseCount;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/**
 * Calls its member without a generated class until it is hot, and then passes each call on to the
 * generated invoker that it is given. That one may be replaced at any time.
 *
 * <p>The JDK generates a class of its own for each busy member: JDK 17's reflection does so on the
 * 16th call, and a method handle, which newer JDKs' reflection uses, on the 128th. That is when a
 * member is hot, since its part of a shared class costs much less.
 *
 * <p>A member may have to wait longer, as in a full metaspace, where the JDK's class would fail
 * too. Its calls then go through a handle that is replaced by a copy before it gets that far.
 */
abstract class LazyInvoker extends BaseInvoker {
  /** Whether core reflection starts without method handles. */
  private static final boolean NATIVE_REFLECTION = Runtime.version().feature() < 18;

  private static final int NATIVE_CALLS = 15;
  private static final int HANDLE_CALLS = 127;

  /** JDK 17 reads and writes fields quickly without a class, so ours takes long to pay. */
  private static final int NATIVE_FIELD_CALLS = 2_000;

  /** Racing threads lose counts, so this keeps well below {@link #HANDLE_CALLS}. */
  private static final int CALLS_OF_ONE_HANDLE = 100;

  static {
    Privileges.initialize(Copies.class); // It is needed just when there is no room to load it.
  }

  final Grant granted;
  private final int threshold;

  // These race harmlessly: invokers are immutable, and a lost count only moves a change.
  private int calls;
  private boolean warm;
  private @Nullable BaseInvoker cold;
  private @Nullable MethodHandle original;
  private int callsLeft;

  LazyInvoker(Grant grant) {
    super(grant.callee, Route.REFLECTION, grant);
    this.granted = grant;
    this.threshold = UseCount.threshold(plainCalls());
  }

  private int plainCalls() {
    return !NATIVE_REFLECTION
        ? HANDLE_CALLS
        : callee().member() instanceof Field ? NATIVE_FIELD_CALLS : NATIVE_CALLS;
  }

  /** Returns the invoker that somebody has asked for, alone or in a group. */
  static @Nullable BaseInvoker generated(Grant grant) {
    BaseInvoker single = InvokerCache.SINGLE.get(grant);
    return single != null ? single : InvokerCache.GROUPED.get(grant);
  }

  /** The member is half way, and so may share a class that is made for another. */
  abstract void turnedWarm();

  /** The member is {@link #isDue due}. */
  abstract void turnedHot();

  final boolean isDue() {
    return calls > threshold;
  }

  /** Starts a long wait, which ends early if the member gets its class. */
  final void postpone() {
    calls = threshold - UseCount.USES_BETWEEN_TRIES;
    warm = false;
  }

  /** Sends further calls to a generated invoker; or with null, starts to count again. */
  final void switchTo(@Nullable BaseInvoker generated) {
    hot = generated;
    calls = 0;
    warm = false;
    cold = null;
    original = null;
  }

  private BaseInvoker whileCold() {
    int before = calls;
    calls = before < Integer.MAX_VALUE ? before + 1 : before;
    if (before >= (warm ? threshold : threshold / 2)) {
      try {
        if (!warm) {
          warm = true;
          turnedWarm();
        }
        if (before >= threshold) {
          turnedHot();
        }
      } catch (VirtualMachineError noRoomToTry) {
        postpone();
      }
      BaseInvoker generated = hot;
      if (generated != null) {
        return generated;
      }
    }
    BaseInvoker invoker = cold;
    if (invoker != null && --callsLeft > 0) {
      return invoker;
    }
    BaseInvoker renewed = invoker == null ? null : onNewHandle();
    // A failure to define a class empties the JDK's cache of members, so a new copy counts anew.
    invoker =
        renewed != null
            ? renewed
            : ReflectiveInvoker.of(granted, invoker != null || !NATIVE_REFLECTION);
    callsLeft = renewed != null ? CALLS_OF_ONE_HANDLE : plainCalls();
    cold = invoker;
    return invoker;
  }

  private @Nullable BaseInvoker onNewHandle() {
    try {
      MethodHandle handle = original;
      if (handle == null) {
        handle = ReflectiveInvoker.spreading(granted);
        // Kept in this form, it can be copied without a class even after the JDK has emptied its
        // caches.
        handle = handle == null ? null : MethodHandles.dropArguments(handle, 0, Object.class);
        original = handle;
      }
      return handle == null ? null : ReflectiveInvoker.on(granted, handle.bindTo(null));
    } catch (VirtualMachineError | LinkageError cannotDefine) {
      return null; // A new shape of handle takes a class too.
    }
  }

  @Override
  public final BaseInvoker settled() {
    BaseInvoker generated = hot;
    return generated != null ? generated : Router.invoker(granted);
  }

  @Override
  public final Route route() {
    BaseInvoker generated = hot;
    if (generated == null) {
      generated = generated(granted);
      if (generated == null) {
        return Route.REFLECTION;
      }
      switchTo(generated);
    }
    return generated.route();
  }

  // Each has two call sites, so that the JIT compiler's profile of the first has only hot classes.

  @Override
  public final @Nullable Object invoke(
      @Nullable Object receiver, @Nullable Object @Nullable ... args) {
    BaseInvoker to = hot;
    return to != null ? to.invoke(receiver, args) : whileCold().invoke(receiver, args);
  }

  @Override
  public final @Nullable Object invokeWrapped(
      @Nullable Object receiver, @Nullable Object @Nullable ... args)
      throws InvocationTargetException {
    BaseInvoker to = hot;
    return to != null ? to.invokeWrapped(receiver, args) : super.invokeWrapped(receiver, args);
  }

  @Override
  public final @Nullable Object invoke0(@Nullable Object receiver) {
    BaseInvoker to = hot;
    return to != null ? to.invoke0(receiver) : whileCold().invoke0(receiver);
  }

  @Override
  public final @Nullable Object invoke1(@Nullable Object receiver, @Nullable Object a) {
    BaseInvoker to = hot;
    return to != null ? to.invoke1(receiver, a) : whileCold().invoke1(receiver, a);
  }

  @Override
  public final @Nullable Object invoke2(
      @Nullable Object receiver, @Nullable Object a, @Nullable Object b) {
    BaseInvoker to = hot;
    return to != null ? to.invoke2(receiver, a, b) : whileCold().invoke2(receiver, a, b);
  }

  @Override
  public final @Nullable Object invoke3(
      @Nullable Object receiver, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    BaseInvoker to = hot;
    return to != null ? to.invoke3(receiver, a, b, c) : whileCold().invoke3(receiver, a, b, c);
  }

  @Override
  public final @Nullable Object invoke4(
      @Nullable Object receiver,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    BaseInvoker to = hot;
    return to != null
        ? to.invoke4(receiver, a, b, c, d)
        : whileCold().invoke4(receiver, a, b, c, d);
  }
}
