package dev.fastinvoker.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.Invoker;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import org.jspecify.annotations.NullMarked;
import org.objectweb.asm.ClassWriter;

/** Runs programs in new JVMs, and finds the jars to give them. */
public final class Jvm {
  public static final Path CORE = locationOf(Invoker.class);
  public static final Path ASM = locationOf(ClassWriter.class);
  public static final Path BYTE_BUDDY = locationOf(ByteBuddy.class);
  public static final Path TESTS = locationOf(Jvm.class);
  public static final String LIBRARY = path(CORE, ASM, locationOf(NullMarked.class));

  private Jvm() {}

  public static Path locationOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  public static String path(Object... entries) {
    return Stream.of(entries).map(Object::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Returns the tests' class path without the jars in whose name the pattern is found. */
  public static String pathWithout(String pattern) {
    return path(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !new File(entry).getName().matches(".*(" + pattern + ").*"))
            .toArray());
  }

  public static URLClassLoader loader(ClassLoader parent, Path... entries) throws IOException {
    URL[] urls = new URL[entries.length];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = entries[i].toUri().toURL();
    }
    return new URLClassLoader(urls, parent);
  }

  /** Runs a program on the tests' own class path. */
  public static List<String> main(Class<?> program, List<String> options, Object... args)
      throws Exception {
    List<String> command = new ArrayList<>(options);
    Collections.addAll(
        command,
        "-Dslf4j.internal.verbosity=error",
        "-cp",
        System.getProperty("java.class.path"),
        program.getName());
    Stream.of(args).forEach(arg -> command.add(arg.toString()));
    return run(command.toArray(new String[0]));
  }

  /** Returns what a program prints, which must be the same on each route. */
  public static List<String> onEveryRoute(Class<?> program, Object... args) throws Exception {
    List<String> expected = main(program, List.of("-Ddev.fastinvoker.route=reflection"), args);
    for (String route : List.of("direct", "constant-handle")) {
      assertIterableEquals(
          expected, main(program, List.of("-Ddev.fastinvoker.route=" + route), args), route);
    }
    return expected;
  }

  /** Returns the lines printed by a JVM that must succeed, with nothing on its standard error. */
  public static List<String> run(String... args) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.add("-Ddev.fastinvoker.strict=true");
    command.addAll(List.of(args));
    Path output = Files.createTempFile("jvm", ".out");
    Path errors = Files.createTempFile("jvm", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(errors.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), "the JVM did not end");
      // JDK 17 announces the end of the security manager to whoever sets one.
      assertEquals(
          "",
          Files.readString(errors)
              .replaceAll(
                  "WARNING: .*(deprecated method in java.lang.System|setSecurityManager|consider reporting).*\\R",
                  ""));
      assertEquals(0, process.exitValue(), Files.readString(output));
      return Files.readAllLines(output);
    } finally {
      process.destroyForcibly();
      Files.delete(output);
      Files.delete(errors);
    }
  }
}
