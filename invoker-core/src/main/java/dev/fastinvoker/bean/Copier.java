package dev.fastinvoker.bean;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.codegen.Handover;
import dev.fastinvoker.internal.layout.CopyPlan;
import dev.fastinvoker.internal.layout.ExactPairing;
import dev.fastinvoker.internal.layout.Layouts;
import dev.fastinvoker.internal.layout.LoosePairing;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.whole.Copiers;
import dev.fastinvoker.internal.whole.Product;
import dev.fastinvoker.internal.whole.ReflectiveCopy;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Copies properties by name from one type to another, shallowly, at the speed of hand-written code.
 * Copiers are immutable, thread-safe and shared, and access is checked as it is for invokers.
 *
 * <pre>{@code
 * OrderView view = Copier.exact(Order.class, OrderView.class, "internalNote").copy(order);
 * }</pre>
 *
 * <p>Types must fit as in a Java assignment: with boxing and widening, and generics included. What
 * a proxy library or a language has added to a class is left alone.
 *
 * <p>What a getter, setter or constructor throws reaches the caller unchanged. A null for a
 * primitive is an {@link InvalidCallException} that names the property, and a null object is a
 * {@link NullPointerException}. If a setter returns a changed twin of the target and sets nothing,
 * a copier by name throws {@link LinkException}.
 */
public abstract class Copier<A, B> {
  private static final Product<CopyPlan, Copier<?, ?>> PRODUCT =
      new Product<>(Copier.class) {
        @Override
        protected Copier<?, ?> reflective(CopyPlan plan) {
          return new Copier<Object, Object>(plan) {};
        }
      };

  /** Those made without a lookup, which hold only what anybody could get. */
  private static final ClassCache<Copier<?, ?>> OPEN = new ClassCache<>();

  private final CopyPlan plan;

  // These are made at first use.
  private volatile @Nullable Copier<A, B> skippingNulls;
  private volatile @Nullable ReflectiveCopy reflection;

  /**
   * For generated classes only.
   *
   * @throws IllegalStateException in any other subclass
   */
  @SuppressWarnings("this-escape") // Nothing uses the instance before its class is initialized.
  protected Copier() {
    this((CopyPlan) Handover.seed());
    Handover.made(this);
  }

  private Copier(CopyPlan plan) {
    this.plan = plan;
  }

  /**
   * Returns the copier that fills all of the target's state: each writable property, each instance
   * field that is not transient or synthetic, and each parameter of the constructor. If setters
   * cannot fill it all, the copier calls the constructor that takes the most, and goes by the names
   * of its parameters. Fluent accessors count where the class has a field of their name and type.
   *
   * @param ignored the names of state that is not to be copied, as either type spells them. An
   *     ignored parameter of the constructor gets zero or null, and never a Kotlin default.
   * @throws LinkException listing each piece of state that has no source, does not fit or cannot be
   *     set, and what to do about it; or if a member is out of reach
   */
  public static <A, B> Copier<A, B> exact(Class<A> from, Class<B> to, String... ignored) {
    return open(true, from, to, ignored);
  }

  /** Like {@link #exact(Class, Class, String...)}, with a lookup's access. */
  public static <A, B> Copier<A, B> exact(
      Lookup lookup, Class<A> from, Class<B> to, String... ignored) {
    return byName(true, Objects.requireNonNull(lookup, "lookup"), from, to, ignored);
  }

  /**
   * Returns the copier of the properties that the source can read and the target can take, which
   * {@linkplain #leftAlone leaves the others alone}. Either type may be anything that {@code
   * BeanAccessor.of} takes.
   *
   * @param ignored the names of properties that are not to be copied. An ignored component of a
   *     record gets zero or null.
   * @throws LinkException listing each property whose types do not fit, each component without a
   *     source, and each ignored name that neither type has; if the types share state and none of
   *     it can be copied; or if a member is out of reach
   */
  public static <A, B> Copier<A, B> of(Class<A> from, Class<B> to, String... ignored) {
    return open(false, from, to, ignored);
  }

  /** Like {@link #of(Class, Class, String...)}, with a lookup's access. */
  public static <A, B> Copier<A, B> of(
      Lookup lookup, Class<A> from, Class<B> to, String... ignored) {
    return byName(false, Objects.requireNonNull(lookup, "lookup"), from, to, ignored);
  }

