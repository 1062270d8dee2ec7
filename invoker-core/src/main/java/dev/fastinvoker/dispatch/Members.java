package dev.fastinvoker.dispatch;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.Linker;
import dev.fastinvoker.internal.Names;
import dev.fastinvoker.internal.Primitives;
import dev.fastinvoker.internal.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What one dispatcher lets callers reach in one class, by name. Unknown names add nothing. */
final class Members {
  /** The kinds of name that a class has. */
  enum Kind {
    METHOD("method"),
    CONSTRUCTOR("constructor"),
    READABLE("readable property or field"),
    WRITABLE("writable property or field");

    final String noun;

    Kind(String noun) {
      this.noun = noun;
    }
  }

  final Class<?> owner;
  private final Kind kind;

  /** Each member as its declarations; turned into candidates only when its name is used. */
  private final Map<String, List<List<? extends Member>>> declared = new HashMap<>();

  private final Map<String, Overloads> used = new ConcurrentHashMap<>();

  Members(Class<?> owner, Kind kind, Policy policy) {
    this.owner = owner;
    this.kind = kind;
    try {
      if (kind == Kind.CONSTRUCTOR) {
        for (Member constructor :
            policy.nonPublic() ? owner.getDeclaredConstructors() : owner.getConstructors()) {
          add(Names.CONSTRUCTOR, List.of(constructor), policy);
        }
      } else {
        for (List<Method> declarations : Types.methods(owner, !policy.nonPublic())) {
          Method method = declarations.get(0);
          add(kind == Kind.METHOD ? method.getName() : propertyOf(method), declarations, policy);
        }
      }
      if (kind == Kind.READABLE || kind == Kind.WRITABLE) {
        fields(owner, policy).stream()
            .filter(f -> !declared.containsKey(f.getName()))
            .forEach(f -> add(f.getName(), List.of(f), policy));
      }
    } catch (NoClassDefFoundError e) {
      throw new LinkException(
          "The members of " + Names.simple(owner) + " need the missing class " + e.getMessage(), e);
    }
  }

  /** Returns the fields that are not hidden by another of the same name. */
  static Collection<Field> fields(Class<?> owner, Policy policy) {
    Map<String, Field> fields = new HashMap<>();
    for (Class<?> type : Types.supertypes(owner)) {
      for (Field field : policy.nonPublic() ? type.getDeclaredFields() : type.getFields()) {
        if (field.getDeclaringClass() == type) {
          fields.putIfAbsent(field.getName(), field);
        }
      }
    }
    return fields.values();
  }

  private void add(@Nullable String name, List<? extends Member> declarations, Policy policy) {
    if (name != null && policy.allows(declarations)) {
      declared.computeIfAbsent(name, n -> new ArrayList<>()).add(declarations);
    }
  }

  /** Returns the property that a method reads or writes, by the bean and record conventions. */
  private @Nullable String propertyOf(Method method) {
    String name = method.getName();
    if (kind == Kind.WRITABLE) {
      return method.getParameterCount() == 1 ? after("set", name) : null;
    } else if (method.getParameterCount() > 0
        || method.getReturnType() == void.class
        || name.equals("getClass")) {
      return null;
    } else if (owner.isRecord()
        && Arrays.stream(owner.getRecordComponents()).anyMatch(c -> c.getName().equals(name))) {
      return name;
    }
    return after(
        Primitives.unbox(method.getReturnType()) == boolean.class && name.startsWith("is")
            ? "is"
            : "get",
        name);
  }

  private static @Nullable String after(String prefix, String name) {
    int start = prefix.length();
    if (!name.startsWith(prefix)
        || name.length() == start
        || Character.isLowerCase(name.charAt(start))) {
      return null;
    }
    boolean acronym = name.length() > start + 1 && Character.isUpperCase(name.charAt(start + 1));
    return acronym
        ? name.substring(start)
        : Character.toLowerCase(name.charAt(start)) + name.substring(start + 1);
  }

  Set<String> names() {
    return declared.keySet();
  }

  Overloads named(String name, Policy policy) {
    Overloads overloads = used.get(name);
    return overloads != null ? overloads : load(name, policy);
  }

  private Overloads load(String name, Policy policy) {
    List<List<? extends Member>> members = declared.get(name);
    if (members == null) {
      throw unknown(name, policy);
    }
    List<Candidate> candidates = new ArrayList<>();
    for (List<? extends Member> declarations : members) {
      Candidate candidate =
          declarations.get(0) instanceof Field field
              ? Candidate.of(owner, field, kind == Kind.WRITABLE)
              : Candidate.of(owner, declarations.stream().map(Executable.class::cast).toList());
      if (candidates.stream().noneMatch(candidate::isShadowedBy)) {
        candidates.add(candidate);
      }
    }
    // Overloads out of reach do not compete (JLS 15.12.2.1). If all are, linking says why.
    List<Candidate> reachable =
        candidates.stream()
            .filter(c -> Linker.isReachable(policy.lookup(), owner, c.member))
            .toList();
    if (kind == Kind.READABLE && reachable.size() > 1) {
      // A component's accessor, isX and getX may all be there; the shortest name wins.
      reachable =
          List.of(
              Collections.min(
                  reachable, Comparator.comparingInt(c -> c.member.getName().length())));
    }
    Overloads overloads =
        new Overloads(
            Names.simple(owner) + "." + name, owner, reachable.isEmpty() ? candidates : reachable);
    Overloads earlier = used.putIfAbsent(name, overloads);
    return earlier != null ? earlier : overloads;
  }

  private RuntimeException unknown(String name, Policy policy) {
    String scope = policy.hasAllowList() ? "allowed " : policy.nonPublic() ? "" : "public ";
    String lacks = Names.simple(owner) + " has no " + scope + kind.noun;
    if (kind == Kind.CONSTRUCTOR) {
      boolean concrete = !owner.isEnum() && !Modifier.isAbstract(owner.getModifiers());
      return new LinkException(
          lacks
              + (concrete ? "" : ": enums, interfaces and abstract classes cannot be constructed"));
    }
    List<String> choices = new ArrayList<>();
    for (String near : Names.nearest(name, declared.keySet())) {
      List<Member> members =
          declared.getOrDefault(near, List.of()).stream().<Member>map(d -> d.get(0)).toList();
      choices.addAll(kind == Kind.METHOD ? Names.briefs(members) : List.of(near));
    }
    return new LinkException(lacks + " " + Names.quote(name) + Names.didYouMean(choices));
  }
}
