package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.internal.access.AccessCheck;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.support.ClassCache;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits a list of members into generated classes, as access and unloading need. */
public final class Groups {
  private static final ClassCache<Map<Member, BaseInvoker>> BY_MEMBERS = new ClassCache<>();

  /** The members of the list that have one {@link Home}. */
  private static final class Part {
    final Host host;

    /** A class that keeps all the members alive, and is kept no longer than any of them. */
    final Class<?> holder;

    final Map<Member, Grant> grants = new LinkedHashMap<>();
    Map<Member, BaseInvoker> invokers = Map.of();

    Part(Host host, Class<?> holder) {
      this.host = host;
      this.holder = holder;
    }
  }

  private final Host library = Host.library();
  private final Map<Object, Part> parts = new LinkedHashMap<>();

  private Groups() {}

  /** Returns an invoker for each member, in order. All are checked before any class is made. */
  public static List<Invoker> link(
      @Nullable Lookup caller, List<? extends Member> members, boolean setters) {
    List<Grant> grants = new ArrayList<>();
    for (Member member : members) {
      Objects.requireNonNull(member, "the list holds null");
      grants.add(AccessCheck.require(caller, member.getDeclaringClass(), member, setters));
    }
    return of(grants, setters);
  }

  /** Returns an invoker for each grant, in order. */
  public static List<Invoker> of(List<Grant> grants, boolean setters) {
    List<@Nullable Part> homes = new ArrayList<>();
    try {
      Groups groups = new Groups();
      for (Grant grant : grants) {
        homes.add(groups.place(grant));
      }
      for (Part part : groups.parts.values()) {
        part.invokers = invokersOf(part, setters);
      }
    } catch (UnsupportedOperationException | SecurityException cannotDefineClasses) {
      // The members that are left get single invokers, which fall back to reflection.
    }
    Invoker[] invokers = new Invoker[grants.size()];
    for (int i = 0; i < invokers.length; i++) {
      Part home = i < homes.size() ? homes.get(i) : null;
      Invoker grouped = home == null ? null : home.invokers.get(grants.get(i).callee.member());
      invokers[i] = grouped != null ? grouped : Router.invoker(grants.get(i));
    }
    return List.of(invokers);
  }

  private @Nullable Part place(Grant grant) {
    Home home = Home.of(grant, library);
    if (home == null) {
      return null;
    }
    Part part = parts.get(home.key);
    if (part == null) {
      part = new Part(home.host, home.lasting ? Groups.class : grant.owner());
      parts.put(home.key, part);
    }
    part.grants.putIfAbsent(grant.callee.member(), grant);
    return part;
  }

  private static Map<Member, BaseInvoker> invokersOf(Part part, boolean setters) {
    Map<Member, BaseInvoker> invokers = fromOneClass(part);
    if (invokers != null) {
      return invokers;
    }
    Object key = List.of(new HashSet<>(part.grants.keySet()), setters);
    invokers = BY_MEMBERS.get(part.holder, key);
    if (invokers == null) {
      invokers = BY_MEMBERS.putIfAbsent(part.holder, key, generate(part));
      for (Grant grant : part.grants.values()) {
        BaseInvoker invoker = invokers.get(grant.callee.member());
        if (invoker != null) {
          InvokerCache.GROUPED.putIfAbsent(grant, invoker);
        }
      }
    }
    return invokers;
  }

  /** Returns the invokers of an earlier group that has all these members, or null. */
  private static @Nullable Map<Member, BaseInvoker> fromOneClass(Part part) {
    Map<Member, BaseInvoker> invokers = new HashMap<>();
    Class<?> shared = null;
    for (Grant grant : part.grants.values()) {
      BaseInvoker known = InvokerCache.GROUPED.get(grant);
      if (known == null || (shared != null && known.getClass() != shared)) {
        return null;
      }
      shared = known.getClass();
      invokers.put(grant.callee.member(), known);
    }
    return invokers;
  }

  private static Map<Member, BaseInvoker> generate(Part part) {
    Map<Member, BaseInvoker> invokers = new HashMap<>();
    for (BaseInvoker invoker :
        GroupEmitter.generate(part.host, part.grants.values(), part.holder == Groups.class)) {
      invokers.put(invoker.callee().member(), invoker);
      ((GroupedInvoker) invoker).siblings = invokers;
    }
    return invokers;
  }

  /**
   * Returns an invoker for each member of one home, in any order. They are in no cache, so their
   * classes last only while they are in use. A lone member gets a class of its own.
   */
  static List<BaseInvoker> replaceable(List<Grant> grants) {
    List<BaseInvoker> made = new ArrayList<>();
    Home home = grants.size() > 1 ? Home.of(grants.get(0), Host.library()) : null;
    try {
      if (home != null) {
        made = GroupEmitter.generate(home.host, grants, false);
      }
    } catch (UnsupportedOperationException | SecurityException cannotDefineClasses) {
      // Single invokers fall back to reflection.
    }
    if (made.size() < grants.size()) {
      Set<Grant> left = new LinkedHashSet<>(grants);
      for (BaseInvoker invoker : made) {
        left.remove(invoker.grant());
      }
      for (Grant grant : left) {
        made.add(Router.create(grant, false));
      }
    }
    return made;
  }
}
