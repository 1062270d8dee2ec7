package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.AccessCheck;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.model.ClassModel;
import dev.fastinvoker.internal.model.MethodFamily;
import dev.fastinvoker.internal.support.Settings;
import dev.fastinvoker.internal.support.UseCount;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The members of one {@link Home} that lazy invokers, dispatchers and buses call without a class so
 * far. When one turns hot, it takes the warm ones along into a class that they share, which costs
 * each of them little and is faster at a site that calls many.
 *
 * <p>Members that turn hot one after another get small classes. Once there are {@link #MERGED} of
 * those, one class replaces them, and they can be unloaded. That happens to a member at most {@link
 * #LEVELS} times, so the work is linear in the members.
 *
 * <p>The lock guards only the lists. No class is loaded or defined under it.
 */
public final class Waitlist {
  /** The members keep their list alive, and nothing else does. Guarded by itself. */
  private static final Map<Object, WeakReference<Waitlist>> BY_HOME = new WeakHashMap<>();

  private static final String JOB = "calls";

  private static final int MERGED = 8;
  private static final int LEVELS = 2;

  /** A class with this many members is left as it is. */
  private static final int LARGE = 256;

  /** How many unused methods may join the group of a class whose members turn hot one by one. */
  private static final int MOST_NEIGHBOURS = 63;

  private static final class Entry extends LazyInvoker {
    // Both race harmlessly.
    @Nullable Waitlist list;

    /** False for a method that has only joined its neighbours' class. */
    boolean wanted;

    Entry(Grant grant) {
      super(grant);
    }

    @Override
    void turnedWarm() {
      list().add(this);
    }

    @Override
    void turnedHot() {
      list().promote(this);
    }

    Waitlist list() {
      Waitlist known = list;
      if (known == null) {
        known = Waitlist.of(granted);
        list = known;
      }
      return known;
    }
  }

  /** The making of one class, or of as few as its members need. */
  private static final class Batch implements Supplier<Batch> {
    final Set<Entry> members = new LinkedHashSet<>();

    /** The member whose neighbours join, if any do. */
    @Nullable Entry centre;

    /** How many classes have been merged into this one. */
    int parts;

    @Override
    public Batch get() {
      if (centre != null) {
        addNeighbours(centre, members);
      }
      IdentityHashMap<Grant, Entry> waiting = new IdentityHashMap<>();
      List<Grant> grants = new ArrayList<>();
      for (Entry member : List.copyOf(members)) {
        BaseInvoker known = parts > 0 ? null : LazyInvoker.generated(member.granted);
        if (known != null || (parts > 0 && !member.wanted)) {
          member.switchTo(known);
          members.remove(member);
        } else {
          waiting.put(member.granted, member);
          grants.add(member.granted);
        }
      }
      for (BaseInvoker generated : Groups.replaceable(grants)) {
        Objects.requireNonNull(waiting.get(generated.grant())).switchTo(generated);
      }
      return this;
    }
  }

  private final List<Entry> warm = new ArrayList<>();

  /** The classes of the members that have turned hot by their own count. */
  private final Set<Class<?>> promoted = new HashSet<>();

  /** For each level, the members of the small classes that have been merged so many times. */
  private final @Nullable Batch[] small = new Batch[LEVELS];

  private Waitlist() {}

  /** Returns the member's generated invoker if somebody has asked for one, and else a lazy one. */
  public static BaseInvoker invoker(Grant grant) {
    if (Settings.firstRoute() == Route.REFLECTION) {
      return Router.invoker(grant);
    }
    BaseInvoker known = LazyInvoker.generated(grant);
    if (known != null) {
      return known;
    }
    Entry entry = entryOf(grant);
    entry.wanted = true;
    return entry;
  }

  private static Entry entryOf(Grant grant) {
    return (Entry) InvokerCache.LAZY.putIfAbsent(grant, new Entry(grant));
  }

  private static Waitlist of(Grant grant) {
    Home home = Home.of(grant, Host.library());
    Waitlist list = new Waitlist();
    if (home == null) {
      return list;
    }
    synchronized (BY_HOME) {
      WeakReference<Waitlist> reference = BY_HOME.get(home.key);
      Waitlist known = reference == null ? null : reference.get();
      if (known != null) {
        return known;
      }
      BY_HOME.put(home.key, new WeakReference<>(list));
      return list;
    }
  }

  private synchronized void add(Entry member) {
    warm.add(member);
  }

  private void promote(Entry hot) {
    Class<?> owner = hot.granted.owner();
    Batch batch = new Batch();
    synchronized (this) {
      if (!hot.isDue()) {
        return; // Another thread is making its class.
      }
      warm.add(0, hot);
      for (Entry member : warm) {
        if (member.hot == null && batch.members.add(member)) {
          member.postpone(); // So it goes on without a class meanwhile, and if there is none.
        }
      }
      warm.clear();
      batch.centre = promoted.add(owner) ? null : hot;
    }
    for (int level = 0; batch != null && UseCount.generate(owner, JOB, batch) != null; level++) {
      if (level == 0) {
        tell(batch, owner);
      }
      batch = level < LEVELS && batch.members.size() < LARGE ? keep(batch, level) : null;
    }
  }

  private static void tell(Batch made, Class<?> told) {
    Set<Class<?>> owners = new HashSet<>();
    owners.add(told);
    for (Entry member : made.members) {
      if (owners.add(member.granted.owner())) {
        UseCount.generatedAlong(member.granted.owner(), JOB);
      }
    }
  }

  /** Notes a small class, and returns the merge that is now due, or null. */
  private synchronized @Nullable Batch keep(Batch made, int level) {
    if (made.members.isEmpty()) {
      return null;
    }
    Batch merge = small[level];
    merge = merge != null ? merge : new Batch();
    merge.members.addAll(made.members);
    boolean due = ++merge.parts == MERGED;
    small[level] = due ? null : merge;
    return due ? merge : null;
  }

  /** A cached invoker grants nothing: whoever asks for one of these is checked first. */
  private static void addNeighbours(Entry centre, Set<Entry> members) {
    Class<?> owner = centre.granted.owner();
    if (!(centre.callee().member() instanceof Method)) {
      return;
    }
    int most = members.size() + MOST_NEIGHBOURS;
    try {
      for (MethodFamily family : ClassModel.of(owner, false).methods()) {
        Method method = family.method();
        Grant grant =
            members.size() < most && method.getDeclaringClass() == owner
                ? AccessCheck.check(null, owner, method, false)
                : null;
        Entry neighbour = grant == null ? null : entryOf(grant);
        if (neighbour != null && neighbour.hot == null && neighbour.list() == centre.list()) {
          members.add(neighbour);
        }
      }
    } catch (LinkException typeIsAbsent) {
      // The members that have been called need no such type.
    }
  }
}
