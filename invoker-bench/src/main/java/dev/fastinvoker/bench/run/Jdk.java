package dev.fastinvoker.bench.run;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A JDK to measure on. */
record Jdk(Path java, String version) {
  static Jdk current() {
    return at(Path.of(System.getProperty("java.home")));
  }

  static Jdk at(Path home) {
    Path java = home.resolve("bin").resolve(File.separatorChar == '\\' ? "java.exe" : "java");
    if (!Files.isExecutable(java)) {
      throw new IllegalArgumentException(home + " is not a JDK: it has no bin/java");
    }
    Matcher version =
        Pattern.compile("version \"([^\"]+)\"")
            .matcher(output(List.of(java.toString(), "-version")));
    return new Jdk(java, version.find() ? version.group(1) : home.getFileName().toString());
  }

  /** Runs a command and returns all that it printed. */
  static String output(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(command + " failed: " + output);
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
