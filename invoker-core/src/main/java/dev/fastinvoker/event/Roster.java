package dev.fastinvoker.event;

import dev.fastinvoker.internal.ClassCache;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A fixed list of subscribers, indexed by the classes of events, none of which it keeps alive. */
final class Roster {
  private static final int MOST_EVENT_CLASSES = 4096;

  private final List<Subscriber> subscribers;
  private final Map<Object, Subscriber[]> byEventClass = new ConcurrentHashMap<>();

  Roster(List<Subscriber> subscribers) {
    this.subscribers = subscribers;
  }

  Roster with(List<Subscriber> added) {
    return new Roster(Stream.concat(subscribers.stream(), added.stream()).toList());
  }

  Roster withoutClosed() {
    return new Roster(subscribers.stream().filter(subscriber -> !subscriber.closed).toList());
  }

  Subscriber[] of(Class<?> eventClass) {
    Subscriber[] known = byEventClass.get(ClassCache.token(eventClass));
    return known != null ? known : index(eventClass);
  }

  private Subscriber[] index(Class<?> eventClass) {
    Subscriber[] found =
        subscribers.stream()
            .filter(s -> s.eventType.isAssignableFrom(eventClass))
            .toArray(Subscriber[]::new);
    if (byEventClass.size() >= MOST_EVENT_CLASSES) {
      byEventClass.clear();
    }
    byEventClass.put(ClassCache.token(eventClass), found);
    return found;
  }
}
