package dev.fastinvoker.tests.contract;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("contract")
class FailuresTest {
  static class Calculator {
    int calls;

    public int add(int a, int b) {
      calls++;
      return a + b;
    }

    public void place(List<?> order) {}

    public void place(List<?> order, boolean express) {}

    static void run(Callable<?> action) throws Exception {
      action.call();
    }

    static void runWide(Callable<?> action, int a, int b, int c, int d) throws Exception {
      action.call();
    }
  }

  private final Calculator calculator = new Calculator();
  private final Invoker add = Invokers.of(Calculator.class, "add", int.class, int.class);

  private void assertRefused(String problem, Object receiver, Object... args) {
    Throwable failure =
        assertThrowsExactly(InvalidCallException.class, () -> add.invoke(receiver, args));
    assertEquals("Calculator.add(int, int): " + problem, failure.getMessage());
    assertEquals(0, calculator.calls);
  }

  @Test
  void invoke_badCall_namesMemberPositionAndTypesButNoValue() {
    assertRefused("argument 2 of 2 must be int, but is String", calculator, 1, "password");
    assertRefused("argument 1 of 2 must be int, but is null", calculator, null, "password");
    assertRefused("argument 1 of 2 must be int, but is Long", calculator, 1L, 2);
    assertRefused("takes 2 arguments, but got 1", calculator, 1);
    assertRefused("takes 2 arguments, but got 0", calculator, (Object[]) null);
    assertRefused("the receiver must be Calculator, but is String", "password", 1);
    assertFails(
        NullPointerException.class, () -> add.invoke(null, "a"), "Calculator.add(int, int)");
  }

  @Test
  void of_unknownMethod_suggestsTheNearest() {
    assertFails(
        LinkException.class,
        () -> Invokers.of(Calculator.class, "plcae"),
        "Calculator has no method 'plcae'; did you mean place(List), place(List, boolean)?");
    assertFails(
        LinkException.class,
        () -> Invokers.of(Calculator.class, "add", long.class),
        "add(long); did you mean add(int, int)?");
  }

  @Test
  void invoke_targetThrowsChecked_throwsTheSameObject() {
    IOException failure = new IOException();
    Callable<?> action =
        () -> {
          throw failure;
        };
    Invoker run = Invokers.of(Calculator.class, "run", Callable.class);
    assertSame(failure, assertThrows(IOException.class, () -> run.invoke(null, action)));
    assertSame(
        failure,
        assertThrows(InvocationTargetException.class, () -> run.invokeWrapped(null, action))
            .getCause());
  }

  @Test
  void invokeWrapped_targetSpoilsTheArrayAndCallsAgain_wrapsTheNestedRefusal() {
    Invoker narrow = Invokers.of(Calculator.class, "run", Callable.class);
    Invoker wide =
        Invokers.of(
            Calculator.class,
            "runWide",
            Callable.class,
            int.class,
            int.class,
            int.class,
            int.class);
    for (Invoker invoker : List.of(narrow, wide)) {
      Object[] args = Collections.nCopies(invoker.parameterTypes().size(), (Object) 0).toArray();
      args[0] =
          (Callable<?>)
              () -> {
                args[0] = "spoilt";
                return invoker.invoke(null, args);
              };
      Throwable failure =
          assertThrows(InvocationTargetException.class, () -> invoker.invokeWrapped(null, args));
      assertInstanceOf(InvalidCallException.class, failure.getCause());
    }
  }

  @Test
  void invokeAs_otherType_namesBoth() {
    assertEquals(3L, add.invokeAs(long.class, calculator, 1, 2));
    assertEquals(3, add.invokeAs(Number.class, calculator, 1, 2));
    assertFails(
        ClassCastException.class,
        () -> add.invokeAs(String.class, calculator, 1, 2),
        "must be String, but is Integer");
  }

  @Test
  void invoker_describesItself() throws Exception {
    assertEquals(Calculator.class.getMethod("add", int.class, int.class), add.member());
    assertEquals(List.of(int.class, int.class), add.parameterTypes());
    assertEquals(int.class, add.returnType());
    assertTrue(add.needsReceiver());
    assertFalse(Invokers.of(Object.class.getConstructor()).needsReceiver());
    assertFalse(add instanceof Serializable);
  }
}
