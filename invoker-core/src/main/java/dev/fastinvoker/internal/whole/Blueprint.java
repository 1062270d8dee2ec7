package dev.fastinvoker.internal.whole;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.support.Settings;
import dev.fastinvoker.internal.support.UseCount;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/**
 * An accessor or a copier that is yet to be made. Its class has the methods that its maker is
 * likely to call. The others are stubs, which lead to a second class that is made at their first
 * use.
 */
public abstract class Blueprint<S, T> {
  /** The methods behind the stubs. */
  public static final class Rest<T> implements Supplier<T> {
    private final Blueprint<?, T> blueprint;

    /** It races harmlessly. */
    private @Nullable T instance;

    private Rest(Blueprint<?, T> blueprint) {
      this.blueprint = blueprint;
    }

    /** For generated code, whose constants have no other type. */
    public static Object of(Object rest) {
      Object known = ((Rest<?>) rest).instance;
      return known != null ? known : ((Rest<?>) rest).make();
    }

    private T make() {
      T generated = UseCount.generate(blueprint.subject, "whole objects", this);
      T made = generated != null ? generated : blueprint.reflective();
      instance = made;
      return made;
    }

    @Override
    public T get() {
      return blueprint.make(false);
    }
  }

  private final Product<S, T> product;
  private final String marker;
  private final Class<?> subject;
  private final List<Grant> grants;

  /** Takes as {@code marker} the last part of the generated classes' names. */
  Blueprint(Product<S, T> product, String marker, Class<?> subject, List<Grant> grants) {
    this.product = product;
    this.marker = marker;
    this.subject = subject;
    this.grants = grants;
  }

  /** Returns what the constructor of an instance on this route takes. */
  abstract S seed(Route route);

  /** Emits the likely methods and the stubs, or else the rest. */
  abstract void emit(WholeClass type, boolean first);

  /** Returns the cached instance, or makes it. Access has been checked, since there are grants. */
  final T instance(Object key, Class<?> alsoHeld) {
    // A protected member's grant refers to the class of the lookup.
    Set<Class<?>> held = new HashSet<>();
    held.add(alsoHeld);
    for (Grant grant : grants) {
      if (grant.callerSensitive) {
        return make(true);
      }
      held.add(grant.owner());
    }
    held.remove(subject);
    T known = product.made.get(subject, key);
    return known != null
        ? known
        : product.made.putIfAbsent(subject, key, make(true), held.toArray(new Class<?>[0]));
  }

  private T reflective() {
    return product.reflective(seed(Route.REFLECTION));
  }

  @SuppressWarnings("unchecked") // The class extends the product's.
  private T make(boolean first) {
    try {
      WholeClass type =
          Settings.firstRoute() == Route.REFLECTION
              ? null
              : WholeClass.start(
                  subject,
                  first ? "all" : "rest",
                  marker,
                  product.supertype,
                  grants,
                  new Rest<>(this));
      if (type != null) {
        emit(type, first);
        return (T) type.builder.defineWithInstances(List.of(seed(type.route)), false).get(0);
      }
    } catch (UnsupportedOperationException | SecurityException cannotDefine) {
      // Reflection does the same.
    } catch (IndexOutOfBoundsException e) {
      // Catching ASM's subclasses would load them for every user.
      if (!(e instanceof ClassTooLargeException || e instanceof MethodTooLargeException)) {
        throw e;
      }
    }
    return reflective();
  }
}