  /**
   * Returns a copier for a framework with rules of its own: each getter or field gives its value to
   * the setter or field at the same position. A property has the name of the latter.
   *
   * @throws LinkException if the lists differ in length, a member is not of its kind or is out of
   *     reach, or a getter's type can never fit its setter's
   */
  public static <A, B> Copier<A, B> ofMembers(
      Class<A> from, List<? extends Member> getters, Class<B> to, List<? extends Member> setters) {
    return of(
        CopyPlan.inStep(
            new Layouts(null, from).ofMembers(getters, false),
            new Layouts(null, to).ofMembers(setters, true)));
  }

  /** Like {@link #ofMembers(Class, List, Class, List)}, with a lookup's access. */
  public static <A, B> Copier<A, B> ofMembers(
      Lookup lookup,
      Class<A> from,
      List<? extends Member> getters,
      Class<B> to,
      List<? extends Member> setters) {
    Objects.requireNonNull(lookup, "lookup");
    return of(
        CopyPlan.inStep(
            new Layouts(lookup, from).ofMembers(getters, false),
            new Layouts(lookup, to).ofMembers(setters, true)));
  }

  @SuppressWarnings("unchecked") // The key holds both types.
  private static <A, B> Copier<A, B> open(
      boolean exact, Class<A> from, Class<B> to, String[] ignored) {
    Object key =
        List.of(ClassCache.token(Objects.requireNonNull(to, "to")), List.of(ignored), exact);
    Copier<?, ?> known = OPEN.get(Objects.requireNonNull(from, "from"), key);
    return (Copier<A, B>)
        (known != null
            ? known
            : OPEN.putIfAbsent(from, key, byName(exact, null, from, to, ignored), to));
  }

  private static <A, B> Copier<A, B> byName(
      boolean exact, @Nullable Lookup caller, Class<A> from, Class<B> to, String[] ignored) {
    Layouts source = new Layouts(caller, from);
    Layouts target = new Layouts(caller, to);
    return of(
        exact
            ? ExactPairing.of(source, target, List.of(ignored))
            : LoosePairing.of(source, target, List.of(ignored)));
  }

  @SuppressWarnings("unchecked") // The plan holds both types.
  private static <A, B> Copier<A, B> of(CopyPlan plan) {
    return (Copier<A, B>) Copiers.of(PRODUCT, plan);
  }

  /**
   * Returns the copier for which a null in the source leaves the target's value alone, as a PATCH
   * request means it. A constructor's parameter has no value yet, and gets the null.
   */
  public final Copier<A, B> skippingNulls() {
    Copier<A, B> known = plan.skipsNulls() ? this : skippingNulls;
    if (known == null) {
      known = of(plan.skippingNulls());
      skippingNulls = known;
    }
    return known;
  }

  /** Returns the sorted names of the properties, of either type, that are not copied. */
  public final List<String> leftAlone() {
    return plan.leftAlone();
  }

  /**
   * Returns a new target with the source's properties.
   *
   * @throws LinkException if the target's type cannot be created
   */
  @SuppressWarnings("unchecked") // The plan's constructor makes a B.
  public B copy(A from) {
    return (B) reflection().copy(from);
  }

  /**
   * Copies into an existing target. Each getter runs once. Values that may not fit, such as a box
   * for a primitive, are read first, and if one does not, nothing is written. The properties are
   * then copied in turn, so a getter or setter that throws leaves the earlier ones written.
   *
   * @throws LinkException if the target is a record, or has state that only its constructor takes
   */
  public void copyInto(A from, B to) {
    reflection().copyInto(from, to);
  }

  /**
   * Copies one property after the other, and at the first failure throws what {@code report} makes
   * of it. That gets the property's name, and an {@link InvalidCallException} for a value that does
   * not fit or an {@link InvocationTargetException} around what a member threw.
   *
   * @throws LinkException as {@link #copyInto(Object, Object)} does
   */
  public void copyInto(
      A from, B to, BiFunction<String, Exception, ? extends RuntimeException> report) {
    reflection().copyInto(from, to, report);
  }

  private ReflectiveCopy reflection() {
    ReflectiveCopy known = reflection;
    if (known == null) {
      known = new ReflectiveCopy(plan);
      reflection = known;
    }
    return known;
  }

  /** Returns both types, and the names that are copied. */
  @Override
  public final String toString() {
    return plan.from().type().getName() + " to " + plan.to().type().getName() + plan.to().names();
  }
}
