package dev.fastinvoker.subclass;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.internal.intercept.InterceptedCalls;
import java.lang.module.ModuleDescriptor;
import org.jspecify.annotations.Nullable;

/** Makes sure that the core, whose internal packages this module uses, was built with it. */
final class CoreVersion {
  private static final int REVISION = 1;
  private static final @Nullable String PROBLEM = problem();

  private CoreVersion() {}

  /** Throws {@link LinkException} for a core of another version. */
  static void check() {
    if (PROBLEM != null) {
      throw new LinkException(PROBLEM);
    }
  }

  private static @Nullable String problem() {
    String own = versionOf(CoreVersion.class);
    String core = versionOf(Invoker.class);
    boolean differ = own != null && core != null && !own.equals(core);
    if (!differ && hasRevision()) {
      return null;
    }
    return "invoker-subclass"
        + (own == null ? "" : " " + own)
        + " needs an invoker-core of the same version, but found "
        + (differ ? core : "one of another build")
        + ". Give both the same version, for example by importing invoker-bom";
  }

  private static boolean hasRevision() {
    try {
      return InterceptedCalls.revision() == REVISION;
    } catch (LinkageError absent) {
      return false;
    }
  }

  /** Returns null where the jar's own manifest is gone, as after shading. */
  private static @Nullable String versionOf(Class<?> type) {
    ModuleDescriptor module = type.getModule().getDescriptor();
    if (module != null) {
      return module.rawVersion().orElse(null);
    }
    String title = type.getPackage().getImplementationTitle();
    return title != null && title.startsWith("Fast Invoker")
        ? type.getPackage().getImplementationVersion()
        : null;
  }
}
