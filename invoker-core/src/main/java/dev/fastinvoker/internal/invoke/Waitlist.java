package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.AccessCheck;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Settings;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The members of one class that dispatchers and buses call without a class so far. When one turns
 * hot, it takes the warm ones along into a group, which costs little more than a single invoker and
 * is faster at a site that calls many. So it pays to switch before the JDK makes its classes.
 */
public final class Waitlist {
  private static final ClassCache<Waitlist> BY_OWNER = new ClassCache<>();

  /** How many unused methods may join the group of a class whose members turn hot one by one. */
  private static final int MOST_NEIGHBOURS = 63;

  private final class Entry extends LazyInvoker {
    Entry(Grant grant) {
      super(grant, PLAIN_CALLS);
    }

    @Override
    BaseInvoker generate() {
      return promote(this);
    }
  }

  private final Map<Member, Entry> callers = new ConcurrentHashMap<>();
  private final Map<Member, Entry> setters = new ConcurrentHashMap<>(2);

  /** The number of classes made so far. It races harmlessly. */
  private int promotions;

  private Waitlist() {}

  /** Returns the member's generated invoker if it has one, and else one that waits. */
  public static BaseInvoker invoker(Grant grant) {
    if (Settings.firstRoute() == Route.REFLECTION) {
      return Router.invoker(grant);
    }
    if (grant.callerSensitive) {
      return new LazyInvoker(grant, LazyInvoker.PLAIN_CALLS);
    }
    BaseInvoker known = LazyInvoker.generated(grant);
    if (known != null) {
      return known;
    }
    Waitlist list = BY_OWNER.get(grant.owner(), "");
    return (list != null ? list : BY_OWNER.putIfAbsent(grant.owner(), "", new Waitlist()))
        .entryOf(grant);
  }

  private BaseInvoker entryOf(Grant grant) {
    Map<Member, Entry> entries = grant.callee.isSetter() ? setters : callers;
    Entry known = entries.get(grant.callee.member());
    if (known == null) {
      Entry first = new Entry(grant);
      known = Objects.requireNonNullElse(entries.putIfAbsent(grant.callee.member(), first), first);
    }
    return known;
  }

  private BaseInvoker promote(Entry hot) {
    boolean writes = hot.granted.callee.isSetter();
    Map<Member, Grant> group = new LinkedHashMap<>();
    group.put(hot.granted.callee.member(), hot.granted);
    for (Entry other : (writes ? setters : callers).values()) {
      if (other.count.isWarm() && LazyInvoker.generated(other.granted) == null) {
        group.putIfAbsent(other.granted.callee.member(), other.granted);
      }
    }
    if (promotions++ > 0
        && hot.granted.callee.member() instanceof Method method
        && hot.granted.owner() == method.getDeclaringClass()) {
      addNeighbours(method.getDeclaringClass(), group);
    }
    return group.size() == 1
        ? Router.invoker(hot.granted)
        : BaseInvoker.of(Groups.of(new ArrayList<>(group.values()), writes).get(0));
  }

  /** A cached invoker grants nothing: whoever asks for one of these is checked first. */
  private static void addNeighbours(Class<?> owner, Map<Member, Grant> group) {
    int most = group.size() + MOST_NEIGHBOURS;
    try {
      for (MethodFamily family : ClassModel.of(owner, false).methods()) {
        Method method = family.method();
        Grant grant =
            group.size() < most && method.getDeclaringClass() == owner
                ? AccessCheck.check(null, owner, method, false)
                : null;
        if (grant != null && LazyInvoker.generated(grant) == null) {
          group.putIfAbsent(method, grant);
        }
      }
    } catch (LinkException typeIsAbsent) {
      // The members that have been called need no such type.
    }
  }
}
