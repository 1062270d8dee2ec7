package dev.fastinvoker.jackson;

import com.fasterxml.jackson.databind.cfg.PackageVersion;

/** What the Jackson on the class path has. It is older or newer than the one compiled against. */
final class Versions {
  private static final int MINOR = PackageVersion.VERSION.getMinorVersion();

  static final boolean SUPPORTED = MINOR >= 15;
  static final boolean LIMITS_NAME_LENGTH = MINOR >= 16;

  private Versions() {}

  static String running() {
    return PackageVersion.VERSION.toString();
  }
}
