package dev.fastinvoker.tests.support;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The classes of java.base and of some libraries, loaded but not initialized. */
public final class Corpus {
  private Corpus() {}

  public static List<Class<?>> javaBase() throws IOException {
    return under(
        FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base"), null);
  }

  /** Returns the classes of the jar that has a class. */
  public static List<Class<?>> jarOf(Class<?> type) throws IOException {
    return jar(Jvm.locationOf(type), type.getClassLoader());
  }

  /** Returns the classes of a jar, from a loader that has it. */
  public static List<Class<?>> jar(Path file, ClassLoader loader) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(file)) {
      return under(jar.getPath("/"), loader);
    }
  }

  private static List<Class<?>> under(Path root, ClassLoader loader) throws IOException {
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (String file :
          files
              .map(path -> root.relativize(path).toString())
              .filter(name -> name.matches("[^-]*\\.class"))
              .sorted()
              .toList()) {
        try {
          Class<?> type =
              Class.forName(file.replace(".class", "").replace('/', '.'), false, loader);
          Stream.<Object>of(type.getMethods(), type.getDeclaredMethods(), type.getFields())
              .forEach(Objects::requireNonNull);
          for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            Objects.requireNonNull(outer.getDeclaredMethods());
          }
          classes.add(type);
        } catch (ClassNotFoundException | LinkageError needsAnOptionalDependency) {
          // It is no part of the corpus.
        }
      }
    }
    return classes;
  }
}
