package dev.fastinvoker.tests.functions;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.function.Functions;
import dev.fastinvoker.function.MethodRefs;
import java.io.IOException;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("contract")
@SuppressWarnings("unchecked")
class FunctionsTest {
  record Foo(int factor) {
    private int multiply(int value) {
      return factor * value;
    }

    static void fail() throws IOException {
      throw new IOException("own");
    }

    static double mix(long a, float b, double c, Object d) {
      return a + b + c + (Character) d;
    }
  }

  private interface Multiply {
    int apply(Foo foo, int value);
  }

  interface Mix {
    double apply(int a, long b, float c, char d);
  }

  interface Parse extends Function<String, Integer> {}

  interface Wide {
    Object get();
  }

  interface Narrow {
    String get();
  }

  interface Both extends Wide, Narrow {}

  private final Invoker multiply = Invokers.of(Foo.class, "multiply", int.class);
  private final Invoker pow = Invokers.of(Math.class, "pow", double.class, double.class);

  @Test
  void of_takesTheReceiverFirst() {
    Multiply function = Functions.of(Multiply.class, multiply);
    assertEquals(
        List.of(35, 40), List.of(function.apply(new Foo(7), 5), function.apply(new Foo(8), 5)));
    assertThrows(NullPointerException.class, () -> function.apply(null, 5));
  }

  @Test
  void bound_sharesOneClass_andChecksItsReceiver() {
    IntUnaryOperator seven = Functions.bound(IntUnaryOperator.class, multiply, new Foo(7));
    IntUnaryOperator eight =
        Functions.bound(
            IntUnaryOperator.class, Invokers.lazy((Method) multiply.member()), new Foo(8));
    assertEquals(280, seven.andThen(eight).applyAsInt(5));
    assertSame(seven.getClass(), eight.getClass());
    assertFails(
        InvalidCallException.class,
        () -> Functions.bound(IntUnaryOperator.class, multiply, "text"),
        "must be Foo");
    assertFails(
        NullPointerException.class,
        () -> Functions.bound(IntUnaryOperator.class, multiply, null),
        "Foo.multiply");
  }

  @Test
  void of_convertsAsAMethodReferenceDoes() throws Exception {
    Mix reference = Foo::mix;
    Mix function =
        Functions.of(
            Mix.class,
            Invokers.of(Foo.class, "mix", long.class, float.class, double.class, Object.class));
    assertEquals(
        reference.apply(1, (1L << 40) + 1, 0.1f, 'a'),
        function.apply(1, (1L << 40) + 1, 0.1f, 'a'));
    assertEquals(8.0, Functions.of(BiFunction.class, pow).apply(2, 3L));
    assertEquals(
        35L, Functions.bound(IntToLongFunction.class, multiply, new Foo(7)).applyAsLong(5));
    assertEquals(
        12,
        Functions.of(Parse.class, Invokers.of(Integer.class, "parseInt", String.class))
            .apply("12"));
    assertEquals(
        new Foo(3),
        Functions.of(IntFunction.class, Invokers.of(Foo.class.getDeclaredConstructor(int.class)))
            .apply(3));
    assertEquals(
        -1,
        Functions.of(Comparator.class, Invokers.of(String.class, "compareTo", String.class))
            .compare("a", "b"));

    AtomicLong dropped = new AtomicLong();
    Functions.bound(
            IntConsumer.class, Invokers.of(AtomicLong.class, "addAndGet", long.class), dropped)
        .accept(4);
    assertEquals(4, dropped.get());

    Both both =
        Functions.bound(Both.class, Invokers.of(Optional.class, "get"), Optional.of("text"));
    assertEquals(List.of("text", "text"), List.of(((Wide) both).get(), ((Narrow) both).get()));
    assertThrows(
        ClassCastException.class,
        Functions.bound(Narrow.class, Invokers.of(Optional.class, "get"), Optional.of(1))::get);
  }

  @Test
  void function_passesCheckedExceptionsThrough() {
    assertFails(
        IOException.class,
        Functions.of(Runnable.class, Invokers.of(Foo.class, "fail"))::run,
        "own");
  }

  @Test
  void of_shapeThatNeverFits_failsWithBothSignatures() {
    assertFails(
        LinkException.class,
        () -> Functions.of(IntUnaryOperator.class, multiply),
        "Foo.multiply(int)",
        "IntUnaryOperator.applyAsInt(int)");
    assertFails(
        LinkException.class,
        () -> Functions.bound(LongUnaryOperator.class, multiply, new Foo(1)),
        "long, which never fits int");
    assertFails(
        LinkException.class,
        () -> Functions.of(Parse.class, Invokers.of(Math.class, "abs", int.class)),
        "String, which never fits int");
    assertFails(
        LinkException.class,
        () -> Functions.of(Supplier.class, Invokers.of(Foo.class, "fail")),
        "void, which never fits Object");
    assertFails(
        LinkException.class, () -> Functions.of(Iterator.class, multiply), "2 abstract methods");
    assertFails(
        LinkException.class, () -> Functions.of(String.class, multiply), "not an interface");
  }

  @Test
  void withArgument_fixesAnyPosition() {
    Invoker square = Functions.withArgument(pow, 1, 2);
    assertEquals(
        338350.0,
        IntStream.rangeClosed(1, 100)
            .mapToDouble(Functions.of(IntToDoubleFunction.class, square))
            .sum());
    assertEquals(List.of(double.class), square.parameterTypes());
    assertEquals(8.0, Functions.withArgument(pow, 0, 2).invoke(null, (Object[]) new Integer[] {3}));
    assertEquals(9.0, Functions.withArgument(square, 0, 3).invoke0(null));
    assertEquals(
        35,
        Functions.bound(IntSupplier.class, Functions.withArgument(multiply, 0, 5), new Foo(7))
            .getAsInt());
    assertFails(
        InvalidCallException.class,
        () -> square.invokeWrapped(null, "x"),
        "argument 1 of 1 must be double");
    assertFails(
        InvalidCallException.class, () -> Functions.withArgument(pow, 2, 1), "no position 2");
    assertFails(
        InvalidCallException.class,
        () -> Functions.withArgument(pow, 0, "x"),
        "must be double, but is String");
  }

  @Test
  void binding_runsNothing() {
    List<String> list = new ArrayList<>();
    Invoker add =
        Functions.withReceiver(
            Functions.withArgument(Invokers.of(List.class, "add", Object.class), 0, "a"), list);
    assertEquals(List.of(), list);
    add.invoke(null);
    assertEquals(List.of("a"), list);
  }

  @Test
  void methodRefs_yieldTheMembersInvoker() throws Exception {
    assertSame(multiply, MethodRefs.of(Foo::multiply));
    assertSame(multiply, MethodRefs.of(new Foo(1)::multiply));
    assertSame(pow, MethodRefs.of(Math::pow));
    assertEquals(Foo.class.getDeclaredConstructor(int.class), MethodRefs.of(Foo::new).member());
    assertEquals("fail", MethodRefs.of(Foo::fail).member().getName());
    assertEquals("mix", MethodRefs.of(Foo::mix).member().getName());
    assertEquals(
        List.of(String.class),
        MethodRefs.<StringBuilder, String>of(StringBuilder::append).parameterTypes());
    assertSame(
        multiply, MethodRefs.of(MethodHandles.lookup(), (Multiply & Serializable) Foo::multiply));
    assertFails(
        LinkException.class, () -> MethodRefs.of((Foo foo) -> foo.multiply(1)), "lambda body");
    assertFails(
        LinkException.class,
        () -> MethodRefs.of(MethodHandles.lookup(), "text"),
        "instance of String");
  }
}
