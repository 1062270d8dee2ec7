package dev.fastinvoker.dispatch;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.call.CallRules;
import dev.fastinvoker.internal.convert.Conversions;
import dev.fastinvoker.internal.overload.CallShape;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls methods and constructors by name, and picks the overload that javac would pick (JLS
 * 15.12.2). A boxed value counts as its primitive, and null fits every reference type, so {@code
 * call(x, "f", 5)} means {@code x.f(5)}. The arguments may end with {@link NamedArguments}, and
 * {@link Param} gives a parameter a default.
 *
 * <p>A dispatcher is thread-safe and caches what it finds, so make one and keep it. Its caches are
 * bounded, and keep no class loader alive. <b>For names from outside the program, set an
 * allow-list</b> with {@link Builder#allow}. Without one, every public member can be called.
 *
 * <p>Whatever a member throws reaches the caller unchanged. Before the member runs, each method
 * here may throw one of these:
 *
 * <ul>
 *   <li>{@link LinkException} if the name is unknown, the member is not accessible, or a default is
 *       wrong
 *   <li>{@link InvalidCallException} if no overload fits, or an argument cannot be converted
 *   <li>{@link AmbiguousCallException} if several overloads fit equally well
 *   <li>{@link NullPointerException} if the receiver, the type or the name is null
 * </ul>
 */
public final class Dispatcher {
  final DispatcherCache cache;

  private Dispatcher(Policy policy) {
    this.cache = new DispatcherCache(policy);
  }

  /** Returns a new dispatcher that calls public members and converts no arguments. */
  public static Dispatcher create() {
    return builder().build();
  }

  /** Returns a builder for a dispatcher with options. */
  public static Builder builder() {
    return new Builder();
  }

  /** Calls a method of the receiver's class. */
  public @Nullable Object call(Object receiver, String name, @Nullable Object @Nullable ... args) {
    return cache.call(receiver, ClassCandidates.Kind.METHOD, name, Arguments.orNone(args));
  }

  /** Calls a static method. */
  public @Nullable Object callStatic(
      Class<?> type, String name, @Nullable Object @Nullable ... args) {
    return cache.callStatic(type, ClassCandidates.Kind.METHOD, name, Arguments.orNone(args));
  }

  /** Calls a constructor. */
  public <T> T construct(Class<T> type, @Nullable Object @Nullable ... args) {
    return type.cast(
        Objects.requireNonNull(
            cache.callStatic(
                type, ClassCandidates.Kind.CONSTRUCTOR, Names.NEW, Arguments.orNone(args))));
  }

  /** Returns a new selector, which calls methods of one name faster than {@link #call} does. */
  public Selector selector(String name) {
    return new Selector(cache, Objects.requireNonNull(name, "name"));
  }

  /**
   * Reads a property with its getter or its record accessor, or else reads a field. An instance
   * member is preferred to a static one.
   */
  public @Nullable Object get(Object receiver, String name) {
    return cache.call(receiver, ClassCandidates.Kind.READABLE, name, Arguments.NONE);
  }

  /** Writes a property with its setter, or else writes a field. It never calls a static setter. */
  public void set(Object receiver, String name, @Nullable Object value) {
    cache.set(receiver, name, value);
  }

  /** Reads a static property or field, such as a singleton's {@code INSTANCE}. */
  public @Nullable Object getStatic(Class<?> type, String name) {
    return cache.callStatic(type, ClassCandidates.Kind.STATIC_READABLE, name, Arguments.NONE);
  }

  /** Writes a static property or field. */
  public void setStatic(Class<?> type, String name, @Nullable Object value) {
    cache.callStatic(
        type, ClassCandidates.Kind.STATIC_WRITABLE, name, new @Nullable Object[] {value});
  }

  /**
   * Returns the invoker of the method that a call with these arguments would reach, without calling
   * it. The invoker takes exactly the method's parameters. It does not pack varargs, convert
   * arguments or fill in defaults.
   */
  public Invoker resolve(Class<?> type, String name, @Nullable Object @Nullable ... args) {
    return cache
        .overloads(type, ClassCandidates.Kind.METHOD, name)
        .resolve(Arguments.orNone(args), cache.rules);
  }

  /** Like {@link #resolve}, for a constructor. */
  public Invoker resolveConstructor(Class<?> type, @Nullable Object @Nullable ... args) {
    return cache
        .overloads(type, ClassCandidates.Kind.CONSTRUCTOR, Names.NEW)
        .resolve(Arguments.orNone(args), cache.rules);
  }

  /**
   * Like {@link #resolve}, for arguments that have these types at compile time. Here {@code
   * Integer} and {@code int} are different types, and nothing is converted.
   */
  public Invoker resolveForTypes(Class<?> type, String name, Class<?>... argumentTypes) {
    return cache
        .overloads(type, ClassCandidates.Kind.METHOD, name)
        .resolve(new CallShape(List.of(argumentTypes), List.of()), cache.rules);
  }

  /**
   * Returns the invoker for a signature that is written as text. Write {@code substring(int, int)}
   * for a method, {@code new(char[])} for a constructor, {@code count} for a field or a property,
   * and {@code count=} for its setter. Types may have simple names and type arguments.
   *
   * <p>The text may also be the output of {@code Method.toString}, a Javadoc link, a method
   * reference or a line of a stack trace. It may have at most 65,536 characters.
   */
  public Invoker find(Class<?> type, String signature) {
    return SignatureSearch.in(cache, type, signature);
  }

  /**
   * Like {@link #find(Class, String)}, for text that names its class, such as {@code
   * java.lang.String#substring(int, int)}. The class is loaded, but not initialized.
   *
   * @param loader where to find the class; null for the boot loader
   */
  public Invoker find(@Nullable ClassLoader loader, String signature) {
    return SignatureSearch.through(cache, loader, signature);
  }

  /** Collects a dispatcher's options. */
  public static final class Builder {
    private final List<Predicate<? super Member>> predicates = new ArrayList<>();
    private final List<Class<? extends Annotation>> annotations = new ArrayList<>();
    private final List<Conversions.Custom> converters = new ArrayList<>();
    private final Map<Class<?>, Supplier<?>> suppliers = new LinkedHashMap<>();
    private @Nullable Lookup lookup;
    private boolean nonPublic;
    private boolean converts;

    private Builder() {}

    /**
     * Gives the dispatcher the access that a lookup has. It needs that for packages that are not
     * open, and for caller-sensitive methods such as {@code Class.forName}.
     */
    public Builder lookup(Lookup caller) {
      this.lookup = Objects.requireNonNull(caller, "lookup");
      return this;
    }

    /** Lets the dispatcher also use members that are not public, where it has access to them. */
    public Builder includeNonPublic() {
      this.nonPublic = true;
      return this;
    }

    /**
     * Adds the members that a predicate accepts to the allow-list. Once there is such a list, no
     * other member can be reached or is named in a message. The predicate is given the declaration
     * that would run, and its answers are cached.
     */
    public Builder allow(Predicate<? super Member> predicate) {
      predicates.add(Objects.requireNonNull(predicate, "predicate"));
      return this;
    }

    /**
     * Adds to the allow-list the members that have an annotation, and methods that override them.
     *
     * @throws IllegalArgumentException if the annotation is not retained at run time
     */
    public Builder allowAnnotated(Class<? extends Annotation> annotation) {
      Retention retention = annotation.getAnnotation(Retention.class);
      if (retention == null || retention.value() != RetentionPolicy.RUNTIME) {
        throw new IllegalArgumentException(
            "@" + Names.simple(annotation) + " needs @Retention(RetentionPolicy.RUNTIME)");
      }
      annotations.add(annotation);
      return this;
    }

    /**
     * Converts the arguments when no overload takes them as they are.
     *
     * <ul>
     *   <li>Text becomes a number, a boolean, a character, an enum, a {@code java.time} type, a
     *       {@code UUID}, a {@code URI}, a {@code Path} or a {@code File}.
     *   <li>A number becomes another kind of number, if nothing is lost.
     *   <li>Arrays and collections become each other, and a map becomes a record or a bean.
     *   <li>Any value becomes an {@code Optional}.
     * </ul>
     *
     * <p>The elements of a collection or a map are converted to the parameter's type arguments too.
     * Text may have at most 10,000 characters, and containers may be nested 64 levels deep.
     */
    public Builder convertArguments() {
      this.converts = true;
      return this;
    }

    /**
     * Turns conversion on, and adds a converter for parameters of exactly the type {@code to}. It
     * is tried before the built-in converters and those that you add later. To refuse a value, it
     * throws an exception.
     */
    public <S, T> Builder converter(
        Class<S> from, Class<T> to, Function<? super S, ? extends T> converter) {
      Objects.requireNonNull(converter, "converter");
      @SuppressWarnings("unchecked") // It is only applied to instances of the class from.
      Function<Object, ?> erased = (Function<Object, ?>) converter;
      converters.add(new Conversions.Custom(Primitives.box(from), Primitives.box(to), erased));
      return convertArguments();
    }

    /**
     * Fills each parameter of exactly this type from a supplier, if no overload fits without that.
     * The parameter may stand anywhere, and the caller's arguments skip it.
     *
     * <p>The supplier runs on the calling thread, once for each parameter that it fills, after the
     * overload has been chosen and the arguments have been converted. Whatever it throws reaches
     * the caller unchanged.
     *
     * @throws IllegalArgumentException if the type already has a supplier
     */
    public <T> Builder provide(Class<T> type, Supplier<? extends T> supplier) {
      if (suppliers.putIfAbsent(Primitives.box(type), Objects.requireNonNull(supplier, "supplier"))
          != null) {
        throw new IllegalArgumentException(Names.simple(type) + " already has a supplier");
      }
      return this;
    }

    /** Returns a new dispatcher. */
    public Dispatcher build() {
      List<Class<?>> provided = List.copyOf(suppliers.keySet());
      return new Dispatcher(
          new Policy(
              lookup,
              nonPublic,
              List.copyOf(predicates),
              List.copyOf(annotations),
              new CallRules(
                  lookup,
                  provided,
                  List.copyOf(suppliers.values()),
                  new Conversions(converts, lookup, converters, provided))));
    }
  }
}
