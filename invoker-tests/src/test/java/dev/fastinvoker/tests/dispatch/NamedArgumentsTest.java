package dev.fastinvoker.tests.dispatch;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.dispatch.NamedArguments;
import dev.fastinvoker.dispatch.Param;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NamedArgumentsTest {
  public interface Api {
    String greet(@Param(name = "who", defaultValue = "world") String name);
  }

  public static class Service implements Api {
    public List<Object> f(
        int a, int b, @Param(defaultValue = "10") Integer c, @Param(defaultValue = "20") int d) {
      return Arrays.asList(a, b, c, d);
    }

    public String join(
        @Param(defaultsToNull = true) String separator,
        @Param(defaultValue = {"1", "2"}) int... values) {
      String result = separator + Arrays.toString(values);
      Arrays.fill(values, 0);
      return result;
    }

    public String pick(int a) {
      return "exact";
    }

    public String pick(int a, @Param(defaultValue = "1") int b) {
      return "defaulted";
    }

    public void bad(@Param(defaultValue = "ten") int count) {}

    @Override
    public String greet(String name) {
      return name;
    }
  }

  record Pair(int b, int a) {}

  private final Dispatcher dispatcher = Dispatcher.create();
  private final Service service = new Service();

  private Object f(Map<String, ?> named) {
    return dispatcher.call(service, "f", NamedArguments.of(named));
  }

  @Test
  void defaults_omittedNullAndZeroDiffer() {
    assertEquals(List.of(1, 2, 10, 20), dispatcher.call(service, "f", 1, 2));
    assertEquals(Arrays.asList(1, 2, null, 20), dispatcher.call(service, "f", 1, 2, null));
    assertEquals(List.of(1, 2, 0, 20), dispatcher.call(service, "f", 1, 2, 0));
    assertEquals(
        Arrays.asList(1, 2, null, 20),
        dispatcher.call(
            service, "f", 1, 2, NamedArguments.of(Collections.singletonMap("c", null))));
    assertEquals("exact", dispatcher.call(service, "pick", 1));
  }

  @Test
  void defaults_arraysAreFreshEachCall_andOverridesInherit() {
    assertEquals("null[1, 2]", dispatcher.call(service, "join"));
    assertEquals("null[1, 2]", dispatcher.call(service, "join"));
    assertEquals("-[3]", dispatcher.call(service, "join", "-", 3));
    assertEquals("world", dispatcher.call(service, "greet"));
    assertEquals("you", dispatcher.call(service, "greet", NamedArguments.of(Map.of("who", "you"))));
  }

  @Test
  void badDefault_failsAtLinking_evenIfUnused() {
    assertFails(
        LinkException.class,
        () -> dispatcher.resolve(Service.class, "bad", 1),
        "default",
        "(count)",
        "not a decimal number");
  }

  @Test
  void names_fromMapOrRecord_inAnyOrder() {
    assertEquals(List.of(1, 2, 10, 4), f(Map.of("d", 4, "b", 2, "a", 1)));
    assertEquals(List.of(1, 2, 3, 20), f(Map.of("c", 3, "b", 2, "a", 1)));
    assertEquals(
        List.of(1, 2, 10, 20),
        dispatcher.selector("f").call(service, NamedArguments.of(new Pair(2, 1))));
    assertEquals(
        new Pair(2, 1),
        Dispatcher.builder()
            .includeNonPublic()
            .build()
            .construct(Pair.class, NamedArguments.of(Map.of("a", 1, "b", 2))));
  }

  @Test
  void wrongNames_areListed() {
    assertFails(
        InvalidCallException.class,
        () -> f(Map.of("x", 1)),
        "unknown 'x'",
        "missing 'a', 'b'",
        "[a, b, c, d]");
    assertFails(
        InvalidCallException.class,
        () -> f(Map.of("a", 1, "b", "two")),
        "(b) must be int, but is String");
    assertFails(
        InvalidCallException.class,
        () -> dispatcher.call(service, "f", 1, 2, NamedArguments.of(Map.of("a", 1))),
        "given twice 'a'");
    assertFails(
        InvalidCallException.class,
        () -> dispatcher.call("text", "repeat", NamedArguments.of(Map.of("count", 1))),
        "-parameters",
        "@Param");
  }
}
