package dev.fastinvoker.subclass;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.proxy.Interceptor;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A generated subclass that runs interceptors around some methods of a class.
 *
 * <pre>{@code
 * Subclass<Shop> timed = Subclass.of(Shop.class, method -> method.isAnnotationPresent(Timed.class));
 * Shop shop = timed.create(List.of(timer), "London");
 * }</pre>
 *
 * <p>There is one class for each type and set of methods, which is unloaded with the type. It
 * repeats the annotations and generic signatures of the type, the methods and the constructors.
 * Calls on {@code this} are intercepted too, also from a constructor. What a method, a constructor
 * or an interceptor throws reaches the caller unchanged, checked or not.
 *
 * <p>The subclass is in the type's package if that is open to everyone, as all of the class path
 * is, or to the lookup. Otherwise the type must be public and exported, and only its public and
 * protected members are within reach. Instances of this class are immutable and thread-safe.
 */
public final class Subclass<T> {
  private final Class<T> type;
  private final List<Method> methods;
  private final GeneratedClass generated;

  private Subclass(@Nullable Lookup caller, Class<T> type, Predicate<? super Method> chosen) {
    Objects.requireNonNull(chosen, "chosen");
    Site site = Site.of(caller, Objects.requireNonNull(type, "type"));
    this.type = type;
    this.methods = Overridable.choose(site, chosen);
    this.generated = GeneratedClasses.of(site, methods);
  }

  /**
   * Returns the subclass that intercepts the chosen methods. An abstract method that is not chosen
   * stays without a body.
   *
   * @param chosen sees each instance method once, private ones too, without bridges and without
   *     those that only {@code Object} declares
   * @throws LinkException if the type is final, sealed or out of reach, or has no constructor for a
   *     subclass; or listing each chosen method that cannot be overridden
   * @throws UnsupportedOperationException in a native image, which defines no classes
   */
  public static <T> Subclass<T> of(Class<T> type, Predicate<? super Method> chosen) {
    return new Subclass<>(null, type, chosen);
  }

  /** Like {@link #of(Class, Predicate)}, with a lookup's access. */
  public static <T> Subclass<T> of(Lookup lookup, Class<T> type, Predicate<? super Method> chosen) {
    return new Subclass<>(Objects.requireNonNull(lookup, "lookup"), type, chosen);
  }

  /** Returns the methods that are intercepted, by name and then by parameter types. */
  public List<Method> methods() {
    return methods;
  }

  /**
   * Returns a new instance with interceptors of its own, the first outermost. For them, {@code
   * member()} is the type's own method, and {@code proceed()} calls its body, or throws {@link
   * AbstractMethodError} if it has none.
   *
   * @param constructorArguments they pick the constructor as javac would, with a box counting as
   *     its primitive
   * @throws InvalidCallException if no constructor fits, or several fit equally well
   */
  public T create(
      List<? extends Interceptor> interceptors,
      @Nullable Object @Nullable ... constructorArguments) {
    return type.cast(generated.create(Chain.of(interceptors), constructorArguments));
  }

  /** Returns the type, and the names of the methods. */
  @Override
  public String toString() {
    return type.getName() + methods.stream().map(Method::getName).toList();
  }
}
