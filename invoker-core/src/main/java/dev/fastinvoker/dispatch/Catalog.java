package dev.fastinvoker.dispatch;

import dev.fastinvoker.internal.ClassCache;
import dev.fastinvoker.internal.Names;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One dispatcher's policy, and its members of each class. It keeps no loader alive. */
final class Catalog {
  final Policy policy;

  private final ClassCache<Members> cache = new ClassCache<>();
  private final NameIndex index = new NameIndex();

  Catalog(Policy policy) {
    this.policy = policy;
  }

  Members members(Class<?> owner, Members.Kind kind) {
    // The key is the kind's name, since a key may not be of a library type.
    Members members = cache.get(owner, kind.noun);
    return members != null ? members : load(owner, kind);
  }

  private Members load(Class<?> owner, Members.Kind kind) {
    // A caller-sensitive invoker refers to the class of the lookup.
    Class<?> caller = policy.lookup() == null ? owner : policy.lookup().lookupClass();
    return cache.putIfAbsent(owner, kind.noun, new Members(owner, kind, policy), caller);
  }

  Overloads overloads(Class<?> owner, Members.Kind kind, String name) {
    Overloads indexed =
        index.get(
            Objects.requireNonNull(owner, "type"), kind, Objects.requireNonNull(name, "name"));
    return indexed != null ? indexed : find(owner, kind, name);
  }

  private Overloads find(Class<?> owner, Members.Kind kind, String name) {
    Overloads overloads = members(owner, kind).named(name, policy);
    if (overloads.outlivesLibrary) {
      index.add(owner, kind, name, overloads);
    }
    return overloads;
  }

  @Nullable Object call(Object receiver, Members.Kind kind, String name, @Nullable Object[] args) {
    return overloads(classOf(receiver, name), kind, name).call(receiver, args, policy);
  }

  /** As in Java, all overloads compete, and it is an error if an instance member wins. */
  @Nullable Object callStatic(
      Class<?> owner, Members.Kind kind, String name, @Nullable Object[] args) {
    return overloads(owner, kind, name).call(null, args, policy);
  }

  static Class<?> classOf(@Nullable Object receiver, String name) {
    if (receiver == null) {
      throw new NullPointerException(
          "Cannot reach " + Names.quote(String.valueOf(name)) + ": the receiver is null");
    }
    return receiver.getClass();
  }
}
