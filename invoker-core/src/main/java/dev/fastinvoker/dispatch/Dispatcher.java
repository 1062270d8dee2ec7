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
 * Calls members by name, with the overload that javac would pick (JLS 15.12.2). A boxed value
 * counts as its primitive and null as the null type, so {@code call(x, "f", 5)} means {@code
 * x.f(5)}. Arguments may end with {@link NamedArguments}, and parameters may have defaults by
 * {@link Param}.
 *
 * <p>A dispatcher is thread-safe, and caches what it resolves: keep it. Its caches are bounded and
 * keep no class loader alive. <b>For names from outside the program, set an allow-list</b>: without
 * one, every public member is within reach.
 *
 * <p>What a member throws reaches the caller unchanged. Before that, each method here may throw
 *
 * <ul>
 *   <li>{@link LinkException} for an unknown name, a member out of reach, or a bad default;
 *   <li>{@link InvalidCallException} if no overload fits or an argument does not convert;
 *   <li>{@link AmbiguousCallException} if several fit equally well;
 *   <li>{@link NullPointerException} for a null receiver, type or name.
 * </ul>
 */
public final class Dispatcher {
  final DispatcherCache cache;

  private Dispatcher(Policy policy) {
    this.cache = new DispatcherCache(policy);
  }

  /** Returns a new dispatcher for public members, without conversion. */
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

  /** Returns a new call site for a method name. */
  public Selector selector(String name) {
    return new Selector(cache, Objects.requireNonNull(name, "name"));
  }

  /**
   * Reads a property by its getter or record accessor, or else a field; a static one comes last.
   */
  public @Nullable Object get(Object receiver, String name) {
    return cache.call(receiver, ClassCandidates.Kind.READABLE, name, Arguments.NONE);
  }

  /** Writes a property by its setter, or else a field. It never calls a static setter. */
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
   * it. The invoker takes the method's own parameters: it does not pack, convert or fill in.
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
   * Like {@link #resolve}, for arguments with these static types. Here {@code Integer} and {@code
   * int} differ, and nothing is converted.
   */
  public Invoker resolveForTypes(Class<?> type, String name, Class<?>... argumentTypes) {
    return cache
        .overloads(type, ClassCandidates.Kind.METHOD, name)
        .resolve(new CallShape(List.of(argumentTypes), List.of()), cache.rules);
  }

  /**
   * Returns the invoker for signature text such as {@code substring(int, int)}, {@code
   * new(char[])}, {@code count} (a field or property) or {@code count=} (its setter). Types may
   * have simple names and type arguments. It also reads what {@code Method.toString}, Javadoc, a
   * method reference or a stack frame has. Text is limited to 65,536 characters.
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

    /** Links with this lookup's access, for closed packages and caller-sensitive methods. */
    public Builder lookup(Lookup caller) {
      this.lookup = Objects.requireNonNull(caller, "lookup");
      return this;
    }

    /** Includes members that are not public, where there is access to them. */
    public Builder includeNonPublic() {
      this.nonPublic = true;
      return this;
    }

    /**
     * Adds to the allow-list. Once there is one, no other member can be reached or is named in a
     * message. The predicate sees the declaration that would run, and its answers are cached.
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
     * Converts arguments when no overload applies without that: text to numbers, booleans,
     * characters, enums, {@code java.time} types, {@code UUID}, {@code URI}, {@code Path} and
     * {@code File}; numbers to other numbers without loss; arrays and collections to each other;
     * maps to records and beans; and a value to an {@code Optional}. The elements of a collection
     * or map are then converted to the parameter's type arguments too. Text is limited to 10,000
     * characters, and nesting to 64 levels.
     */
    public Builder convertArguments() {
      this.converts = true;
      return this;
    }

    /**
     * Turns conversion on, and adds a converter for parameters of exactly the type {@code to}. It
     * comes before built-in and later converters, and refuses a value by throwing.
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
     * Fills each parameter of exactly this type, in any position, when no overload applies without
     * that. Positional arguments skip such a parameter. The supplier runs once for each parameter
     * that it fills, on the calling thread, after the overload is chosen and its arguments have
     * converted. What it throws reaches the caller unchanged.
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
