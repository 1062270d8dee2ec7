package dev.fastinvoker.spring.internal.copy;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.Warmup;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.spring.internal.support.Budget;
import dev.fastinvoker.spring.internal.support.SharedCache;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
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

  /** One list of ignored names, which gets a copier when the pair of classes is hot. */
  private final class Selection implements Supplier<Copier<Object, Object>> {
    final String[] ignored;
    private final Warmup warmup = warmup();
    private volatile @Nullable Copier<Object, Object> copier;

    Selection(String[] ignored) {
      this.ignored = ignored.clone();
    }

    @Nullable Copier<Object, Object> copier() {
      Copier<Object, Object> known = copier;
      if (known == null) {
        known = warmup.whenHot(this);
        if (known != null) {
          copier = known;
        }
      }
      return known;
    }

    @Override
    public Copier<Object, Object> get() {
      return select(Arrays.asList(ignored));
    }
  }

  private static final String TOO_MANY =
      "Spring copies for all but the first " + Budget.MOST_VARIANTS + " lists of ignored names";

  private static final String[] NONE = {};
  private static final SharedCache<Key, PropertyPairs> ALL = new SharedCache<>();

  private final Key classes;

  private final BiFunction<String, Exception, RuntimeException> report = this::failureOfSetter;

  /** Replaced whole; one that is lost in a race is only looked up again. */
  private volatile Selection[] selections = {};

  private boolean overflowed;

  private PropertyPairs(Key classes) {
    this.classes = classes;
  }

  public static PropertyPairs of(Class<?> from, Class<?> to) {
    Key key = new Key(from, to);
    PropertyPairs known = ALL.get(key);
    return known != null ? known : ALL.putIfAbsent(key, new PropertyPairs(key), List.of(from, to));
  }

  private Warmup warmup() {
    return Warmup.of(classes.from(), job());
  }

  private String job() {
    return "copyProperties to " + classes.to().getName();
  }

  private List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (PropertyDescriptor target : BeanUtils.getPropertyDescriptors(classes.to())) {
      Method setter = target.getWriteMethod();
      PropertyDescriptor source =
          setter == null ? null : BeanUtils.getPropertyDescriptor(classes.from(), target.getName());
      Method getter = source == null ? null : source.getReadMethod();
      if (setter != null && getter != null && fits(getter, setter, target)) {
        pairs.add(new Pair(target.getName(), getter, setter));
      }
    }
    return pairs;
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
    Selection selection = selectionOf(ignored == null ? NONE : ignored);
    Copier<Object, Object> copier = selection == null ? null : selection.copier();
    if (copier != null) {
      copier.copyInto(source, target, report);
    }
    return copier != null;
  }

  private @Nullable Selection selectionOf(String[] ignored) {
    Selection[] known = selections;
    for (Selection selection : known) {
      if (Arrays.equals(selection.ignored, ignored)) {
        return selection;
      }
    }
    if (known.length == Budget.MOST_VARIANTS) {
      if (!overflowed) {
        overflowed = true;
        warmup().leave(TOO_MANY);
      }
      return null;
    }
    Selection[] grown = Arrays.copyOf(known, known.length + 1);
    grown[known.length] = new Selection(ignored);
    selections = grown;
    return grown[known.length];
  }

  @SuppressWarnings("unchecked") // The objects are of these classes.
  private Copier<Object, Object> select(List<String> ignored) {
    List<Method> getters = new ArrayList<>();
    List<Method> setters = new ArrayList<>();
    StringBuilder kept = new StringBuilder();
    for (Pair pair : pairs()) {
      if (!ignored.contains(pair.name())) {
        getters.add(pair.getter());
        setters.add(pair.setter());
        kept.append(pair.name()).append(' ');
      }
    }
    if (getters.isEmpty()) {
      throw new LinkException("there is no property to copy");
    } else if (classes.to().isRecord()) {
      throw new LinkException("a copier does not write to a record, even to one that has setters");
    } else if (!Budget.admits(classes.from(), job(), kept.toString())) {
      throw new LinkException(TOO_MANY);
    }
    return (Copier<Object, Object>)
        Copier.ofMembers(classes.from(), getters, classes.to(), setters);
  }

  private FatalBeanException failureOfSetter(String setter, Exception cause) {
    return failure(
        pairs().stream()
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
}
