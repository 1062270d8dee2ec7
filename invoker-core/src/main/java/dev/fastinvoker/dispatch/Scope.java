package dev.fastinvoker.dispatch;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.AccessCheck;
import dev.fastinvoker.internal.support.Names;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What one dispatcher lets callers reach in one class, by name. Unknown names add nothing. */
final class Scope {
  /** Stands for the dispatcher, which a plug-in's class must not keep alive. */
  final Object dispatcher;

  private final Class<?> owner;
  private final Members.Kind kind;
  private final Members members;
  private final Map<String, List<Candidate>> allowed = new ConcurrentHashMap<>();
  private final Map<String, Overloads> used = new ConcurrentHashMap<>();

  Scope(Object dispatcher, Class<?> owner, Members.Kind kind, Policy policy) {
    this.dispatcher = dispatcher;
    this.owner = owner;
    this.kind = kind;
    this.members = Members.of(owner, kind, policy.nonPublic());
  }

  /** Returns the names that have an allowed member. */
  List<String> names(Policy policy) {
    return members.names().stream().filter(name -> !allowed(name, policy).isEmpty()).toList();
  }

  /** Asks the allow-list once for each member. */
  List<Candidate> allowed(String name, Policy policy) {
    List<Candidate> known = allowed.get(name);
    if (known != null) {
      return known;
    }
    List<Candidate> all = members.named(name);
    known = new ArrayList<>();
    for (Candidate candidate : all) {
      if (policy.allows(candidate.view) && known.stream().noneMatch(candidate::isShadowedBy)) {
        known.add(candidate);
      }
    }
    if (!all.isEmpty()) {
      allowed.put(name, known);
    }
    return known;
  }

  Overloads named(String name, Policy policy) {
    Overloads overloads = used.get(name);
    return overloads != null ? overloads : load(name, policy);
  }

  private Overloads load(String name, Policy policy) {
    List<Candidate> candidates = allowed(name, policy);
    if (candidates.isEmpty()) {
      throw unknown(name, policy);
    }
    // Overloads out of reach do not compete (JLS 15.12.2.1). If all are, linking says why.
    List<Candidate> reachable =
        candidates.stream()
            .filter(c -> AccessCheck.isReachable(policy.lookup(), owner, c.member))
            .toList();
    Overloads overloads =
        new Overloads(
            Names.simple(owner) + "." + name,
            owner,
            competing(reachable.isEmpty() ? candidates : reachable));
    Overloads earlier = used.putIfAbsent(name, overloads);
    return earlier != null ? earlier : overloads;
  }

  /** Of a property's members the best one counts, or the setters that overload it. */
  private List<Candidate> competing(List<Candidate> candidates) {
    Candidate best = candidates.get(0);
    if (kind == Members.Kind.METHOD || kind == Members.Kind.CONSTRUCTOR) {
      return candidates;
    } else if (best.member instanceof Field || best.formals.isEmpty()) {
      return List.of(best);
    }
    return candidates.stream()
        .filter(c -> c.member instanceof Method && c.needsReceiver() == best.needsReceiver())
        .toList();
  }

  private RuntimeException unknown(String name, Policy policy) {
    String scope = policy.hasAllowList() ? "allowed " : policy.nonPublic() ? "" : "public ";
    String lacks = Names.simple(owner) + " has no " + scope + kind.noun;
    if (kind == Members.Kind.CONSTRUCTOR) {
      boolean concrete = !owner.isEnum() && !Modifier.isAbstract(owner.getModifiers());
      return new LinkException(
          lacks
              + (concrete ? "" : ": enums, interfaces and abstract classes cannot be constructed"));
    } else if (kind == Members.Kind.WRITABLE
        && Members.of(owner, Members.Kind.STATIC_WRITABLE, policy.nonPublic()).named(name).stream()
            .anyMatch(c -> policy.allows(c.view))) {
      return new LinkException(
          lacks + " " + Names.quote(name) + ": its setter is static, so use setStatic");
    }
    List<String> choices = new ArrayList<>();
    for (String near : Names.nearest(name, names(policy))) {
      List<Member> named = allowed(near, policy).stream().map(c -> c.member).toList();
      choices.addAll(kind == Members.Kind.METHOD ? Names.shortForms(named) : List.of(near));
    }
    return new LinkException(lacks + " " + Names.quote(name) + Names.didYouMean(choices));
  }
}
