package dev.fastinvoker.tests.architecture;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.Invokers;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs each Java block of the README and the docs as a method body. A line that ends
 * in {@code // => text} must give that text, and one that ends in {@code // throws text} must throw
 * an exception whose simple name and message start with it.
 */
public class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern CLAIM =
      Pattern.compile("(?m)^(?:([\\w<>?, ]+ (\\w+)) = )?(.*); +// (=>|throws) (.*)$");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]+)[^):]*\\)");
  private static final String IMPORTS =
      Stream.of(
              "dev.fastinvoker",
              "dev.fastinvoker.bean",
              "dev.fastinvoker.dispatch",
              "dev.fastinvoker.event",
              "dev.fastinvoker.function",
              "dev.fastinvoker.proxy",
              "dev.fastinvoker.jackson",
              "dev.fastinvoker.spring",
              "dev.fastinvoker.subclass",
              "org.springframework.jdbc.core.simple",
              "java.io",
              "java.lang.invoke",
              "java.lang.reflect",
              "java.time",
              "java.util",
              "java.util.concurrent",
              "java.util.function",
              "java.util.stream",
              "java.beans",
              "com.fasterxml.jackson.databind",
              "org.springframework.jdbc.core",
              "org.springframework.jdbc.datasource",
              "org.springframework.expression.spel.standard",
              "org.springframework.expression.spel.support")
          .map(name -> "import " + name + ".*; ")
          .collect(Collectors.joining());

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")),
          docs.filter(p -> p.toString().endsWith(".md")))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesRun_andLinksLeadSomewhere(Path page, @TempDir Path folder) throws Exception {
    String text = Files.readString(page);
    Map<String, String> sources = new TreeMap<>();
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      assertTrue(
          CLAIM.matcher(block.group(1)).find(), "an example claims nothing: " + block.group(1));
      String body =
          CLAIM
              .matcher(block.group(1))
              .replaceAll(claim -> Matcher.quoteReplacement(assertion(claim)));
      String name = "Example" + sources.size();
      sources.put(
          name,
          IMPORTS
              + "public class "
              + name
              + " { public static void run() throws Throwable {\n"
              + body
              + "}}");
    }
    if (!sources.isEmpty()) {
      ClassLoader loader =
          Jvm.loader(
              getClass().getClassLoader(),
              Javac.compile(
                  folder, sources, "-parameters", "-cp", System.getProperty("java.class.path")));
      for (String name : sources.keySet()) {
        Invokers.of(loader.loadClass(name), "run").invoke(null);
      }
    }
    LINK.matcher(text)
        .results()
        .forEach(
            link -> assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group()));
  }

  private static String assertion(MatchResult claim) {
    String expected = "\"" + claim.group(5).replace("\"", "\\\"") + "\"";
    if (claim.group(4).equals("throws")) {
      return DocsTest.class.getName() + ".fails(" + expected + ", () -> " + claim.group(3) + ");";
    }
    String declaration =
        claim.group(1) == null ? "" : claim.group(1) + " = " + claim.group(3) + "; ";
    return declaration
        + "org.junit.jupiter.api.Assertions.assertEquals("
        + expected
        + ", \"\" + ("
        + claim.group(claim.group(1) == null ? 3 : 2)
        + "));";
  }

  public static void fails(String expected, org.junit.jupiter.api.function.Executable call) {
    Throwable failure = assertThrows(Throwable.class, call);
    String actual = failure.getClass().getSimpleName() + ": " + failure.getMessage();
    assertTrue(actual.startsWith(expected), actual);
  }
}
