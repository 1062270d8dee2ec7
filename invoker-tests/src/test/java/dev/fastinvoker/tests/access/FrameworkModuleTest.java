package dev.fastinvoker.tests.access;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fastinvoker.subclass.Subclass;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The documented recipe: an application opens its package to a framework that does not read it. */
class FrameworkModuleTest {
  private static final String FRAMEWORK =
      """
      package fw;
      import dev.fastinvoker.*;
      import dev.fastinvoker.bean.*;
      import dev.fastinvoker.dispatch.*;
      import dev.fastinvoker.proxy.*;
      import dev.fastinvoker.subclass.*;
      import java.lang.invoke.*;
      import java.util.*;
      public class Framework {
        public static <T> Object run(String use, Class<T> type, Class<?> face) throws Exception {
          MethodHandles.Lookup lookup = MethodHandles.lookup();
          return switch (use) {
            case "invoker" -> Invokers.of(lookup, type, "secret").invoke(null);
            case "accessor" -> BeanAccessor.ofFields(lookup, type).create(7);
            case "listener" -> Proxies.listener(lookup, face, (method, args) -> null);
            case "conversion" -> Dispatcher.builder().lookup(lookup).convertArguments().build().callStatic(type, "sum", List.of("7"));
            case "subclass" -> Subclass.of(lookup, type, method -> true).create(List.of(call -> "<" + call.proceed() + ">"));
            default -> { try { yield Subclass.of(type, method -> true); } catch (LinkException e) { yield e.getMessage().contains("does not open app"); } }
          };
        }
      }
      """;

  private static final String APPLICATION =
      """
      package app;
      public class Main {
        interface Face { void on(); }
        public static class Numbers extends java.util.ArrayList<Integer> {}
        private int n;
        private static int secret() { return 7; }
        public static int sum(Numbers numbers) { return numbers.get(0); }
        @Override public String toString() { return "n=" + n; }
        public static void main(String[] args) throws Exception { System.out.println(fw.Framework.run(args[0], Main.class, Face.class)); }
      }
      """;

  private static String modules;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    modules = Jvm.path(Jvm.LIBRARY, Jvm.BYTE_BUDDY, Jvm.locationOf(Subclass.class));
    modules =
        Jvm.path(
            modules,
            Javac.compile(
                folder.resolve("fw"),
                Map.of(
                    "Framework",
                    FRAMEWORK,
                    "module-info",
                    "module fw { requires dev.fastinvoker.subclass; exports fw; }"),
                "-p",
                modules));
    modules =
        Jvm.path(
            modules,
            Javac.compile(
                folder.resolve("app"),
                Map.of(
                    "Main",
                    APPLICATION,
                    "module-info",
                    "module app { requires fw; opens app to fw; }"),
                "-p",
                modules));
  }

  /**
   * Each use has a JVM of its own, since the first would let the framework read the application.
   */
  @ParameterizedTest
  @CsvSource({
    "invoker, 7",
    "accessor, n=7",
    "listener, Face listener",
    "conversion, 7",
    "subclass, <n=0>",
    "withoutLookup, true"
  })
  void frameworksOwnLookup_isEnough(String use, String expected) throws Exception {
    for (String route : List.of("direct", "reflection")) {
      assertEquals(
          List.of(expected),
          Jvm.run("-Ddev.fastinvoker.route=" + route, "-p", modules, "-m", "app/app.Main", use));
    }
  }
}
