package dev.fastinvoker.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/** Compiles source text with the running JDK's compiler. */
public final class Javac {
  private Javac() {}

  /** Compiles sources, given by path without ".java", and returns the folder of their classes. */
  public static Path compile(Path folder, Map<String, String> sources, String... options)
      throws IOException {
    Path classes = Files.createDirectories(folder.resolve("classes"));
    List<String> args =
        new ArrayList<>(List.of("-d", classes.toString(), "-proc:none", "-encoding", "UTF-8"));
    args.addAll(List.of(options));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve("src").resolve(source.getKey() + ".java");
      Files.createDirectories(file.getParent());
      args.add(Files.writeString(file, source.getValue()).toString());
    }
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, output, output, args.toArray(new String[0]));
    assertEquals(0, status, () -> output.toString(StandardCharsets.UTF_8));
    return classes;
  }
}
