package dev.fastinvoker.internal.support;

import dev.fastinvoker.Invoker.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;

/** The system properties, read once. */
public final class Settings {
  private static final String ROUTE = "dev.fastinvoker.route";
  private static final String DUMP = "dev.fastinvoker.dump";

  private static final String THRESHOLD = "dev.fastinvoker.threshold";
  private static final String FORCED_THRESHOLD = property(THRESHOLD);
  private static final String FORCED_ROUTE = property(ROUTE);
  private static final String DUMP_FOLDER = property(DUMP);
  private static final AtomicInteger DUMPED = new AtomicInteger();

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

  /** Writes a generated class to the dump folder, if there is one. */
  public static void dump(String className, byte[] bytes) {
    if (DUMP_FOLDER.isEmpty()) {
      return;
    }
    String name = className.substring(className.lastIndexOf('/') + 1).replaceAll("[^\\w$]", "_");
    try {
      Path folder = Files.createDirectories(Path.of(DUMP_FOLDER));
      Files.write(folder.resolve(name + "-" + DUMPED.incrementAndGet() + ".class"), bytes);
    } catch (IOException | InvalidPathException e) {
      throw new IllegalStateException(
          "Cannot write to '"
              + DUMP_FOLDER
              + "', which the system property "
              + DUMP
              + " names: "
              + e,
          e);
    }
  }
}
