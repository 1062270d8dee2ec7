package dev.fastinvoker.tests.dispatch;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.dispatch.AmbiguousCallException;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.dispatch.Selector;
import dev.fastinvoker.tests.support.Oracle;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OverloadsTest {
  public static class Adder {
    public String add(byte a, int b) {
      return "byte,int";
    }

    public String add(int a, byte b) {
      return "int,byte";
    }

    public String add(short a, int b) {
      return "short,int";
    }

    public String add(int a, short b) {
      return "int,short";
    }

    public int sum(int... values) {
      return IntStream.of(values).sum();
    }

    public String kind(Object value) {
      return "Object";
    }

    public String kind(CharSequence value) {
      return "CharSequence";
    }

    public String kind(long value) {
      return "long";
    }

    public void fail() throws IOException {
      throw new IOException("own");
    }

    private String secret() {
      return "adder";
    }
  }

  public static class SubAdder extends Adder {
    public String kind(int value) {
      return "int";
    }

    private String secret() {
      return "sub";
    }
  }

  public static class Box<T> {
    public String put(T value) {
      return "box";
    }
  }

  public static class TextBox extends Box<String> {
    @Override
    public String put(String value) {
      return "text";
    }
  }

  public static class NumberBox extends Box<Number> {}

  private final Dispatcher dispatcher = Dispatcher.create();
  private final Adder adder = new Adder();

  @Test
  void call_primitiveOverloads_picksRefusesOrIsAmbiguous() {
    assertEquals("byte,int", dispatcher.call(adder, "add", (byte) 1, 1));
    assertFails(
        AmbiguousCallException.class,
        () -> dispatcher.call(adder, "add", (byte) 1, (byte) 1),
        "add(byte, int), add(int, byte)");
    Throwable none =
        assertFails(
            InvalidCallException.class,
            () -> dispatcher.call(adder, "add", 1, 1),
            "add(int, int)",
            "add(short, int)");
    assertFalse(none instanceof AmbiguousCallException);
  }

  @Test
  void call_varargs_packsOrPassesTheArray() {
    assertEquals(9, dispatcher.call(adder, "sum", 5, 4));
    assertEquals(9, dispatcher.call(adder, "sum", (Object) new int[] {5, 4}));
    assertEquals(0, dispatcher.call(adder, "sum"));
    assertEquals(0, dispatcher.call(adder, "sum", (Object[]) null));
    assertEquals(
        1000, dispatcher.call(adder, "sum", Collections.nCopies(1000, (short) 1).toArray()));
    assertEquals("1-a", dispatcher.callStatic(String.class, "format", "%d-%s", 1, "a"));
  }

  @Test
  void call_bridges_neverCompete() {
    assertEquals("text", dispatcher.call(new TextBox(), "put", (Object) null));
    assertThrows(InvalidCallException.class, () -> dispatcher.call(new TextBox(), "put", 1));
    assertThrows(InvalidCallException.class, () -> dispatcher.call(new NumberBox(), "put", "text"));
    assertThrows(InvalidCallException.class, () -> dispatcher.call("a", "compareTo", 1));
  }

  @Test
  void call_publicMethodsOfNonPublicClasses_work() {
    assertEquals(1, dispatcher.call(List.of(1), "get", 0));
    assertEquals(true, dispatcher.call(List.of(1).iterator(), "hasNext"));
    assertEquals(0, dispatcher.call(String.CASE_INSENSITIVE_ORDER, "compare", "a", "A"));
    assertEquals(0, dispatcher.call(ConcurrentHashMap.newKeySet(), "size"));
    StringBuilder text = new StringBuilder("abc");
    dispatcher.call(text, "setLength", 1);
    dispatcher.call(text, "append", 5);
    assertEquals("a5", dispatcher.call(text, "substring", 0));
    assertEquals(2, dispatcher.call(text, "length"));
  }

  @Test
  void callStaticAndConstruct_followJava() {
    assertEquals("5", dispatcher.callStatic(Integer.class, "toString", 5));
    assertEquals(List.of(1), dispatcher.callStatic(List.class, "of", 1));
    assertFails(
        InvalidCallException.class,
        () -> dispatcher.callStatic(Integer.class, "toString"),
        "not static");
    assertEquals("ab", dispatcher.construct(String.class, (Object) new char[] {'a', 'b'}));
    assertFails(
        LinkException.class, () -> dispatcher.construct(List.class), "cannot be constructed");
    assertFails(LinkException.class, () -> dispatcher.construct(Number.class), "abstract");
  }

  @Test
  void call_failures_sayWhatToDo() {
    assertFails(
        LinkException.class,
        () -> dispatcher.call(adder, "smu"),
        "Adder has no public method 'smu'; did you mean sum(int...)?");
    assertFails(NullPointerException.class, () -> dispatcher.call(null, "sum"), "'sum'");
    assertFails(IOException.class, () -> dispatcher.call(adder, "fail"), "own");
    assertFails(
        LinkException.class,
        () -> dispatcher.callStatic(Class.class, "forName", "java.lang.String"),
        "caller-sensitive");
    assertEquals(
        Adder.class,
        Dispatcher.builder()
            .lookup(MethodHandles.lookup())
            .build()
            .callStatic(Class.class, "forName", Adder.class.getName()));
  }

  @Test
  void call_nonPublic_needsOptingIn() {
    assertThrows(LinkException.class, () -> dispatcher.call(adder, "secret"));
    Dispatcher all = Dispatcher.builder().includeNonPublic().build();
    assertEquals("adder", all.call(adder, "secret"));
    assertEquals("sub", all.call(new SubAdder(), "secret"));
  }

  @Test
  void resolve_runsNothing() throws Exception {
    assertEquals(Adder.class.getMethod("fail"), dispatcher.resolve(Adder.class, "fail").member());
    assertEquals(
        List.of(int.class), dispatcher.resolve(ArrayList.class, "remove", 1).parameterTypes());
    assertEquals(
        List.of(Object.class),
        dispatcher.resolveForTypes(ArrayList.class, "remove", Integer.class).parameterTypes());
    assertEquals(
        List.of(int.class), dispatcher.resolveConstructor(ArrayList.class, 1).parameterTypes());
  }

  /** "Aa" and "BB" have one hash code, and "size" is both a method and a property. */
  public static class Namesakes {
    public String Aa() {
      return "Aa";
    }

    public String BB() {
      return "BB";
    }

    public String size() {
      return "method";
    }

    public String getSize() {
      return "property";
    }
  }

  @Test
  void call_manyNamesOnManyThreads_keepsThemApart() {
    List<Object> receivers = List.of(1, 2L, 3.5, 4.5f, (short) 5, (byte) 6, BigInteger.TEN);
    List<Method> methods = List.of(Number.class.getDeclaredMethods());
    Namesakes namesakes = new Namesakes();
    IntStream.range(0, 1000)
        .parallel()
        .forEach(
            i -> {
              Object receiver = receivers.get(i % receivers.size());
              Method method = methods.get(i % methods.size());
              assertEquals(
                  assertDoesNotThrow(() -> method.invoke(receiver)),
                  dispatcher.call(receiver, method.getName()));
              assertEquals("Aa", dispatcher.call(namesakes, "Aa"));
              assertEquals("BB", dispatcher.call(namesakes, "BB"));
              assertEquals("method", dispatcher.call(namesakes, "size"));
              assertEquals("property", dispatcher.get(namesakes, "size"));
            });
  }

  @Test
  void selector_changingClassesOnManyThreads_agreesWithAFreshDispatcher() {
    Selector kind = dispatcher.selector("kind");
    List<Object> receivers =
        List.of(
            adder,
            new SubAdder(),
            new Adder() {},
            new SubAdder() {},
            new Adder() {},
            new SubAdder() {});
    List<Object> values = new ArrayList<>(Oracle.VALUES);
    values.add((Runnable) () -> {});
    for (int depth = 1; depth < 40; depth++) {
      values.add(Array.newInstance(int.class, new int[depth])); // More classes than a cache holds.
    }
    IntStream.range(0, 2000)
        .parallel()
        .forEach(
            i -> {
              Random random = new Random(31L * i);
              Object receiver = receivers.get(random.nextInt(receivers.size()));
              Object value = values.get(random.nextInt(values.size()));
              assertEquals(
                  Dispatcher.create().call(receiver, "kind", value), kind.call(receiver, value));
            });
    assertThrows(InvalidCallException.class, () -> kind.call(adder));
    assertThrows(LinkException.class, () -> kind.call("no such method", 1));
  }
}
