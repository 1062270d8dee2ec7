package dev.fastinvoker.spring.internal.copy;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.Warmup;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.spring.internal.support.Budget;
import dev.fastinvoker.spring.internal.support.SharedCache;
import java.beans.PropertyDescriptor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.FatalBeanException;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** The properties that Spring would copy from one class to another, in its order. */
public final class PropertyPairs {
  /** A record's own methods would take as long to link as hundreds of copies. */
  private record Key(Class<?> from, Class<?> to) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && from == that.from && to == that.to;
    }

    @Override
    public int hashCode() {
      return 31 * from.hashCode() + to.hashCode();
    }
  }

  private record Pair(String name, Method getter, Method setter) {}

  /** The copier for one list of ignored names, or null if that has none. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or shared.
  private record Selection(String[] ignored, @Nullable Copier<Object, Object> copier) {}

  /** Each call searches them in turn. */
  private static final int MOST_SELECTIONS = 8;

  private static final String[] NONE = {};
  private static final SharedCache<Key, PropertyPairs> ALL = new SharedCache<>();

  private final Key classes;
  private final List<Pair> pairs = new ArrayList<>();

  private final BiFunction<String, Exception, RuntimeException> report = this::failureOfSetter;

  /** Replaced whole; one that is lost in a race is only looked up again. */
  private volatile Selection[] selections = {};

  /** Each pair's getter and then its setter, for the lists that have no class. */
  private volatile @Nullable List<Invoker> invokers;

  private PropertyPairs(Key classes) {
    this.classes = classes;
    for (PropertyDescriptor target : BeanUtils.getPropertyDescriptors(classes.to())) {
      Method setter = target.getWriteMethod();
      PropertyDescriptor source =
          setter == null ? null : BeanUtils.getPropertyDescriptor(classes.from(), target.getName());
      Method getter = source == null ? null : source.getReadMethod();
      if (setter != null && getter != null && fits(getter, setter, target)) {
        pairs.add(new Pair(target.getName(), getter, setter));
      }
    }
  }

  /** Counts a copy, and returns null while it is Spring's work. */
  public static @Nullable PropertyPairs ifHot(Class<?> from, Class<?> to) {
    Key key = new Key(from, to);
    PropertyPairs known = ALL.get(key);
    return known != null || !warmup(key).use()
        ? known
        : ALL.putIfAbsent(key, new PropertyPairs(key), List.of(from, to));
  }

  private static Warmup warmup(Key classes) {
    return Budget.warmup(classes.from(), classes.to().getName());
  }

  /** Spring's rule: generics count only where the setter has them and both sides resolve. */
  private boolean fits(Method getter, Method setter, PropertyDescriptor target) {
    Type taken = setter.getGenericParameterTypes()[0];
    boolean fitsErased =
        ClassUtils.isAssignable(setter.getParameterTypes()[0], getter.getReturnType());
    if (taken instanceof Class<?> || taken.equals(getter.getGenericReturnType())) {
      return fitsErased;
    }
    ResolvableType given = ResolvableType.forMethodReturnType(getter, classes.from());
    ResolvableType wanted =
        ResolvableType.forMethodParameter(BeanUtils.getWriteMethodParameter(target));
    return (given.hasUnresolvableGenerics() || wanted.hasUnresolvableGenerics())
        ? fitsErased
        : wanted.isAssignableFrom(given);
  }

  /** Returns false, with nothing copied, if Spring must do the work. */
  public boolean copy(Object source, Object target, String @Nullable [] ignored) {
    String[] names = ignored == null ? NONE : ignored;
    Copier<Object, Object> copier = copierFor(names);
    if (copier == null) {
      return copyOneByOne(source, target, Arrays.asList(names));
    }
    copier.copyInto(source, target, report);
    return true;
  }

  private @Nullable Copier<Object, Object> copierFor(String[] ignored) {
    Selection[] known = selections;
    for (Selection selection : known) {
      if (Arrays.equals(selection.ignored(), ignored)) {
        return selection.copier();
      }
    }
    if (known.length == MOST_SELECTIONS || !warmup(classes).use()) {
      return null;
    }
    try {
      Selection added = new Selection(ignored.clone(), select(Arrays.asList(ignored)));
      Selection[] grown = Arrays.copyOf(known, known.length + 1);
      grown[known.length] = added;
      selections = grown;
      return added.copier();
    } catch (OutOfMemoryError | LinkageError cannotDefine) {
      warmup(classes).postpone();
      return null;
    }
  }

  @SuppressWarnings("unchecked") // The objects are of these classes.
  private @Nullable Copier<Object, Object> select(List<String> ignored) {
    List<Method> getters = new ArrayList<>();
    List<Method> setters = new ArrayList<>();
    StringBuilder kept = new StringBuilder();
    for (Pair pair : pairs) {
      if (!ignored.contains(pair.name())) {
        getters.add(pair.getter());
        setters.add(pair.setter());
        kept.append(pair.name()).append(' ');
      }
    }
    try {
      // A copier refuses to write to a record, even to one that has setters.
      return getters.isEmpty()
              || classes.to().isRecord()
              || !Budget.admits(classes.from(), classes.to().getName(), kept.toString())
          ? null
          : (Copier<Object, Object>)
              Copier.ofMembers(classes.from(), getters, classes.to(), setters);
    } catch (LinkException | SecurityException outOfReach) {
      return null;
    }
  }

  private FatalBeanException failureOfSetter(String setter, Exception cause) {
    return failure(
        pairs.stream()
            .filter(pair -> pair.setter().getName().equals(setter))
            .findFirst()
            .orElseThrow()
            .name(),
        cause);
  }

  private static FatalBeanException failure(String name, Exception cause) {
    Exception reflective =
        cause instanceof InvalidCallException
            ? new IllegalArgumentException(cause.getMessage())
            : cause;
    return new FatalBeanException(
        "Could not copy property '" + name + "' from source to target", reflective);
  }

  /** Returns false, with nothing copied, if a member is out of reach. */
  private boolean copyOneByOne(Object source, Object target, List<String> ignored) {
    List<Invoker> linked = invokers;
    if (linked == null) {
      try {
        linked =
            Invokers.ofAll(
                pairs.stream().flatMap(pair -> Stream.of(pair.getter(), pair.setter())).toList());
      } catch (LinkException | SecurityException | OutOfMemoryError | LinkageError outOfReach) {
        linked = List.of();
      }
      invokers = linked;
    }
    for (int i = 0; i < linked.size() / 2; i++) {
      String name = pairs.get(i).name();
      try {
        if (!ignored.contains(name)) {
          linked
              .get(2 * i + 1)
              .invokeWrapped(target, linked.get(2 * i).invokeWrapped(source, (Object[]) NONE));
        }
      } catch (InvocationTargetException | InvalidCallException e) {
        throw failure(name, e);
      }
    }
    return linked.size() == 2 * pairs.size();
  }
}
