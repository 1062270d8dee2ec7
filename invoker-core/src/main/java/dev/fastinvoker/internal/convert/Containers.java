package dev.fastinvoker.internal.convert;

import dev.fastinvoker.internal.access.AccessCheck;
import dev.fastinvoker.internal.invoke.Linker;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Makes the empty collection or map that takes the converted parts of another. */
final class Containers {
  /** What stands in for an interface, in order of preference. */
  private static final List<Class<?>> IMPLEMENTATIONS =
      List.of(
          ArrayList.class,
          LinkedHashSet.class,
          TreeSet.class,
          LinkedList.class,
          LinkedHashMap.class,
          TreeMap.class,
          ConcurrentHashMap.class);

  private Containers() {}

  /**
   * Returns the class to make, or null. A set stays a set if the type allows. A concrete type needs
   * a constructor without parameters.
   */
  static @Nullable Class<?> implementation(
      Class<?> type, Class<?> source, Conversions conversions) {
    if (!Modifier.isAbstract(type.getModifiers())) {
      Constructor<?> own = ClassModel.creatorOf(type);
      boolean usable =
          own != null
              && !type.isRecord()
              && (Modifier.isPublic(own.getModifiers())
                  || (!Modifier.isPrivate(own.getModifiers())
                      && AccessCheck.isReachable(conversions.caller, type, own)));
      return usable && (Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type))
          ? type
          : null;
    }
    boolean staysSet = Set.class.isAssignableFrom(source) && type.isAssignableFrom(Set.class);
    for (Class<?> candidate : IMPLEMENTATIONS) {
      if (type.isAssignableFrom(candidate) && !(staysSet && candidate == ArrayList.class)) {
        return candidate;
      }
    }
    return null;
  }

  /**
   * Returns a new container, which keeps the comparator of the old one.
   *
   * @param sameKeys whether the keys or elements are the old ones, which that comparator takes
   */
  static Object empty(Class<?> type, Object like, boolean sameKeys, Conversions conversions)
      throws Unconvertible {
    Class<?> made = implementation(type, like.getClass(), conversions);
    Comparator<?> order =
        like instanceof SortedMap<?, ?> map
            ? map.comparator()
            : like instanceof SortedSet<?> set
                ? set.comparator()
                : like instanceof PriorityQueue<?> queue ? queue.comparator() : null;
    boolean applies =
        sameKeys
            || Comparator.reverseOrder().equals(order)
            || Comparator.naturalOrder().equals(order);
    if (like instanceof PriorityQueue<?> && type == Queue.class) {
      made = PriorityQueue.class;
    } else if (order != null
        && applies
        && like instanceof Map<?, ?>
        && type.isAssignableFrom(TreeMap.class)) {
      made = TreeMap.class;
    }
    if (made == null) {
      throw new Unconvertible(
          "its elements need converting, but a new " + Names.simple(type) + " cannot be made");
    } else if (order == null
        || !(SortedMap.class.isAssignableFrom(made)
            || SortedSet.class.isAssignableFrom(made)
            || PriorityQueue.class.isAssignableFrom(made))) {
      return made == ArrayList.class
          ? new ArrayList<>()
          : made == LinkedHashSet.class
              ? new LinkedHashSet<>()
              : made == LinkedHashMap.class
                  ? new LinkedHashMap<>()
                  : construct(Objects.requireNonNull(ClassModel.creatorOf(made)), conversions);
    } else if (!applies) {
      throw new Unconvertible(
          "its comparator would be lost, since what it compares needs converting");
    }
    try {
      return construct(made.getConstructor(Comparator.class), conversions, order);
    } catch (NoSuchMethodException e) {
      throw new Unconvertible(
          "its comparator would be lost, since no public constructor of "
              + Names.simple(made)
              + " takes one");
    }
  }

  private static Object construct(
      Constructor<?> constructor, Conversions conversions, Object... args) {
    return Objects.requireNonNull(
        Linker.waiting(conversions.caller, constructor.getDeclaringClass(), constructor, false)
            .invoke(null, args));
  }
}
