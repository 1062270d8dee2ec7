package dev.fastinvoker.spring;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.Copier;
import java.beans.PropertyDescriptor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.FatalBeanException;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** The properties that Spring would copy from one class to another, in its order. */
final class PropertyPairs {
  private record Key(Class<?> from, Class<?> to) {}

  private record Pair(String name, Method getter, Method setter) {}

  /** The copier for one list of ignored names; null where Spring must do the work. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or shared.
  private record Selection(
      String[] ignored,
      @Nullable Copier<Object, Object> copier,
      BiFunction<String, Exception, RuntimeException> report) {}

  /** Callers may compute the names from the values, so only the first few lists get a class. */
  private static final int MOST_SELECTIONS = 8;

  private static final String[] NONE = {};
  private static final SharedCache<Key, PropertyPairs> ALL = new SharedCache<>();

  private final Key classes;
  private final List<Pair> pairs = new ArrayList<>();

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

  static PropertyPairs of(Class<?> from, Class<?> to) {
    Key key = new Key(from, to);
    PropertyPairs known = ALL.get(key);
    return known != null ? known : ALL.putIfAbsent(key, new PropertyPairs(key), List.of(from, to));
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

  void copy(Object source, Object target, String @Nullable [] ignored) {
    String[] names = ignored == null ? NONE : ignored;
    Selection selection = selection(names);
    if (selection != null && selection.copier() != null) {
      selection.copier().copyInto(source, target, selection.report());
    } else if (selection != null || !copyOneByOne(source, target, Arrays.asList(names))) {
      BeanUtils.copyProperties(source, target, names);
    }
  }

  private @Nullable Selection selection(String[] ignored) {
    Selection[] known = selections;
    for (Selection selection : known) {
      if (Arrays.equals(selection.ignored(), ignored)) {
        return selection;
      }
    }
    if (known.length == MOST_SELECTIONS) {
      return null;
    }
    Selection[] grown = Arrays.copyOf(known, known.length + 1);
    grown[known.length] = select(ignored.clone());
    selections = grown;
    return grown[known.length];
  }

  @SuppressWarnings("unchecked") // The objects are of these classes.
  private Selection select(String[] ignored) {
    List<Pair> kept =
        pairs.stream().filter(pair -> !Arrays.asList(ignored).contains(pair.name())).toList();
    Map<String, String> properties = new HashMap<>();
    kept.forEach(pair -> properties.put(pair.setter().getName(), pair.name()));
    Copier<?, ?> copier;
    try {
      copier =
          Copier.ofMembers(
              classes.from(),
              kept.stream().map(Pair::getter).toList(),
              classes.to(),
              kept.stream().map(Pair::setter).toList());
    } catch (LinkException | SecurityException outOfReach) {
      copier = null;
    }
    return new Selection(
        ignored,
        (Copier<Object, Object>) copier,
        (setter, cause) -> failure(properties.get(setter), cause));
  }

  private static FatalBeanException failure(@Nullable String name, Exception cause) {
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
      } catch (LinkException | SecurityException outOfReach) {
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
    return !linked.isEmpty();
  }
}
