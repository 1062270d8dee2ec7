package dev.fastinvoker.tests.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Jvm;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("contract")
class InitializationTest {
  /** Loaded anew for each case. */
  public static class Broken {
    public static int field = Integer.parseInt("broken");

    public Broken(int value) {}

    public static void method(int value) {}
  }

  private static Class<?> fresh() throws Exception {
    return Jvm.loader(null, Jvm.TESTS).loadClass(Broken.class.getName());
  }

  private static Invoker invoker(String kind, Class<?> type) throws Exception {
    return switch (kind) {
      case "method" -> Invokers.of(type, "method", int.class);
      case "group" ->
          Invokers.ofAll(
                  List.of(type.getMethod("method", int.class), type.getConstructor(int.class)))
              .get(0);
      case "lazy" -> Invokers.lazy(type.getMethod("method", int.class));
      case "constructor" -> Invokers.of(type.getConstructor(int.class));
      default -> Invokers.setter(type.getField("field"));
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"method", "group", "lazy", "constructor", "field"})
  void initializer_runsAtFirstCall_andItsFailureIsNotWrapped(String kind) throws Exception {
    Invoker invoker = invoker(kind, fresh());
    assertThrows(ExceptionInInitializerError.class, () -> invoker.invokeWrapped(null, 1));
    assertThrows(NoClassDefFoundError.class, () -> invoker.invokeWrapped(null, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"method", "group", "lazy", "constructor", "field"})
  void initializer_failsBeforeArgumentsAreChecked_asWithReflection(String kind) throws Exception {
    Method oracle = fresh().getMethod("method", int.class);
    Invoker invoker = invoker(kind, fresh());
    assertThrows(
        assertThrows(Throwable.class, () -> oracle.invoke(null, "bad")).getClass(),
        () -> invoker.invoke(null, "bad"));
  }

  static class BrokenHere {
    private static final int VALUE = Integer.parseInt("broken");

    private static void method() {}
  }

  @Test
  void initializer_ofANestmateHost_waitsForTheFirstCall() {
    Invoker invoker = Invokers.of(BrokenHere.class, "method");
    Checks.assertRoute(Route.DIRECT, invoker);
    assertThrows(ExceptionInInitializerError.class, () -> invoker.invokeWrapped(null));
  }

  static final AtomicInteger INITIALIZED = new AtomicInteger();

  interface Untouched {
    int ORDER = INITIALIZED.incrementAndGet();

    void fail();
  }

  @Test
  void interface_isNotInitialized_byAnErrorOrABadCall() {
    Invoker fail = Invokers.of(Untouched.class, "fail");
    Untouched failing =
        new Untouched() {
          @Override
          public void fail() {
            throw new AssertionError();
          }
        };
    assertThrows(InvocationTargetException.class, () -> fail.invokeWrapped(failing));
    assertThrows(InvalidCallException.class, () -> fail.invokeWrapped(failing, 1));
    // On the reflection route, the JDK initializes it.
    assertEquals(Checks.firstRoute() == Route.REFLECTION ? 1 : 0, INITIALIZED.get());
  }
}
