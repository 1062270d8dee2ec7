package dev.fastinvoker.internal.invoke;

import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.internal.access.Grant;
import dev.fastinvoker.internal.codegen.Host;
import dev.fastinvoker.internal.codegen.Reach;
import dev.fastinvoker.internal.support.ClassCache;
import dev.fastinvoker.internal.support.Settings;
import java.util.List;

/** Chooses the route of a single invoker. */
public final class Router {
  private Router() {}

  /** Returns the shared invoker for a grant. */
  public static BaseInvoker invoker(Grant grant) {
    BaseInvoker cached = InvokerCache.SINGLE.get(grant);
    if (cached != null) {
      return cached;
    }
    boolean permanent = !grant.callerSensitive && ClassCache.outlivesLibrary(grant.owner());
    return InvokerCache.SINGLE.putIfAbsent(grant, create(grant, permanent));
  }

  /** Returns a new invoker, whose class may stay as long as the library if it is permanent. */
  static BaseInvoker create(Grant grant, boolean permanent) {
    try {
      if (Settings.firstRoute() != Route.REFLECTION) {
        Host host = Host.nearest(List.of(grant));
        Reach reach = Reach.of(host, grant);
        if (reach != null) {
          return InvokerEmitter.generate(host, grant, reach, permanent);
        }
      }
    } catch (UnsupportedOperationException | SecurityException cannotDefineClasses) {
      // This runtime did not say so beforehand; route() shows the outcome.
    }
    return ReflectiveInvoker.of(grant, false);
  }
}
