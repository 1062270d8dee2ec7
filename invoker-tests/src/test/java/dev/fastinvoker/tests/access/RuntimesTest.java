package dev.fastinvoker.tests.access;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.Invokers;
import dev.fastinvoker.tests.objects.Wide;
import dev.fastinvoker.tests.support.Jvm;
import dev.fastinvoker.tests.support.RandomClasses;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.CheckClassAdapter;

/** The library under different dependencies, runtimes and system properties. */
class RuntimesTest {
  private static final List<String> GENERATED =
      List.of("DIRECT sum=9", "DIRECT true", "5", "xt 1", "Probe$caller$$Invoker");

  private static List<String> probe(Object library, String option) throws Exception {
    return Jvm.run(option, "-cp", Jvm.path(library, Jvm.TESTS), Probe.class.getName());
  }

  @Test
  void oldestAsm_isEnough() throws Exception {
    assertEquals(
        GENERATED,
        probe(Jvm.path(Jvm.CORE, Path.of("target/dependency/asm-7.1.jar")), "-Xverify:all"));
  }

  @Test
  void nativeImage_takesReflection_withoutTouchingAsm() throws Exception {
    List<String> lines = probe(Jvm.CORE, "-Dorg.graalvm.nativeimage.imagecode=runtime");
    assertEquals(List.of("REFLECTION sum=9", "REFLECTION true", "5", "xt 1"), lines.subList(0, 4));
  }

  @Test
  void dumpedClasses_passAsmsVerifier_andLazyMakesNone(@TempDir Path folder) throws Exception {
    Path dump = folder.resolve("new folder");
    assertEquals(GENERATED, probe(Jvm.LIBRARY, "-Ddev.fastinvoker.dump=" + dump));
    // One class for each member used, however many its class has.
    assertEquals(
        List.of(
            "ImmutableCollections$ListItr$hasNext$$Function",
            "ImmutableCollections$ListItr$hasNext$$Invoker",
            "Math$abs$$Function",
            "Math$abs$$Invoker",
            "Probe$add$$Invoker",
            "Probe$caller$$Invoker",
            "Probe$new$$Invoker",
            "Probe$total$$Setter"),
        verified(dump));
  }

  @Test
  void invokersOfRandomSignatures_passAsmsVerifier(@TempDir Path dump) throws Exception {
    Jvm.run(
        "-Ddev.fastinvoker.dump=" + dump,
        "-cp",
        Jvm.path(Jvm.LIBRARY, Jvm.BYTE_BUDDY, Jvm.TESTS),
        RandomClasses.class.getName(),
        "100",
        "101");
    RandomClasses.make(100); // The verifier loads the classes that the code names.
    assertEquals(80, verified(dump).size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "constant-handle"})
  void classesForAThousandProperties_haveOnlyMethodsThatTheJitCompiles(
      String route, @TempDir Path folder) throws Exception {
    Path dump = folder.resolve("dump");
    String name = route.toUpperCase(Locale.ROOT).replace('-', '_');
    assertEquals(
        Collections.nCopies(2, name + " [] " + name),
        Jvm.run(
            "-Ddev.fastinvoker.dump=" + dump,
            "-Ddev.fastinvoker.route=" + route,
            "-cp",
            Jvm.path(
                Jvm.CORE,
                Path.of("target/dependency/asm-7.1.jar"),
                Jvm.TESTS,
                Wide.compile(folder)),
            Wide.class.getName()));
    List<Integer> sizes = new ArrayList<>();
    try (Stream<Path> files = Files.list(dump)) {
      for (Path file : files.toList()) {
        StringWriter listing = new StringWriter();
        java.util.spi.ToolProvider.findFirst("javap")
            .orElseThrow()
            .run(new PrintWriter(listing), new PrintWriter(listing), "-c", "-p", file.toString());
        String methods = listing.toString().replaceAll("(?s)static \\{\\};.*", "");
        sizes.add(
            Pattern.compile("(?m)^ +(\\d+): [a-z]")
                .matcher(methods)
                .results()
                .mapToInt(m -> Integer.parseInt(m.group(1)))
                .max()
                .orElseThrow());
      }
    }
    assertTrue(sizes.size() >= 6 && Collections.max(sizes) < 7990, sizes::toString);
  }

  /** Verifies each class in a folder, and returns their sorted names. */
  private List<String> verified(Path dump) throws IOException {
    List<String> names = new ArrayList<>();
    try (Stream<Path> files = Files.list(dump)) {
      for (Path file : files.toList()) {
        names.add(file.getFileName().toString().replaceAll("-\\d+\\.class", ""));
        StringWriter problems = new StringWriter();
        CheckClassAdapter.verify(
            new ClassReader(Files.readAllBytes(file)),
            getClass().getClassLoader(),
            false,
            new PrintWriter(problems));
        assertEquals("", problems.toString(), file.toString());
      }
    }
    return names.stream().sorted().toList();
  }

  @Test
  void badProperties_areNamed() throws Exception {
    assertEquals(
        List.of(
            "The system property dev.fastinvoker.route must be direct, constant-handle or reflection, but is 'fast'"),
        probe(Jvm.LIBRARY, "-Ddev.fastinvoker.route=fast"));
    for (String threshold : List.of("-1", "soon")) {
      assertEquals(
          "The system property dev.fastinvoker.threshold must be a whole number from 0 to 2147483647, but is '"
              + threshold
              + "'",
          probe(Jvm.LIBRARY, "-Ddev.fastinvoker.threshold=" + threshold).get(3));
    }
  }

  /** The JDK's own lambda and concatenation machinery would double the first invoker's cost. */
  @Test
  void firstInvoker_linksNoInvokedynamic() throws Exception {
    List<String> loaded =
        Jvm.run("-Xlog:class+load", "-cp", Jvm.path(Jvm.LIBRARY, Jvm.TESTS), First.class.getName());
    List<String> ours =
        loaded.stream().dropWhile(line -> !line.contains("dev.fastinvoker.Invokers")).toList();
    assertTrue(ours.stream().anyMatch(line -> line.contains("First$twice$$Invoker")));
    assertEquals(
        List.of(),
        ours.stream()
            .filter(
                line ->
                    line.matches(
                        ".*(fastinvoker.*\\$\\$Lambda|StringConcatFactory|java\\.util\\.stream|bytebuddy|internal\\.model\\.(?!Hierarchy)).*"))
            .toList());
  }

  static class First {
    private static int twice(int value) {
      return 2 * value;
    }

    public static void main(String[] args) throws Exception {
      System.out.println(
          Invokers.of(First.class.getDeclaredMethod("twice", int.class)).invoke(null, 1));
    }
  }
}
