package dev.fastinvoker.event;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.support.Names;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Delivers events to {@link Subscribe} methods, on the thread that posts them. A bus is
 * thread-safe. It holds no lock while a subscriber runs, so one subscriber may run on several
 * threads at once.
 *
 * <ul>
 *   <li>An event goes to each subscriber that takes its class or one of its supertypes. Objects are
 *       served in the order of their registration. Within one object, the methods are sorted by
 *       name, and then by the name of their event type.
 *   <li>An event that a subscriber posts is delivered at once, before the outer event goes on.
 *   <li>A subscriber that is registered during a delivery gets only later events. One whose
 *       registration is closed during a delivery is not called again, even for that event.
 *   <li>A subscriber that throws does not stop the others; see {@link DeliveryException}. The whole
 *       delivery ends only if subscribers post to each other until the stack overflows.
 * </ul>
 */
public final class EventBus {
  /** Holds a subscriber on the bus until it is closed. */
  public interface Registration extends AutoCloseable {
    /** Removes the subscriber from the bus. Closing it again does nothing. */
    @Override
    void close();
  }

  /**
   * Reports that subscribers have thrown, after all the others have run. The first failure is the
   * cause, and any later ones are suppressed exceptions.
   */
  public static final class DeliveryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable List<@Nullable Object> results;

    private DeliveryException(
        String message, Throwable cause, @Nullable List<@Nullable Object> results) {
      super(message, cause);
      this.results = results;
    }

    /** Returns what {@link EventBus#collect} got from the subscribers that did not throw. */
    public List<@Nullable Object> results() {
      return results == null ? List.of() : Collections.unmodifiableList(results);
    }
  }

  private final Roster subscribers = new Roster();
  private final Roster observers = new Roster();

  private EventBus() {}

  /** Returns a new bus. */
  public static EventBus create() {
    return new EventBus();
  }

  /**
   * Registers the {@link Subscribe} methods of an object, including private and inherited ones. An
   * object that is registered twice gets each event twice.
   *
   * @throws LinkException if the object has no such method, or if one is static, does not have
   *     exactly one parameter or is not accessible; then nothing is registered
   */
  public Registration register(Object subscriber) {
    return add(subscribers, Subscriber.allOf(null, subscriber));
  }

  /** Like {@link #register(Object)}, with a lookup's access. */
  public Registration register(Lookup lookup, Object subscriber) {
    return add(subscribers, Subscriber.allOf(Objects.requireNonNull(lookup, "lookup"), subscriber));
  }

  /** Registers an observer of the events that no subscriber takes. */
  public Registration onUnhandled(Consumer<Object> observer) {
    return add(observers, List.of(Subscriber.of(Objects.requireNonNull(observer, "observer"))));
  }

  private static Registration add(Roster roster, List<Subscriber> added) {
    roster.add(added);
    AtomicReference<List<Subscriber>> open = new AtomicReference<>(added);
    return () -> roster.remove(Objects.requireNonNull(open.getAndSet(List.of())));
  }

  /**
   * Delivers an event.
   *
   * @throws DeliveryException if any subscriber threw
   */
  public void post(Object event) {
    post(event, null);
  }

  /**
   * Delivers an event, and returns the results of the subscribers in the order in which they ran. A
   * {@code void} subscriber adds no result.
   *
   * @throws DeliveryException if any subscriber threw
   */
  public List<@Nullable Object> collect(Object event) {
    List<@Nullable Object> results = new ArrayList<>();
    post(event, results);
    return Collections.unmodifiableList(results);
  }

  private void post(Object event, @Nullable List<@Nullable Object> results) {
    Objects.requireNonNull(event, "event");
    int[] nesting = Cycles.enter();
    try {
      if (!deliver(subscribers, event, results, nesting)) {
        deliver(observers, event, null, nesting);
      }
    } finally {
      nesting[Cycles.DEPTH]--; // No call, which could overflow the stack again.
    }
  }

  /** Returns whether anyone was called. */
  private static boolean deliver(
      Roster roster, Object event, @Nullable List<@Nullable Object> results, int[] nesting) {
    boolean handled = false;
    DeliveryException failed = null;
    for (Subscriber subscriber : roster.of(event.getClass())) {
      if (subscriber.closed) {
        continue;
      }
      handled = true;
      Throwable failure = null;
      try {
        Object result = subscriber.receive(event);
        if (results != null && subscriber.invoker.returnType() != void.class) {
          results.add(result);
        }
      } catch (Throwable thrown) {
        failure = thrown;
      }
      if (nesting[Cycles.OVERFLOWED] != 0
          || (failure instanceof StackOverflowError && Cycles.filledTheStack(nesting))) {
        nesting[Cycles.OVERFLOWED] = 1;
        throw new DeliveryException(
            Cycles.unwind(nesting, subscriber, failure), Cycles.causeOf(failure), results);
      } else if (failure != null) {
        failed = add(failed, failure, subscriber, event, results);
      }
    }
    if (failed != null) {
      throw failed;
    }
    return handled;
  }

  private static DeliveryException add(
      @Nullable DeliveryException earlier,
      Throwable failure,
      Subscriber subscriber,
      Object event,
      @Nullable List<@Nullable Object> results) {
    if (failure instanceof InterruptedException) {
      Thread.currentThread().interrupt(); // Wrapping it would otherwise lose the interrupt.
    }
    if (earlier == null) {
      return new DeliveryException(
          subscriber.invoker + " failed on " + Names.simple(event.getClass()), failure, results);
    }
    earlier.addSuppressed(failure);
    return earlier;
  }
}
