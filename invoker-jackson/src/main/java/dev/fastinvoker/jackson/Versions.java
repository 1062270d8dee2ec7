package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.cfg.PackageVersion;
import dev.fastinvoker.Warmup;
import org.jspecify.annotations.Nullable;

/** What the Jackson on the class path has. It is older or newer than the one compiled against. */
final class Versions {
  private static final int MINOR = PackageVersion.VERSION.getMinorVersion();

  static final boolean LIMITS_NAME_LENGTH = MINOR >= 16;

  private static final int NEWEST_TESTED = 23;

  /** Why this Jackson cannot be served, or null. */
  private static final @Nullable String UNFIT = unfit();

  private Versions() {}

  private static @Nullable String unfit() {
    if (MINOR < 15) {
      return "Jackson " + PackageVersion.VERSION + " is older than 2.15";
    }
    String broken = MINOR > NEWEST_TESTED ? Links.firstBroken() : null;
    return broken == null
        ? null
        : "Jackson " + PackageVersion.VERSION + " differs from the tested versions: " + broken;
  }

  /** Returns why the module must do nothing, or null. */
  static @Nullable String obstacle() {
    return Warmup.adaptersEnabled()
        ? UNFIT
        : "the system property dev.fastinvoker.adapters is false";
  }
}
