package dev.fastinvoker.tests.access;

import static dev.fastinvoker.tests.support.Checks.assertCollected;
import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.function.Functions;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("ReachabilityFenceUsage") // After a failure, nothing depends on the fence.
class LoadersTest {
  private static final ClassLoader PLATFORM = ClassLoader.getPlatformClassLoader();

  private static Path plugIn;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    plugIn = Javac.compile(folder, Map.of("PlugIn", Workload.PLUG_IN), "-parameters");
  }

  private static ClassLoader library(ClassLoader parent) throws IOException {
    return Jvm.loader(parent, Jvm.CORE, Jvm.ASM, Jvm.TESTS);
  }

  @SuppressWarnings("unchecked")
  private static void work(ClassLoader library, ClassLoader plugIns) throws Exception {
    Object workload = library.loadClass(Workload.class.getName()).getConstructor().newInstance();
    ((Consumer<Class<?>>) workload).accept(plugIns.loadClass("plug.PlugIn"));
  }

  private static Reference<?> usePlugIn(ClassLoader library, ClassLoader parent) throws Exception {
    ClassLoader plugIns = Jvm.loader(parent, plugIn);
    work(library, plugIns);
    return new WeakReference<>(plugIns);
  }

  private static Reference<?> useLibrary(ClassLoader plugIns, ClassLoader parent) throws Exception {
    ClassLoader library = library(parent);
    work(library, plugIns);
    return new WeakReference<>(library);
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void droppedPlugIn_isCollected(boolean ownLibraryLoader, boolean child) throws Exception {
    ClassLoader library = ownLibraryLoader ? library(PLATFORM) : getClass().getClassLoader();
    assertCollected(usePlugIn(library, child ? library : PLATFORM));
    Reference.reachabilityFence(library);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void droppedLibrary_isCollected(boolean plugInIsParent) throws Exception {
    ClassLoader plugIns = Jvm.loader(PLATFORM, plugIn);
    assertCollected(useLibrary(plugIns, plugInIsParent ? plugIns : PLATFORM));
    // A second copy of the library finds the first one's host classes beside the interfaces.
    assertCollected(useLibrary(plugIns, plugInIsParent ? plugIns : PLATFORM));
    Reference.reachabilityFence(plugIns);
  }

  @Test
  void thousandCycles_fitInASmallMetaspace() throws Exception {

    assertEquals(
        List.of("1000"),
        Jvm.run(
            "-XX:MaxMetaspaceSize=32m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            Jvm.path(Jvm.LIBRARY, Jvm.TESTS),
            Workload.class.getName(),
            plugIn.toString()));
  }

  @Test
  void sameNamedClasses_getTheirOwnInvokers_andErrorsNameTheLoaders() throws Exception {
    Class<?> one = Jvm.loader(PLATFORM, plugIn).loadClass("plug.PlugIn");
    Class<?> two = Jvm.loader(PLATFORM, plugIn).loadClass("plug.PlugIn");
    Workload.invokers(one);
    Object other = Workload.invokers(two);
    assertNotSame(Invokers.of(one, "name"), Invokers.of(two, "name"));
    assertFails(
        InvalidCallException.class,
        () -> Invokers.of(one, "name").invoke(other),
        "must be plug.PlugIn of loader",
        "but is plug.PlugIn of loader");
  }

  @Test
  void invoker_ofALivePlugIn_survivesCollections() throws Exception {
    Class<?> type = Jvm.loader(PLATFORM, plugIn).loadClass("plug.PlugIn");
    Reference<Invoker> cached = new WeakReference<>(Invokers.of(type, "name"));
    System.gc();
    assertSame(cached.get(), Invokers.of(type, "name"));
  }

  @Test
  void hiddenClass_inTheLibrarysLoader_isCollected() throws Exception {
    assertCollected(useHiddenClass());
  }

  static class Template {
    public int one() {
      return 1;
    }
  }

  private static Reference<?> useHiddenClass() throws Exception {
    byte[] bytes =
        Files.readAllBytes(
            Jvm.TESTS.resolve(Template.class.getName().replace('.', '/') + ".class"));
    Class<?> type = MethodHandles.lookup().defineHiddenClass(bytes, true).lookupClass();
    Object instance = Invokers.of(type.getDeclaredConstructor()).invoke(null);
    assertEquals(
        1, Functions.bound(IntSupplier.class, Invokers.of(type, "one"), instance).getAsInt());
    return new WeakReference<>(type);
  }
}
