package dev.fastinvoker.event;

import dev.fastinvoker.internal.model.Hierarchy;
import dev.fastinvoker.internal.support.ClassCache;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The subscribers of a bus, indexed by the classes of events, none of which it keeps alive. */
final class Roster {
  private static final int MOST_EVENT_CLASSES = 4096;

  private static final class Entry {
    final Class<?> eventClass;
    final Subscriber[] subscribers;

    Entry(Class<?> eventClass, Subscriber[] subscribers) {
      this.eventClass = eventClass;
      this.subscribers = subscribers;
    }
  }

  /** What has been worked out since the subscribers last changed. */
  private static final class Index {
    final Map<Object, Subscriber[]> byEventClass = new ConcurrentHashMap<>();

    /** A shortcut for classes that outlive the library. It races harmlessly. */
    final @Nullable Entry[] lasting = new Entry[16];
  }

  /** By the type that they take, so that a search skips all the others. Guarded by this. */
  private final Map<Class<?>, Set<Subscriber>> byType = new HashMap<>();

  /** How many have ever been added. Guarded by this. */
  private long count;

  private volatile Index index = new Index();

  synchronized void add(List<Subscriber> added) {
    for (Subscriber subscriber : added) {
      subscriber.order = count++;
      byType.computeIfAbsent(subscriber.eventType, type -> new LinkedHashSet<>()).add(subscriber);
    }
    index = new Index();
  }

  synchronized void remove(List<Subscriber> removed) {
    for (Subscriber subscriber : removed) {
      subscriber.closed = true;
      Set<Subscriber> alike = Objects.requireNonNull(byType.get(subscriber.eventType));
      alike.remove(subscriber);
      if (alike.isEmpty()) {
        byType.remove(subscriber.eventType);
      }
      index = new Index();
    }
  }

  Subscriber[] of(Class<?> eventClass) {
    Index current = index;
    Entry entry = current.lasting[eventClass.hashCode() & (current.lasting.length - 1)];
    if (entry != null && entry.eventClass == eventClass) {
      return entry.subscribers;
    }
    Subscriber[] known = current.byEventClass.get(ClassCache.token(eventClass));
    return known != null ? known : search(eventClass);
  }

  private synchronized Subscriber[] search(Class<?> eventClass) {
    List<Subscriber> takers = new ArrayList<>();
    // An array also has the arrays of its element's supertypes above it.
    for (Class<?> type :
        eventClass.isArray() ? byType.keySet() : Hierarchy.supertypes(eventClass)) {
      if (type.isAssignableFrom(eventClass)) {
        takers.addAll(byType.getOrDefault(type, Set.of()));
      }
    }
    takers.sort(Comparator.comparingLong(subscriber -> subscriber.order));
    Subscriber[] found = takers.toArray(new Subscriber[0]);
    Index current = index;
    if (current.byEventClass.size() >= MOST_EVENT_CLASSES) {
      current.byEventClass.clear();
    }
    current.byEventClass.put(ClassCache.token(eventClass), found);
    if (ClassCache.outlivesLibrary(eventClass)) {
      current.lasting[eventClass.hashCode() & (current.lasting.length - 1)] =
          new Entry(eventClass, found);
    }
    return found;
  }
}
