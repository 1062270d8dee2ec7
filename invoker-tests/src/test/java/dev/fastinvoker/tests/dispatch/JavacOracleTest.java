package dev.fastinvoker.tests.dispatch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.dispatch.AmbiguousCallException;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random overload sets and calls, resolved by javac and by the dispatcher. */
class JavacOracleTest {
  private static final List<String> TYPES =
      List.of(
          "byte",
          "short",
          "char",
          "int",
          "long",
          "float",
          "double",
          "boolean",
          "Integer",
          "Long",
          "Character",
          "Number",
          "Object",
          "String",
          "CharSequence",
          "Comparable",
          "java.io.Serializable",
          "int[]",
          "Object[]",
          "String[]");

  private record Literal(String source, Object value) {}

  private static final List<Literal> LITERALS =
      List.of(
          new Literal("(byte) 1", (byte) 1),
          new Literal("(short) 1", (short) 1),
          new Literal("'c'", 'c'),
          new Literal("1", 1),
          new Literal("1L", 1L),
          new Literal("1f", 1f),
          new Literal("1d", 1d),
          new Literal("true", true),
          new Literal("null", null),
          new Literal("\"s\"", "s"),
          new Literal("new StringBuilder()", new StringBuilder()),
          new Literal("new Object()", new Object()),
          new Literal("new int[0]", new int[0]),
          new Literal("new String[0]", new String[0]));

  private record Call(String name, List<Literal> arguments) {
    String source() {
      return "Sets."
          + name
          + arguments.stream().map(Literal::source).collect(Collectors.joining(", ", "(", ");"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void call_picksWhatJavacPicks_orRefusesWhenItDoes(int seed, @TempDir Path folder)
      throws Exception {
    Random random = new Random(seed);
    StringBuilder sets = new StringBuilder("public class Sets {\n");
    List<Call> calls = new ArrayList<>();
    for (int set = 0; set < 120; set++) {
      sets.append(overloads("f" + set, random));
      for (int i = 0; i < 25; i++) {
        calls.add(
            new Call(
                "f" + set,
                Stream.generate(() -> pick(LITERALS, random)).limit(random.nextInt(4)).toList()));
      }
    }
    Path classes = Javac.compile(folder, Map.of("Sets", sets + "}"));
    List<String> expected = askJavac(classes, calls);

    Class<?> type = Jvm.loader(null, classes).loadClass("Sets");
    Dispatcher dispatcher = Dispatcher.create();
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.get(i);
      Object[] args = call.arguments().stream().map(Literal::value).toArray();
      String actual;
      try {
        actual = (String) dispatcher.callStatic(type, call.name(), args);
      } catch (InvalidCallException e) {
        actual = e instanceof AmbiguousCallException ? "ambiguous" : "no match";
      }
      assertEquals(
          expected.get(i),
          actual,
          () ->
              call.source()
                  + "\n"
                  + sets.toString().lines().filter(l -> l.contains(call.name() + "(")).toList());
    }
    assertTrue(
        Collections.frequency(expected, "ambiguous") > 30
            && expected.stream().filter(e -> e.startsWith("f")).count() > 600);
  }

  private static <T> T pick(List<T> list, Random random) {
    return list.get(random.nextInt(list.size()));
  }

  /** Each method returns its own signature. */
  private static String overloads(String name, Random random) {
    Map<String, String> byErasure = new LinkedHashMap<>();
    for (int count = 2 + random.nextInt(12); count > 0; count--) {
      List<String> types = new ArrayList<>();
      for (int arity = 1 + random.nextInt(random.nextInt(3) + 1); arity > 0; arity--) {
        types.add(random.nextInt(5) == 0 ? "Object" : pick(TYPES, random));
      }
      String signature = String.join(",", types) + (random.nextInt(3) == 0 ? "..." : "");
      String[] parts = signature.split(",", -1);
      String parameters =
          IntStream.range(0, parts.length)
              .mapToObj(i -> parts[i] + " p" + i)
              .collect(Collectors.joining(", "));
      byErasure.putIfAbsent(
          signature.replace("...", "[]"),
          "public static String %s(%s) { return \"%1$s(%s)\"; }\n"
              .formatted(name, parameters, signature));
    }
    return String.join("", byErasure.values());
  }

  /** Attributes a class with one call on each line. */
  private static List<String> askJavac(Path classes, List<Call> calls) throws IOException {
    String source =
        calls.stream()
            .map(Call::source)
            .collect(Collectors.joining("\n", "class Calls { void all() { ", "}}"));
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Calls.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreErrors) {
            return source;
          }
        };
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null,
                    null,
                    errors,
                    List.of("-cp", classes.toString(), "-proc:none", "-Xmaxerrs", "100000"),
                    null,
                    List.of(file));
    CompilationUnitTree unit = task.parse().iterator().next();
    task.analyze();
    List<String> outcomes = new ArrayList<>();
    new TreePathScanner<Void, Void>() {
      @Override
      public Void visitMethodInvocation(MethodInvocationTree call, Void nothing) {
        if (call.toString().startsWith("Sets.")) {
          outcomes.add(
              String.valueOf(Trees.instance(task).getElement(getCurrentPath()))
                  .replace("java.lang.", ""));
        }
        return null;
      }
    }.scan(unit, null);
    for (Diagnostic<?> error : errors.getDiagnostics()) {
      if (error.getKind() == Diagnostic.Kind.ERROR) {
        outcomes.set(
            (int) error.getLineNumber() - 1,
            error.getCode().contains("ambiguous") ? "ambiguous" : "no match");
      }
    }
    return outcomes;
  }
}
