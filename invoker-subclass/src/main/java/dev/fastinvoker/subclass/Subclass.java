package dev.fastinvoker.subclass;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.intercept.Chain;
import dev.fastinvoker.proxy.Interceptor;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A generated subclass that runs interceptors around the methods of a class.
 *
 * <pre>{@code
 * Subclass<Shop> timed = Subclass.of(Shop.class, method -> method.isAnnotationPresent(Timed.class));
 * Shop shop = timed.create(List.of(timer), "London");
 * }</pre>
 *
 * <p>Each instance has its own interceptors. Calls that the instance makes on itself are
 * intercepted too, even from its constructor. Whatever a method, a constructor or an interceptor
 * throws reaches the caller unchanged, whether it is checked or not.
 *
 * <p>One class is generated for each type, set of methods and list of interfaces, and it is
 * unloaded with the type. It repeats the annotations and generic signatures of the type, its
 * methods and its constructors.
 *
 * <p>The subclass is put in the type's package if that package is open to everyone, as all packages
 * on the class path are, or open to the lookup that you pass. Otherwise the type must be public and
 * exported, and only its public and protected methods can be intercepted.
 *
 * <p>A {@code Subclass} is immutable and thread-safe.
 */
public final class Subclass<T> {
  /** Collects the options for a subclass. A builder is not thread-safe. */
  public static final class Builder<T> {
    private final @Nullable Lookup caller;
    private final Class<T> type;
    private final Set<Class<?>> interfaces = new LinkedHashSet<>();
    private @Nullable Predicate<? super Method> chosen;
    private boolean objectMethods;

    private Builder(@Nullable Lookup caller, Class<T> type) {
      this.caller = caller;
      this.type = Objects.requireNonNull(type, "type");
    }

    /**
     * Intercepts only the methods that a predicate accepts. An abstract method that it rejects
     * stays without a body.
     *
     * @param chosen is asked once about each instance method, including private and final ones. It
     *     is not asked about the compiler's bridge methods, or those that only {@code Object}
     *     declares. It replaces any earlier predicate.
     */
    public Builder<T> methods(Predicate<? super Method> chosen) {
      this.chosen = Objects.requireNonNull(chosen, "chosen");
      return this;
    }

    /**
     * Also intercepts {@code equals}, {@code hashCode} and {@code toString}, whatever the predicate
     * says. One that the class has made final is left as it is.
     */
    public Builder<T> objectMethods() {
      objectMethods = true;
      return this;
    }

    /**
     * Makes the subclass implement these interfaces as well. Their methods are chosen in the same
     * way as those of the class.
     */
    public Builder<T> interfaces(Class<?>... types) {
      for (Class<?> added : Objects.requireNonNull(types, "types")) {
        if (Objects.requireNonNull(added, "an interface is null") != type || !type.isInterface()) {
          interfaces.add(added);
        }
      }
      return this;
    }

    /**
     * Returns the subclass.
     *
     * @throws LinkException if the type is final, sealed or not accessible, if it has no
     *     constructor that a subclass may call, or if an interface cannot be implemented; also if
     *     the predicate accepts methods that cannot be overridden, and then the message lists them
     * @throws UnsupportedOperationException in a native image, which cannot define classes
     */
    public Subclass<T> build() {
      CoreVersion.check();
      Site site = Site.of(caller, type, List.copyOf(interfaces));
      return new Subclass<>(type, new Choice(site, chosen, objectMethods));
    }
  }

  private final Class<T> type;
  private final List<Slot> slots;
  private final GeneratedClass generated;

  /** This object's own copies of the methods, which its instances share. */
  private final @Nullable Member[] members;

  private Subclass(Class<T> type, Choice choice) {
    this.type = type;
    this.slots = choice.slots;
    this.members = choice.copies.toArray(new Member[0]);
    this.generated = choice.generate();
  }

