package dev.fastinvoker.bean;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.codegen.Handover;
import dev.fastinvoker.internal.layout.Layout;
import dev.fastinvoker.internal.layout.Layouts;
import dev.fastinvoker.internal.layout.Slot;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.whole.Accessors;
import dev.fastinvoker.internal.whole.Product;
import dev.fastinvoker.internal.whole.ReflectiveProperties;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads, writes or creates all properties of an object in one call, as fast as hand-written code.
 * An accessor is generated at once and then cached. It is immutable and thread-safe. It has the
 * access of whoever made it, which is checked as it is for invokers.
 *
 * <pre>{@code
 * BeanAccessor<Order> orders = BeanAccessor.of(Order.class);
 * Order twin = orders.create(orders.read(order));
 * }</pre>
 *
 * <p>Values are in the order of {@link #names}. Primitives are unboxed and widened, never narrowed.
 * What a getter, setter, constructor, sink or source throws reaches the caller unchanged, checked
 * or not. A call also throws
 *
 * <ul>
 *   <li>{@link LinkException} if a property cannot be read or written as the call needs, or the
 *       type cannot be created; use {@link #select} to leave such properties out;
 *   <li>{@link InvalidCallException} for a wrong count, or a value or an object of the wrong type;
 *   <li>{@link NullPointerException} for a null object.
 * </ul>
 *
 * <p>Each factory throws {@link LinkException} if a member is in a package that is closed to it.
 */
public abstract class BeanAccessor<T> {
  private static final Product<Accessors.Seed, BeanAccessor<?>> PRODUCT =
      new Product<>(BeanAccessor.class) {
        @Override
        protected BeanAccessor<?> reflective(Accessors.Seed seed) {
          return new BeanAccessor<Object>(seed) {};
        }
      };

  /** Those that hold only what anybody could get, by whether they are of fields. */
  private static final ClassCache<BeanAccessor<?>> OPEN = new ClassCache<>();

  private final Layout layout;
  private final boolean complete;
  private final Route route;
  private final List<String> names;

  // These are made at first use.
  private volatile @Nullable Map<String, Slot> byName;
  private volatile @Nullable ReflectiveProperties reflection;

  /**
   * For generated classes only.
   *
   * @throws IllegalStateException in any other subclass
   */
  @SuppressWarnings("this-escape") // Nothing uses the instance before its class is initialized.
  protected BeanAccessor() {
    this((Accessors.Seed) Handover.seed());
    Handover.made(this);
  }

  private BeanAccessor(Accessors.Seed seed) {
    this.layout = seed.layout();
    this.complete = layout.isComplete();
    this.route = seed.route();
    this.names = layout.names();
  }

  /**
   * Returns the accessor of a record's components, or of another type's public instance getters,
   * setters and fields, inherited ones too. A setter may return a value. If it returns another
   * object of its class and the value has not been set, the write throws {@link LinkException}.
   */
  public static <T> BeanAccessor<T> of(Class<T> type) {
    return ofKind(null, type, false);
  }

  /** Like {@link #of(Class)}, with a lookup's access. */
  public static <T> BeanAccessor<T> of(Lookup lookup, Class<T> type) {
    return ofKind(given(lookup), type, false);
  }

  /**
   * Returns the accessor of all instance fields but synthetic ones, including private and inherited
   * fields. A final field can only be read. One that is hidden by another is named like {@code
   * Parent.id}.
   */
  public static <T> BeanAccessor<T> ofFields(Class<T> type) {
    return ofKind(null, type, true);
  }

  /** Like {@link #ofFields(Class)}, with a lookup's access. */
  public static <T> BeanAccessor<T> ofFields(Lookup lookup, Class<T> type) {
    return ofKind(given(lookup), type, true);
  }

  /**
   * Returns an accessor that reads and writes these fields, in this order. A final one can be
   * written if it has had {@code setAccessible(true)}. One that another in the list hides is named
   * like {@code Parent.id}. Each different list generates a class.
   *
   * @throws LinkException if one is not an instance field of the type
   */
  public static <T> BeanAccessor<T> ofFields(Class<T> type, List<Field> fields) {
    return of(new Layouts(null, type).ofFields(fields));
  }

  /** Like {@link #ofFields(Class, List)}, with a lookup's access. */
  public static <T> BeanAccessor<T> ofFields(Lookup lookup, Class<T> type, List<Field> fields) {
    return of(new Layouts(given(lookup), type).ofFields(fields));
  }

  /**
   * Returns an accessor that reads through methods and fields that you chose, under their own
   * names. Each different list generates a class.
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

  @SuppressWarnings("unchecked") // Each accessor is cached on its own type.
  private static <T> BeanAccessor<T> ofKind(
      @Nullable Lookup caller, Class<T> type, boolean fields) {
    BeanAccessor<?> known = OPEN.get(Objects.requireNonNull(type, "type"), fields);
    return known != null && (caller == null || known.complete)
        ? (BeanAccessor<T>) known
        : find(caller, type, fields);
  }

  private static <T> BeanAccessor<T> find(@Nullable Lookup caller, Class<T> type, boolean fields) {
    Layouts layouts = new Layouts(caller, type);
    Layout layout = fields ? layouts.ofFields() : layouts.ofProperties();
    BeanAccessor<T> made = of(layout);
    if (caller == null || (made.complete && layout.isForEveryone())) {
      OPEN.putIfAbsent(type, fields, made);
    }
    return made;
  }

  @SuppressWarnings("unchecked") // Each accessor is cached on its own type.
  private static <T> BeanAccessor<T> of(Layout layout) {
    return (BeanAccessor<T>) Accessors.of(PRODUCT, layout);
  }

  /**
   * Returns the properties' names. A record's are in its order, and chosen members in the order
   * given. Others are sorted, and for {@link #ofFields(Class)}, a superclass's come first.
   */
  public final List<String> names() {
    return names;
  }

  /**
   * Returns the accessor of these properties, in this order. Each different selection generates a
   * class. If two getters compete for one property, as {@code isManager} and {@code getManager} do,
   * the one that is not used can be selected by its full name.
   *
   * @throws LinkException if a name is unknown, or is given twice
   */
  public final BeanAccessor<T> select(String... selected) {
    return of(layout.select(selected));
  }

  private Slot slot(String name) {
    Map<String, Slot> known = byName;
    if (known == null) {
      known = layout.byName();
      byName = known;
    }
    return layout.find(known, name);
  }

  /**
   * Returns a property's type, with the type arguments that the class supplies: the getter's, or
   * without one, the setter's. This and the next three throw {@link LinkException} for an unknown
   * name.
   */
  public final Type genericType(String name) {
    return slot(name).readType();
  }

  /**
   * Returns the class that a property's value must fit. It decides which method of a {@link
   * ValueSource} is called.
   */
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

  /**
   * Returns how the members are reached. If they differ, this is the route that comes last in the
   * enum.
   */
  public final Route route() {
    return route;
  }

  /** Returns a new array of all values. */
  public @Nullable Object[] read(T bean) {
    return reflection().read(bean);
  }

  /** Passes all values to a sink, without boxing. */
  public void read(T bean, ValueSink sink) {
    reflection().read(bean, sink);
  }

  /** Writes all values. They are checked before the first is written. */
  public void write(T bean, @Nullable Object... values) {
    reflection().write(bean, values);
  }

  /** Writes the values that a source has, each as soon as it is given. */
  public void fill(T bean, ValueSource source) {
    reflection().fill(bean, source);
  }

  /**
   * Like {@link #fill}, in the order that the source gives.
   *
   * @throws InvalidCallException also for an index beyond the last property
   */
  public void fillInAnyOrder(T bean, ValueSource.AnyOrder source) {
    reflection().fillInAnyOrder(bean, source);
  }

  /** Calls a record's canonical constructor, or else the one without parameters and then writes. */
  @SuppressWarnings("unchecked") // The layout's constructor makes a T.
  public T create(@Nullable Object... values) {
    return (T) reflection().create(values);
  }

  /** Like {@link #create(Object...)}, with the values that a source has. */
  @SuppressWarnings("unchecked") // The layout's constructor makes a T.
  public T create(ValueSource source) {
    return (T) reflection().create(source);
  }

  private ReflectiveProperties reflection() {
    ReflectiveProperties known = reflection;
    if (known == null) {
      known = new ReflectiveProperties(layout);
      reflection = known;
    }
    return known;
  }

  /** Returns the type and the names. */
  @Override
  public final String toString() {
    return layout.type().getName() + names;
  }
}
