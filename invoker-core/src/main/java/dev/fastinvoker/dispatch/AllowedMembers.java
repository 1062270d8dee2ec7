package dev.fastinvoker.dispatch;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.AccessCheck;
import dev.fastinvoker.internal.overload.Candidate;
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
final class AllowedMembers {
  /** Stands for the dispatcher, which a plug-in's class must not keep alive. */
  final Object dispatcher;

  private final Class<?> owner;
  private final ClassCandidates.Kind kind;
  private final ClassCandidates members;
  private final Map<String, List<Candidate>> allowed = new ConcurrentHashMap<>();
  private final Map<String, Overloads> used = new ConcurrentHashMap<>();

  AllowedMembers(Object dispatcher, Class<?> owner, ClassCandidates.Kind kind, Policy policy) {
    this.dispatcher = dispatcher;
    this.owner = owner;
    this.kind = kind;
    this.members = ClassCandidates.of(owner, kind, policy.nonPublic());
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
      boolean visible = policy.allows(candidate.view);
      for (Candidate lower : known) {
        visible &= !candidate.isShadowedBy(lower);
      }
      if (visible) {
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
    List<Candidate> reachable = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (candidates.size() == 1
          || AccessCheck.isReachable(policy.lookup(), owner, candidate.member)) {
        reachable.add(candidate);
      }
    }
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
    if (kind == ClassCandidates.Kind.METHOD || kind == ClassCandidates.Kind.CONSTRUCTOR) {
      return candidates;
    } else if (best.member instanceof Field || best.formals.isEmpty()) {
      return List.of(best);
    }
    List<Candidate> setters = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (candidate.member instanceof Method && candidate.needsReceiver() == best.needsReceiver()) {
        setters.add(candidate);
      }
    }
    return setters;
  }

  private RuntimeException unknown(String name, Policy policy) {
    String scope = policy.hasAllowList() ? "allowed " : policy.nonPublic() ? "" : "public ";
    String lacks = Names.simple(owner) + " has no " + scope + kind.noun;
    if (kind == ClassCandidates.Kind.CONSTRUCTOR) {
      boolean concrete = !owner.isEnum() && !Modifier.isAbstract(owner.getModifiers());
      return new LinkException(
          lacks
              + (concrete ? "" : ": enums, interfaces and abstract classes cannot be constructed"));
    } else if (kind == ClassCandidates.Kind.WRITABLE
        && ClassCandidates.of(owner, ClassCandidates.Kind.STATIC_WRITABLE, policy.nonPublic())
            .named(name)
            .stream()
            .anyMatch(c -> policy.allows(c.view))) {
      return new LinkException(
          lacks + " " + Names.quote(name) + ": its setter is static, so use setStatic");
    }
    List<String> choices = new ArrayList<>();
    for (String near : Names.nearest(name, names(policy))) {
      List<Member> named = allowed(near, policy).stream().map(c -> c.member).toList();
      choices.addAll(kind == ClassCandidates.Kind.METHOD ? Names.shortForms(named) : List.of(near));
    }
    return new LinkException(lacks + " " + Names.quote(name) + Names.didYouMean(choices));
  }
}