  /**
   * Returns the subclass that intercepts every method that it can override. That leaves out private
   * and final methods, and those that only {@code Object} declares.
   *
   * @throws LinkException if the type is final, sealed or not accessible, or has no constructor
   *     that a subclass may call
   * @throws UnsupportedOperationException in a native image, which cannot define classes
   */
  public static <T> Subclass<T> of(Class<T> type) {
    return builder(type).build();
  }

  /** Like {@link #of(Class)}, with the access that a lookup has. */
  public static <T> Subclass<T> of(Lookup lookup, Class<T> type) {
    return builder(lookup, type).build();
  }

  /**
   * Returns the subclass that intercepts the methods which a predicate accepts. This is short for
   * {@link Builder#methods} followed by {@link Builder#build}.
   *
   * @throws LinkException as {@link #of(Class)} does; also if the predicate accepts methods that
   *     cannot be overridden, and then the message lists them
   * @throws UnsupportedOperationException in a native image, which cannot define classes
   */
  public static <T> Subclass<T> of(Class<T> type, Predicate<? super Method> chosen) {
    return builder(type).methods(chosen).build();
  }

  /** Like {@link #of(Class, Predicate)}, with the access that a lookup has. */
  public static <T> Subclass<T> of(Lookup lookup, Class<T> type, Predicate<? super Method> chosen) {
    return builder(lookup, type).methods(chosen).build();
  }

  /** Returns a builder, which builds what {@link #of(Class)} returns until an option is set. */
  public static <T> Builder<T> builder(Class<T> type) {
    return new Builder<>(null, type);
  }

  /** Like {@link #builder(Class)}, with the access that a lookup has. */
  public static <T> Builder<T> builder(Lookup lookup, Class<T> type) {
    return new Builder<>(Objects.requireNonNull(lookup, "lookup"), type);
  }

  /** Returns the methods that are intercepted, sorted by name and then by parameter types. */
  public List<Method> methods() {
    List<Method> methods = new ArrayList<>();
    for (int i = 0; i < members.length; i++) {
      Member known = members[i];
      methods.add((Method) (known != null ? known : Chain.copy(members, i, slots.get(i).method)));
    }
    return List.copyOf(methods);
  }

  /**
   * Returns the generated class. An instance that is made without a constructor, as Objenesis makes
   * them, has no interceptors until you call {@link #setInterceptors}. To run a constructor, use
   * {@link #create}.
   */
  public Class<? extends T> generatedClass() {
    return generated.defined.asSubclass(type);
  }

  /**
   * Returns a new instance with its own interceptors, of which the first is the outermost. In them,
   * {@code method()} is the type's own method, and {@code proceed()} runs its body. If the method
   * is abstract, {@code proceed()} throws {@link AbstractMethodError}.
   *
   * @param constructorArguments select the constructor as they would in Java source, where a box
   *     counts as its primitive type
   * @throws InvalidCallException if no constructor fits, or several fit equally well
   */
  public T create(
      List<? extends Interceptor> interceptors,
      @Nullable Object @Nullable ... constructorArguments) {
    return type.cast(generated.create(Chain.of(interceptors, null, members), constructorArguments));
  }

  /**
   * Replaces the interceptors of an instance. A call that has begun keeps the old ones. Other
   * threads see the change as they would see a write to an ordinary field.
   *
   * @throws InvalidCallException if the instance is not one of {@link #generatedClass}
   */
  public void setInterceptors(T instance, List<? extends Interceptor> interceptors) {
    if (!generated.defined.isInstance(Objects.requireNonNull(instance, "instance"))) {
      throw new InvalidCallException(
          "Cannot set the interceptors of a "
              + instance.getClass().getName()
              + ": it is not an instance of the generated class "
              + generated.defined.getName());
    }
    generated.setChain(instance, Chain.of(interceptors, null, members));
  }

  /** Returns the name of the type, followed by the names of the intercepted methods. */
  @Override
  public String toString() {
    return type.getName() + slots.stream().map(slot -> slot.method.getName()).toList();
  }
}
