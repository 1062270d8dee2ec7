package dev.fastinvoker.bean;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.Handover;
import dev.fastinvoker.internal.invoke.ValueChecks;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Names;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads, writes or creates a whole object in one call, at the speed of hand-written code. One class
 * is generated for the type, and shared. Accessors are immutable and thread-safe, and carry the
 * access of whoever made them, which is checked as it is for invokers.
 *
 * <pre>{@code
 * BeanAccessor<Order> orders = BeanAccessor.of(Order.class);
 * Order twin = orders.create(orders.read(order));
 * }</pre>
 *
 * <p>Values are in the order of {@link #names}. Primitives are unboxed and widened, never narrowed.
 * What a getter, setter, constructor, sink or source throws reaches the caller unchanged, checked
 * or not. Besides, a call throws
 *
 * <ul>
 *   <li>{@link LinkException} if a property cannot be read or written as the call needs, or the
 *       type cannot be created; {@link #select} the others;
 *   <li>{@link InvalidCallException} for a wrong count, or a value or an object of the wrong type;
 *   <li>{@link NullPointerException} for a null object.
 * </ul>
 *
 * <p>Each factory throws {@link LinkException} if a member is in a package that is closed to it.
 */
public abstract class BeanAccessor<T> {
  private record Seed(Layout layout, Route route) {}

  /** Accessors by layout, and those made without a lookup also by their kind. */
  private static final ClassCache<BeanAccessor<?>> ACCESSORS = new ClassCache<>();

  private final Layout layout;
  private final Route route;
  private final List<String> names;
  private final Map<String, Slot> byName;

  /** Whether a lookup could add nothing: all that the type has is granted. */
  private final boolean complete;

  /**
   * For generated classes only.
   *
   * @throws IllegalStateException in any other subclass
   */
  @SuppressWarnings("this-escape") // Nothing uses the instance before its class is initialized.
  protected BeanAccessor() {
    this((Seed) Handover.seed());
    Handover.made(this);
  }

  private BeanAccessor(Seed seed) {
    this.layout = seed.layout();
    this.route = seed.route();
    this.names = layout.names();
    this.byName = layout.byName();
    this.complete =
        layout.creator().exists()
            && layout.refusal(false) == null
            && (layout.type().isRecord() || layout.refusal(true) == null);
  }

  /**
   * Returns the accessor of a record's components, or of another type's public instance getters,
   * setters and fields, inherited ones too. A setter may return a value.
   */
  public static <T> BeanAccessor<T> of(Class<T> type) {
    return ofKind(null, type, false);
  }

  /** Like {@link #of(Class)}, with a lookup's access. */
  public static <T> BeanAccessor<T> of(Lookup lookup, Class<T> type) {
    return ofKind(given(lookup), type, false);
  }

  /**
   * Returns the accessor of every instance field in the source, private and inherited too. A final
   * field can only be read. One that is hidden by another is named like {@code Parent.id}.
   */
  public static <T> BeanAccessor<T> ofFields(Class<T> type) {
    return ofKind(null, type, true);
  }

  /** Like {@link #ofFields(Class)}, with a lookup's access. */
  public static <T> BeanAccessor<T> ofFields(Lookup lookup, Class<T> type) {
    return ofKind(given(lookup), type, true);
  }

  /**
   * Returns an accessor that reads through methods and fields that you chose, under their own
   * names. Each different list takes a class.
   *
   * @throws LinkException if one is not an instance getter or field of the type, or is refused
   */
  public static <T> BeanAccessor<T> ofGetters(Class<T> type, List<? extends Member> getters) {
    return of(new Layouts(null, type).ofMembers(getters, false));
  }

  /** Like {@link #ofGetters(Class, List)}, with a lookup's access. */
  public static <T> BeanAccessor<T> ofGetters(
      Lookup lookup, Class<T> type, List<? extends Member> getters) {
    return of(new Layouts(given(lookup), type).ofMembers(getters, false));
  }

  /**
   * Returns an accessor that writes through methods and fields that you chose, under their own
   * names. A final field must have had {@code setAccessible(true)}.
   *
   * @throws LinkException if one is not an instance setter or field of the type, or is refused
   */
  public static <T> BeanAccessor<T> ofSetters(Class<T> type, List<? extends Member> setters) {
    return of(new Layouts(null, type).ofMembers(setters, true));
  }

  /** Like {@link #ofSetters(Class, List)}, with a lookup's access. */
  public static <T> BeanAccessor<T> ofSetters(
      Lookup lookup, Class<T> type, List<? extends Member> setters) {
    return of(new Layouts(given(lookup), type).ofMembers(setters, true));
  }

  /** Returns an accessor that only creates, with a constructor's parameters as its properties. */
  public static <T> BeanAccessor<T> ofConstructor(Constructor<T> constructor) {
    return of(new Layouts(null, constructor.getDeclaringClass()).ofConstructor(constructor));
  }

  /** Like {@link #ofConstructor(Constructor)}, with a lookup's access. */
  public static <T> BeanAccessor<T> ofConstructor(Lookup lookup, Constructor<T> constructor) {
    return of(
        new Layouts(given(lookup), constructor.getDeclaringClass()).ofConstructor(constructor));
  }

  private static Lookup given(Lookup lookup) {
    return Objects.requireNonNull(lookup, "lookup");
  }

  /** An accessor that was made without a lookup holds only what anybody could get. */
  @SuppressWarnings("unchecked") // Each accessor is cached on its own type.
  private static <T> BeanAccessor<T> ofKind(
      @Nullable Lookup caller, Class<T> type, boolean fields) {
    BeanAccessor<?> known = ACCESSORS.get(Objects.requireNonNull(type, "type"), fields);
    if (known != null && (caller == null || known.complete)) {
      return (BeanAccessor<T>) known;
    }
    Layouts layouts = new Layouts(caller, type);
    Layout layout = fields ? layouts.ofFields() : layouts.ofProperties();
    BeanAccessor<T> made = of(layout);
    if (caller == null
        || (made.complete && layout.grants().stream().allMatch(grant -> grant.forEveryone))) {
      ACCESSORS.putIfAbsent(type, fields, made);
    }
    return made;
  }

  @SuppressWarnings("unchecked") // Each accessor is cached on its own type.
  private static <T> BeanAccessor<T> of(Layout layout) {
    List<Grant> grants = layout.grants();
    boolean shared = grants.stream().noneMatch(grant -> grant.callerSensitive);
    Object key = layout.key();
    Object made = shared ? ACCESSORS.get(layout.type(), key) : null;
    if (made != null) {
      return (BeanAccessor<T>) made;
    }
    made =
        WholeClass.generate(
            layout.type(),
            "InvokerAccessor",
            BeanAccessor.class,
            grants,
            type -> {
              new AccessorEmitter(type, layout).emit();
              return new Seed(layout, type.route());
            });
    BeanAccessor<?> accessor = made != null ? (BeanAccessor<?>) made : new Reflective<>(layout);
    return (BeanAccessor<T>)
        (shared ? ACCESSORS.putIfAbsent(layout.type(), key, accessor) : accessor);
  }

  /**
   * Returns the properties' names. A record's are in its order, and chosen members in the order
   * given. Others are sorted, and for {@link #ofFields(Class)}, a superclass's come first.
   */
  public final List<String> names() {
    return names;
  }

  /**
   * Returns the accessor of these properties, in this order. A getter that lost its property to
   * another, as {@code isManager} does beside {@code getManager} and its setter, is selected by its
   * full name. Each different selection takes a class.
   *
   * @throws LinkException if a name is unknown, or is given twice
   */
  public final BeanAccessor<T> select(String... selected) {
    Map<String, Slot> slots = new LinkedHashMap<>();
    for (String name : selected) {
      if (slots.put(name, slot(name)) != null) {
        throw new LinkException(Names.simple(layout.type()) + "." + name + " is selected twice");
      }
    }
    return of(new Layout(layout.type(), List.copyOf(slots.values()), List.of(), layout.creator()));
  }

  private Slot slot(String name) {
    Slot slot = byName.get(Objects.requireNonNull(name, "name"));
    if (slot == null) {
      throw new LinkException(
          Names.simple(layout.type())
              + " has no property "
              + Names.quote(name)
              + Names.didYouMean(Names.nearest(name, byName.keySet())));
    }
    return slot;
  }

  /**
   * Returns a property's type, with the type arguments that the class supplies: the getter's, or
   * without one, the setter's. This and the next three throw {@link LinkException} for an unknown
   * name.
   */
  public final Type genericType(String name) {
    return slot(name).readType();
  }

  /** Returns the class that a value must fit, which picks the method of a {@link ValueSource}. */
  public final Class<?> writeType(String name) {
    return slot(name).writeClass();
  }

  /** Returns whether a property can be read. */
  public final boolean isReadable(String name) {
    return slot(name).getter().exists();
  }

  /** Returns whether a property can be written to an existing object. A record's cannot. */
  public final boolean isWritable(String name) {
    return slot(name).setter().exists();
  }

  /** Returns whether {@code create} can make an object from these properties. */
  public final boolean isCreatable() {
    return layout.refusalToCreate() == null;
  }

  /** Returns the last route that any of the members takes. */
  public final Route route() {
    return route;
  }

  /** Returns a new array of all values. */
  public @Nullable Object[] read(T bean) {
    throw refusal(layout.refusal(false));
  }

  /** Passes all values to a sink, without boxing. */
  public void read(T bean, ValueSink sink) {
    throw refusal(layout.refusal(false));
  }

  /** Writes all values. They are checked before the first is written. */
  public void write(T bean, @Nullable Object... values) {
    throw refusal(layout.refusal(true));
  }

  /** Writes the values that a source has, each as soon as it is given. */
  public void fill(T bean, ValueSource source) {
    throw refusal(layout.refusal(true));
  }

  /**
   * Like {@link #fill}, in the order that the source gives.
   *
   * @throws InvalidCallException also for an index beyond the last property
   */
  public void fillInAnyOrder(T bean, ValueSource.AnyOrder source) {
    throw refusal(layout.refusal(true));
  }

  /** Calls a record's canonical constructor, or else the one without parameters and then writes. */
  public T create(@Nullable Object... values) {
    throw refusal(layout.refusalToCreate());
  }

  /** Like {@link #create(Object...)}, with the values that a source has. */
  public T create(ValueSource source) {
    throw refusal(layout.refusalToCreate());
  }

  private static LinkException refusal(@Nullable String reason) {
    return new LinkException(Objects.requireNonNull(reason));
  }

  /** Returns the type and the names. */
  @Override
  public final String toString() {
    return layout.type().getName() + names;
  }

  /** The route that generates no class. */
  @SuppressWarnings("unchecked") // The layout's constructor makes a T.
  private static final class Reflective<T> extends BeanAccessor<T> {
    private final ReflectiveProperties properties;
    private final Layout allowed;

    Reflective(Layout layout) {
      super(new Seed(layout, Route.REFLECTION));
      this.properties = new ReflectiveProperties(layout);
      this.allowed = layout;
    }

    private ReflectiveProperties unless(@Nullable String reason) {
      if (reason != null) {
        throw refusal(reason);
      }
      return properties;
    }

    private ReflectiveProperties writing(Object bean) {
      unless(allowed.refusal(true));
      ValueChecks.bean(bean, allowed.type());
      return properties;
    }

    @Override
    public @Nullable Object[] read(T bean) {
      return unless(allowed.refusal(false)).read(bean);
    }

    @Override
    public void read(T bean, ValueSink sink) {
      unless(allowed.refusal(false)).read(bean, sink);
    }

    @Override
    public void write(T bean, @Nullable Object... values) {
      writing(bean).write(bean, values);
    }

    @Override
    public void fill(T bean, ValueSource source) {
      writing(bean).fill(bean, source);
    }

    @Override
    public void fillInAnyOrder(T bean, ValueSource.AnyOrder source) {
      writing(bean).fillInAnyOrder(bean, source);
    }

    @Override
    public T create(@Nullable Object... values) {
      return (T) unless(allowed.refusalToCreate()).write(null, values);
    }

    @Override
    public T create(ValueSource source) {
      return (T) unless(allowed.refusalToCreate()).fill(null, source);
    }
  }
}
