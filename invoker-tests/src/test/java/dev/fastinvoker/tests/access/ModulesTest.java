package dev.fastinvoker.tests.access;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.function.Functions;
import dev.fastinvoker.proxy.Proxies;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real JVMs, without flags, in which a named module's packages are open to different degrees. */
class ModulesTest {
  private static final List<String> PACKAGES =
      List.of("exported", "opened", "qualified", "forlibrary", "closed");

  private static final String SAMPLE =
      """
      package owner.%s;
      public class Sample extends Parent {
        public interface Visible { int get(); }
        interface Secret { int get(); }
        public static int visible() { return 1; }
        private static int secret() { return 2; }
      }
      class Parent { public static int inherited() { return 3; } }
      """;

  private static final String CLIENT =
      """
      package client;
      import dev.fastinvoker.*;
      import dev.fastinvoker.function.*;
      import dev.fastinvoker.proxy.*;
      import java.lang.invoke.*;
      import java.lang.reflect.*;
      import java.util.concurrent.Callable;
      public class Main {
        static String attempt(Callable<Object> action) throws Exception {
          try {
            return String.valueOf(action.call());
          } catch (LinkException e) {
            return e.getMessage().contains("open") && e.getMessage().contains("lookup") ? "-" : e.getMessage();
          }
        }

        public static void main(String[] names) throws Exception {
          MethodHandles.Lookup mine = MethodHandles.lookup();
          MethodHandles.Lookup theirs = owner.exported.Door.lookup();
          Invoker four = Functions.withReceiver(Invokers.of(String.class, "length"), "four");
          for (String name : names) {
            Class<?> type = Class.forName("owner." + name + ".Sample");
            Class<?> secret = Class.forName(type.getName() + "$Secret");
            Invoker get = Invokers.of(theirs, secret, "get");
            // The owner goes first, so that everything is in the cache.
            Method flagged = owner.exported.Door.open(type.getDeclaredMethod("secret"));
            System.out.println(String.join(" ", name,
                "owner:" + attempt(() -> Invokers.of(theirs, type, "visible").invoke(null))
                    + attempt(() -> Invokers.of(flagged).invoke(null))
                    + attempt(() -> get.invoke(Functions.of(theirs, secret, four)))
                    + attempt(() -> get.invoke(Proxies.listener(theirs, secret, (m, a) -> 5))),
                "anyone:" + attempt(() -> Invokers.of(type, "visible").invoke(null))
                    + attempt(() -> Invokers.of(type, "secret").invoke(null))
                    + attempt(() -> Invokers.of(type, "inherited").invoke(null))
                    + attempt(() -> Invokers.lazy((Method) Invokers.of(flagged).member()).invoke(null)),
                "client:" + attempt(() -> Invokers.of(mine, type, "visible").invoke(null))
                    + attempt(() -> Invokers.of(mine, type, "secret").invoke(null))));
          }
          Class<?> internal = Class.forName("dev.fastinvoker.internal.access.Privileges");
          if (internal.getModule().isNamed()) {
            System.out.println("library " + attempt(() -> Invokers.getter(internal.getDeclaredField("LIBRARY"))));
          }
        }
      }
      """;

  private static final String DOOR =
      """
      package owner.exported;
      public class Door {
        public static java.lang.invoke.MethodHandles.Lookup lookup() { return java.lang.invoke.MethodHandles.lookup(); }
        public static java.lang.reflect.Method open(java.lang.reflect.Method m) { m.setAccessible(true); return m; }
      }
      """;

  private static Path owner;
  private static Path client;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    Map<String, String> sources = new HashMap<>();
    PACKAGES.forEach(name -> sources.put(name + "/Sample", SAMPLE.formatted(name)));
    sources.put("Door", DOOR);
    sources.put(
        "module-info",
        "module owner { exports owner.exported; opens owner.opened; opens owner.qualified to client; opens owner.forlibrary to dev.fastinvoker; }");
    owner = Javac.compile(folder.resolve("owner"), sources);
    client =
        Javac.compile(
            folder.resolve("client"),
            Map.of(
                "Main",
                CLIENT,
                "module-info",
                "module client { requires owner; requires dev.fastinvoker; }"),
            "-p",
            Jvm.path(Jvm.LIBRARY, owner));
  }

  private static List<String> run(String route, String... options) throws Exception {
    return Jvm.run(
        Stream.of(List.of("-Ddev.fastinvoker.route=" + route), List.of(options), PACKAGES)
            .flatMap(List::stream)
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "constant-handle", "reflection"})
  void libraryOnTheModulePath(String route) throws Exception {
    assertEquals(
        List.of(
            "exported owner:1245 anyone:1-3- client:1-",
            "opened owner:1245 anyone:1232 client:12",
            "qualified owner:1245 anyone:---- client:12",
            "forlibrary owner:1245 anyone:---- client:--",
            "closed owner:1245 anyone:---- client:--",
            "library -"),
        run(route, "-p", Jvm.path(Jvm.LIBRARY, owner, client), "-m", "client/client.Main"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "constant-handle", "reflection"})
  void libraryOnTheClassPath(String route) throws Exception {
    assertEquals(
        List.of(
            "exported owner:1245 anyone:1-3- client:1-",
            "opened owner:1245 anyone:1232 client:12",
            "qualified owner:1245 anyone:---- client:--",
            "forlibrary owner:1245 anyone:---- client:--",
            "closed owner:1245 anyone:---- client:--"),
        run(
            route,
            "-p",
            owner.toString(),
            "--add-modules",
            "owner",
            "-cp",
            Jvm.path(Jvm.LIBRARY, client),
            "client.Main"));
  }

  @Test
  void publicInterface_inALayerThatTheLibraryCannotSee_isImplemented() throws Exception {
    Configuration configuration =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(owner), ModuleFinder.of(), Set.of("owner"));
    ClassLoader loader =
        ModuleLayer.boot().defineModulesWithOneLoader(configuration, null).findLoader("owner");
    Class<?> visible = loader.loadClass("owner.exported.Sample$Visible");
    Invoker one = Invokers.of(loader.loadClass("owner.exported.Sample"), "visible");
    assertEquals(1, Invokers.of(visible, "get").invoke(Functions.of(visible, one)));
    assertEquals(
        7, Invokers.of(visible, "get").invoke(Proxies.listener(visible, (method, args) -> 7)));
    Class<?> secret = loader.loadClass("owner.closed.Sample$Secret");
    Checks.assertFails(
        LinkException.class,
        () -> Functions.of(secret, one),
        "does not open owner.closed",
        "MethodHandles.lookup()");
  }
}
