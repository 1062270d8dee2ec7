package dev.fastinvoker.bean;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.Handover;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Failures;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Copies properties by name from one type to another, shallowly, at the speed of hand-written code.
 * Either type may be anything that {@code BeanAccessor.of} takes. Copiers are immutable,
 * thread-safe and shared, and access is checked as it is for invokers.
 *
 * <pre>{@code
 * OrderView view = Copier.of(Order.class, OrderView.class, "internalNote").copy(order);
 * }</pre>
 *
 * <p>What a getter, setter or constructor throws reaches the caller unchanged. A null for a
 * primitive is an {@link InvalidCallException} that names the property, and a null object is a
 * {@link NullPointerException}.
 */
public abstract class Copier<A, B> {
  private static final ClassCache<Copier<?, ?>> COPIERS = new ClassCache<>();

  private final CopyPlan plan;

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
   * Returns the copier of all properties that the source can read and the target can take. Types
   * must fit as in a Java assignment: with boxing and widening, and generics included.
   *
   * @param ignored properties to leave alone; such a component of a record gets zero or null
   * @throws LinkException listing each property whose types do not fit, each component without a
   *     source, and each ignored name that neither type has; or if a member is out of reach
   */
  @SuppressWarnings("unchecked") // The key holds both types.
  public static <A, B> Copier<A, B> of(Class<A> from, Class<B> to, String... ignored) {
    Object key = List.of(ClassCache.token(Objects.requireNonNull(to, "to")), List.of(ignored));
    Copier<?, ?> known = COPIERS.get(Objects.requireNonNull(from, "from"), key);
    return (Copier<A, B>)
        (known != null
            ? known
            : COPIERS.putIfAbsent(from, key, byName(null, from, to, ignored), to));
  }

  /** Like {@link #of(Class, Class, String...)}, with a lookup's access. */
  public static <A, B> Copier<A, B> of(
      Lookup lookup, Class<A> from, Class<B> to, String... ignored) {
    return byName(Objects.requireNonNull(lookup, "lookup"), from, to, ignored);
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

  private static <A, B> Copier<A, B> byName(
      @Nullable Lookup caller, Class<A> from, Class<B> to, String[] ignored) {
    return of(
        CopyPlan.byName(
            new Layouts(caller, from).ofProperties(),
            new Layouts(caller, to).ofProperties(),
            List.of(ignored)));
  }

  @SuppressWarnings("unchecked") // The key holds both types.
  private static <A, B> Copier<A, B> of(CopyPlan plan) {
    Class<?> from = plan.from().type();
    List<Grant> grants = plan.grants();
    boolean shared = grants.stream().noneMatch(grant -> grant.callerSensitive);
    Object key = plan.key();
    Object made = shared ? COPIERS.get(from, key) : null;
    if (made != null) {
      return (Copier<A, B>) made;
    }
    made =
        WholeClass.generate(
            from,
            "InvokerCopier",
            Copier.class,
            grants,
            type -> {
              new CopierEmitter(type, plan).emit();
              return plan;
            });
    Copier<?, ?> copier = made != null ? (Copier<?, ?>) made : new Reflective<>(plan);
    return (Copier<A, B>)
        (shared ? COPIERS.putIfAbsent(from, key, copier, plan.to().type()) : copier);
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
  public B copy(A from) {
    throw new LinkException(String.valueOf(plan.refusalToCreate()));
  }

  /**
   * Copies into an existing target. If a value does not fit, nothing is written.
   *
   * @throws LinkException if the target is a record
   */
  public void copyInto(A from, B to) {
    throw new LinkException(String.valueOf(plan.refusalToWrite()));
  }

  /**
   * Copies one property after the other, and at the first failure throws what {@code report} makes
   * of it. That gets the property's name, and an {@link InvalidCallException} for a value that does
   * not fit or an {@link InvocationTargetException} around what a member threw.
   *
   * @throws LinkException if the target is a record
   */
  public void copyInto(
      A from, B to, BiFunction<String, Exception, ? extends RuntimeException> report) {
    throw new LinkException(String.valueOf(plan.refusalToWrite()));
  }

  /** Returns both types, and the names that are copied. */
  @Override
  public final String toString() {
    return plan.from().type().getName() + " to " + plan.to().type().getName() + plan.to().names();
  }

  /** The route that generates no class. */
  private static final class Reflective<A, B> extends Copier<A, B> {
    private final CopyPlan steps;
    private final ValueChecks checks;

    Reflective(CopyPlan plan) {
      super(plan);
      this.steps = plan;
      this.checks = plan.to().checks();
    }

    private @Nullable Object get(Object from, int index) {
      return ReflectiveProperties.call(steps.from().slots().get(index).getter(), from);
    }

    private void set(Object to, int index, @Nullable Object value) {
      ReflectiveProperties.call(
          steps.to().slots().get(index).setter(), to, new @Nullable Object[] {value});
    }

    @Override
    @SuppressWarnings("unchecked") // The plan's constructor makes a B.
    public B copy(A from) {
      if (steps.refusalToCreate() != null) {
        return super.copy(from);
      }
      ValueChecks.bean(from, steps.from().type());
      List<Class<?>> types = steps.to().creator().grant().callee.parameterTypes();
      @Nullable Object[] arguments = new Object[types.size()];
      for (int i = 0; i < arguments.length; i++) {
        int index = steps.indexOfParameter(i);
        arguments[i] =
            index < 0 ? Primitives.zero(types.get(i)) : checks.check(index, get(from, index));
      }
      B made =
          (B)
              Objects.requireNonNull(
                  ReflectiveProperties.call(steps.to().creator(), null, arguments));
      if (steps.refusalToWrite() == null) {
        copyInto(from, made);
      }
      return made;
    }

    @Override
    public void copyInto(A from, B to) {
      checkBeans(from, to);
      @Nullable Object[] values = new Object[steps.count()];
      for (int i = 0; i < values.length; i++) {
        values[i] = checks.check(i, get(from, i));
      }
      for (int i = 0; i < values.length; i++) {
        set(to, i, values[i]);
      }
    }

    @Override
    public void copyInto(
        A from, B to, BiFunction<String, Exception, ? extends RuntimeException> report) {
      checkBeans(from, to);
      for (int i = 0; i < steps.count(); i++) {
        try {
          set(to, i, ValueChecks.fitting(get(from, i), steps.to().slots().get(i).writeClass(), i));
        } catch (Throwable failure) {
          throw Failures.rethrow(ValueChecks.reported(failure, checks, i, report));
        }
      }
    }

    private void checkBeans(A from, B to) {
      if (steps.refusalToWrite() != null) {
        super.copyInto(from, to);
      }
      ValueChecks.bean(from, steps.from().type());
      ValueChecks.bean(to, steps.to().type());
    }
  }
}
