package dev.fastinvoker.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Compiles with the real Lombok, Kotlin and Groovy, which the build has put in a folder of their
 * own.
 */
public final class Compilers {
  private static final Path JARS = Path.of("target/compilers").toAbsolutePath();

  private Compilers() {}

  private static String tool(String name, String... args) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", name).toString()));
    Collections.addAll(command, args);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  /** Takes the text of one file without a public class, and that of its lombok.config. */
  public static ClassLoader lombok(
      Path folder, String source, String configuration, String... options) throws Exception {
    Files.writeString(Files.createDirectories(folder).resolve("lombok.config"), configuration);
    String jar = JARS.resolve("lombok.jar").toString();
    List<String> args = new ArrayList<>(List.of(options));
    Collections.addAll(
        args,
        "-cp",
        jar,
        "-processorpath",
        jar,
        "-d",
        folder.toString(),
        Files.writeString(folder.resolve("Models.java"), source).toString());
    tool("javac", args.toArray(new String[0]));
    return Jvm.loader(Compilers.class.getClassLoader(), folder);
  }

  public static ClassLoader kotlin(Path folder, String source, String... options) throws Exception {
    Path library = JARS.resolve("kotlin-stdlib.jar");
    List<String> args =
        new ArrayList<>(
            List.of(
                "-XX:TieredStopAtLevel=1",
                "-cp",
                JARS + File.separator + "*",
                "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
                "-no-stdlib",
                "-no-reflect",
                "-cp",
                library.toString(),
                "-d",
                folder.toString(),
                Files.writeString(Files.createDirectories(folder).resolve("Models.kt"), source)
                    .toString()));
    Collections.addAll(args, options);
    tool("java", args.toArray(new String[0]));
    return Jvm.loader(Compilers.class.getClassLoader(), folder, library);
  }

  public static ClassLoader groovy(Path folder, String source) throws Exception {
    Path library = JARS.resolve("groovy.jar");
    tool(
        "java",
        "-cp",
        library.toString(),
        "org.codehaus.groovy.tools.FileSystemCompiler",
        "-d",
        folder.toString(),
        Files.writeString(folder.resolve("Models.groovy"), source).toString());
    return Jvm.loader(Compilers.class.getClassLoader(), folder, library);
  }
}
