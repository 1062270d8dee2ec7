package dev.fastinvoker.internal.layout;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.access.AccessCheck;
import dev.fastinvoker.internal.access.Grant;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A member that may be used for one purpose, or the reason why there is none. */
public record Use(@Nullable Grant granted, String refusal) {
  static Use refused(String reason) {
    return new Use(null, reason);
  }

  /** Throws if the member is in a closed package; any other refusal is kept for when it matters. */
  static Use of(@Nullable Lookup caller, Class<?> owner, Member member, boolean writes) {
    try {
      return new Use(
          AccessCheck.require(caller, owner, member, writes && member instanceof Field), "");
    } catch (LinkException e) {
      if (member instanceof Constructor<?> || AccessCheck.isReachable(caller, owner, member)) {
        return refused(String.valueOf(e.getMessage()));
      }
      throw e;
    }
  }

  public boolean exists() {
    return granted != null;
  }

  public Grant grant() {
    return Objects.requireNonNull(granted);
  }

  /** Returns what tells this use from others in a cache key. */
  Object key() {
    return granted == null ? refusal : granted.key();
  }

  void addTo(List<Grant> grants) {
    if (granted != null) {
      grants.add(granted);
    }
  }
}
