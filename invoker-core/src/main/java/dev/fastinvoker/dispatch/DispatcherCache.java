package dev.fastinvoker.dispatch;

import dev.fastinvoker.internal.call.CallRules;
import dev.fastinvoker.internal.invoke.ChainedSetters;
import dev.fastinvoker.internal.overload.Candidate;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Names;
import dev.fastinvoker.internal.support.Primitives;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One dispatcher's policy, and its scope in each class. It keeps no loader alive, and leaves little
 * behind: it holds the scopes of classes that outlive the library itself, and a plug-in's class
 * holds those of only the last few dispatchers that used it.
 */
@SuppressWarnings("EnumOrdinal") // It is an index that never leaves this JVM.
final class DispatcherCache {
  private static final int MOST_SCOPES_ON_A_CLASS = 64;

  /** Newest first. Replaced whole; a scope lost in a race is only made again. */
  private static final ClassCache<AtomicReference<AllowedMembers[]>> ON_PLUG_INS =
      new ClassCache<>();

  final Policy policy;
  final CallRules rules;

  private final Object identity = new Object();
  private final Map<List<Object>, AllowedMembers> lasting = new ConcurrentHashMap<>();
  private final NameIndex index = new NameIndex();

  /** For each kind, the key on a plug-in's class. It tells apart the lookups' classes. */
  private final Object[] keys = new Object[ClassCandidates.Kind.values().length];

  DispatcherCache(Policy policy) {
    this.policy = policy;
    this.rules = policy.rules();
    Lookup lookup = policy.lookup();
    for (int kind = 0; kind < keys.length; kind++) {
      keys[kind] =
          lookup == null ? (Object) kind : List.of(kind, ClassCache.token(lookup.lookupClass()));
    }
  }

  AllowedMembers scope(Class<?> owner, ClassCandidates.Kind kind) {
    AtomicReference<AllowedMembers[]> recent = ON_PLUG_INS.get(owner, keys[kind.ordinal()]);
    if (recent == null && ClassCache.outlivesLibrary(owner)) {
      List<Object> key = List.of(owner, kind);
      AllowedMembers known = lasting.get(key);
      if (known == null) {
        AllowedMembers first = new AllowedMembers(identity, owner, kind, policy);
        known = Objects.requireNonNullElse(lasting.putIfAbsent(key, first), first);
      }
      return known;
    } else if (recent == null) {
      // A caller-sensitive invoker refers to the class of the lookup.
      Class<?> caller = policy.lookup() == null ? owner : policy.lookup().lookupClass();
      recent =
          ON_PLUG_INS.putIfAbsent(
              owner, keys[kind.ordinal()], new AtomicReference<>(new AllowedMembers[0]), caller);
    }
    AllowedMembers[] known = Objects.requireNonNull(recent.get());
    for (AllowedMembers scope : known) {
      if (scope.dispatcher == identity) {
        return scope;
      }
    }
    AllowedMembers[] grown = new AllowedMembers[Math.min(known.length + 1, MOST_SCOPES_ON_A_CLASS)];
    grown[0] = new AllowedMembers(identity, owner, kind, policy);
    System.arraycopy(known, 0, grown, 1, grown.length - 1);
    recent.set(grown);
    return grown[0];
  }

  Overloads overloads(Class<?> owner, ClassCandidates.Kind kind, String name) {
    Overloads indexed =
        index.get(
            Objects.requireNonNull(owner, "type"), kind, Objects.requireNonNull(name, "name"));
    return indexed != null ? indexed : find(owner, kind, name);
  }

  private Overloads find(Class<?> owner, ClassCandidates.Kind kind, String name) {
    Overloads overloads = scope(owner, kind).named(name, policy);
    if (overloads.outlivesLibrary) {
      index.add(owner, kind, name, overloads);
    }
    return overloads;
  }

  @Nullable Object call(
      Object receiver, ClassCandidates.Kind kind, String name, @Nullable Object[] args) {
    return overloads(classOf(receiver, name), kind, name).call(receiver, args, rules);
  }

  void set(Object receiver, String name, @Nullable Object value) {
    Overloads setters = overloads(classOf(receiver, name), ClassCandidates.Kind.WRITABLE, name);
    Object result = setters.call(receiver, new @Nullable Object[] {value}, rules);
    if (result != null && result != receiver) {
      for (Candidate setter : setters.candidates) {
        if (ChainedSetters.mayReturnTwin(setter.member)
            && (setters.candidates.size() == 1
                || Primitives.fits(setter.formals.get(0).type, value))) {
          ChainedSetters.check(value, result, receiver, setter.member);
        }
      }
    }
  }

  /** As in Java, all overloads compete, and it is an error if an instance member wins. */
  @Nullable Object callStatic(
      Class<?> owner, ClassCandidates.Kind kind, String name, @Nullable Object[] args) {
    return overloads(owner, kind, name).call(null, args, rules);
  }

  static Class<?> classOf(@Nullable Object receiver, String name) {
    if (receiver == null) {
      throw new NullPointerException(
          "Cannot reach " + Names.quote(String.valueOf(name)) + ": the receiver is null");
    }
    return receiver.getClass();
  }
}
