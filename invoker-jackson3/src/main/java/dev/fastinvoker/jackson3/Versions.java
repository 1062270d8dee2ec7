package dev.fastinvoker.jackson3;

import dev.fastinvoker.Warmup;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.cfg.PackageVersion;

/** What the Jackson on the class path does. It may be older than the one compiled against. */
final class Versions {
  private static final int MINOR = PackageVersion.VERSION.getMinorVersion();

  /** Whether a record is made at the object's end, and not as soon as it has all components. */
  static final boolean CREATES_AT_THE_END = MINOR >= 1;

  static final boolean APPLIES_VIEWS = MINOR >= 2;

  /** Whether a record's unknown properties are skipped unread when nobody would hear of them. */
  static final boolean SKIPS_UNHEARD_PROPERTIES = MINOR >= 2;

  /** Whether Jackson's own loop matches a name and moves on to its value in one call. */
  static final boolean MATCHES_AND_MOVES = MINOR >= 3;

  private static final int NEWEST_TESTED = 3;

  /** Why this Jackson cannot be served, or null. */
  private static final @Nullable String UNFIT = unfit();

  private Versions() {}

  private static @Nullable String unfit() {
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
