package dev.fastinvoker.internal.support;

import dev.fastinvoker.Invoker.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The system properties, read once. */
public final class Settings {
  private static final String ROUTE = "dev.fastinvoker.route";
  private static final String DUMP = "dev.fastinvoker.dump";
  private static final String ADAPTERS = "dev.fastinvoker.adapters";
  private static final String STRICT = "dev.fastinvoker.strict";
  private static final String THRESHOLD = "dev.fastinvoker.threshold";
  private static final String FORCED_THRESHOLD = property(THRESHOLD);
  private static final String FORCED_ROUTE = property(ROUTE);
  private static final String DUMP_FOLDER = property(DUMP);
  private static final String ADAPTERS_VALUE = property(ADAPTERS);
  private static final String STRICT_VALUE = property(STRICT);
  private static final AtomicInteger DUMPED = new AtomicInteger();
  private static volatile @Nullable String dumpFailure;

  /** GraalVM sets this while it builds an image, in the image, and under its tracing agent. */
  private static final String IMAGE_CODE = property("org.graalvm.nativeimage.imagecode");

  /** Whether the code must run as it would in a native image, which defines no classes. */
  public static final boolean NATIVE_IMAGE = !IMAGE_CODE.isEmpty();

  /** Whether reflection may leave out the members that nobody has registered. */
  public static final boolean HIDES_MEMBERS = IMAGE_CODE.equals("runtime");

  private Settings() {}

  private static String property(String name) {
    try {
      return System.getProperty(name, "").strip();
    } catch (SecurityException unreadable) {
      return "";
    }
  }

  /** Returns the first route to try. A bad setting fails here, and not in a class initializer. */
  public static Route firstRoute() {
    if (NATIVE_IMAGE) {
      return Route.REFLECTION;
    } else if (FORCED_ROUTE.isEmpty()) {
      return Route.DIRECT;
    }
    for (Route route : Route.values()) {
      if (route.name().equalsIgnoreCase(FORCED_ROUTE.replace('-', '_'))) {
        return route;
      }
    }
    throw new IllegalStateException(
        "The system property "
            + ROUTE
            + " must be direct, constant-handle or reflection, but is '"
            + FORCED_ROUTE
            + "'");
  }

  /**
   * Returns the number of uses that get no class: the usual one, unless the property replaces it.
   */
  static int threshold(int usual) {
    if (FORCED_THRESHOLD.isEmpty()) {
      return usual;
    }
    try {
      int forced = Integer.parseInt(FORCED_THRESHOLD);
      if (forced >= 0) {
        return forced;
      }
    } catch (NumberFormatException notANumber) {
      // It is reported below.
    }
    throw new IllegalStateException(
        "The system property "
            + THRESHOLD
            + " must be a whole number from 0 to "
            + Integer.MAX_VALUE
            + ", but is '"
            + FORCED_THRESHOLD
            + "'");
  }

  /** Returns whether adapters may work. They ask when they start, so it checks the rest too. */
  public static boolean adapters() {
    firstRoute();
    threshold(0);
    strict();
    return flag(ADAPTERS, ADAPTERS_VALUE, true);
  }

  /** Returns whether an unexpected failure to generate code fails the call, as tests want. */
  static boolean strict() {
    return flag(STRICT, STRICT_VALUE, false);
  }

  /** Takes the spellings that Spring Boot takes. */
  private static boolean flag(String name, String value, boolean usual) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "" -> usual;
      case "true", "on", "yes", "1" -> true;
      case "false", "off", "no", "0" -> false;
      default ->
          throw new IllegalStateException(
              "The system property " + name + " must be true or false, but is '" + value + "'");
    };
  }

  /** Throws IllegalStateException for the first property that has a bad value. */
  public static void checkAll() {
    adapters();
    if (!DUMP_FOLDER.isEmpty()) {
      try {
        Files.delete(Files.createTempFile(Files.createDirectories(Path.of(DUMP_FOLDER)), "", ""));
      } catch (IOException | InvalidPathException | SecurityException e) {
        throw new IllegalStateException(unwritable(e), e);
      }
    }
  }

  /** Writes a generated class to the dump folder, if there is one. A failure is only noted. */
  public static void dump(String className, byte[] bytes) {
    if (DUMP_FOLDER.isEmpty()) {
      return;
    }
    String name = className.substring(className.lastIndexOf('/') + 1).replaceAll("[^\\w$]", "_");
    try {
      Path folder = Files.createDirectories(Path.of(DUMP_FOLDER));
      Files.write(folder.resolve(name + "-" + DUMPED.incrementAndGet() + ".class"), bytes);
    } catch (IOException | InvalidPathException | SecurityException e) {
      dumpFailure = unwritable(e);
    }
  }

  /** Returns why a class could not be dumped, or null. */
  static @Nullable String dumpFailure() {
    return dumpFailure;
  }

  private static String unwritable(Exception e) {
    return "Cannot write to '"
        + DUMP_FOLDER
        + "', which the system property "
        + DUMP
        + " names: "
        + e;
  }
}
