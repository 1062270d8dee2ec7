package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.access.Exposure;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.support.Callee;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Settings;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which members one generated class may hold: one host reaches them, and they unload together. */
final class Home {
  /** The same object for all members of this home. It lasts exactly as long as they do. */
  final Object key;

  final Host host;

  /** Whether the members last as long as the library. */
  final boolean lasting;

  private Home(Object key, Host host, boolean lasting) {
    this.key = key;
    this.host = host;
    this.lasting = lasting;
  }

  /** Returns null for a member whose invoker is its caller's alone, or is not generated. */
  static @Nullable Home of(Grant grant, Host library) {
    Class<?> owner = grant.callee.member().getDeclaringClass();
    if (grant.callerSensitive
        || grant.owner() != owner
        || Settings.firstRoute() == Route.REFLECTION) {
      return null;
    } else if (!ClassCache.outlivesLibrary(owner)) {
      // Not the loader itself, whose equals is the user's.
      return new Home(
          owner.isHidden()
              ? owner
              : Objects.requireNonNull(owner.getClassLoader()).getUnnamedModule(),
          library,
          false);
    }
    Host nest = isPublic(grant) || library.reaches(grant) ? null : Host.nestOf(owner);
    if (nest == null || !nest.reaches(grant)) {
      return new Home(Home.class, library, true);
    }
    boolean isPrivate = Modifier.isPrivate(grant.callee.member().getModifiers());
    return new Home(isPrivate ? owner.getNestHost() : owner.getPackage(), nest, true);
  }

  /** No nest reaches more of such a member than the library does, and this is quicker to ask. */
  private static boolean isPublic(Grant grant) {
    Callee callee = grant.callee;
    boolean all =
        Exposure.isPublicToAll(callee.member()) && Exposure.isPublicToAll(callee.returnType());
    for (int i = 0; all && i < callee.parameterTypes().size(); i++) {
      all = Exposure.isPublicToAll(callee.parameterTypes().get(i));
    }
    return all;
  }
}
