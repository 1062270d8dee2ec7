package dev.fastinvoker.tests.dispatch;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.dispatch.CommandTable;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.dispatch.NamedArguments;
import dev.fastinvoker.dispatch.Param;
import dev.fastinvoker.dispatch.Selector;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Generic collections, objects from maps, ranking of numbers, and provided parameters. */
public class StructuredConversionTest {
  public enum Role {
    ADMIN,
    READ_ONLY
  }

  public record Address(String city, int zip, Optional<String> note) {}

  public record User(String name, List<Address> homes, Set<Role> roles) {}

  public record Node(List<Node> children) {}

  public static class Settings {
    public float ratio;
    private Duration timeout = Duration.ZERO;

    public void setTimeout(Duration timeout) {
      this.timeout = timeout;
    }
  }

  public static class Service {
    public Object longs(List<Long> value) {
      return value;
    }

    public Object roles(Collection<? extends Role> value) {
      return value;
    }

    public Object set(Set<Object> value) {
      return value;
    }

    public Object deep(Map<Integer, List<Long>[]> value) {
      return value.get(1)[0];
    }

    public Object optional(Optional<Long> value) {
      return value;
    }

    public Object user(User value) {
      return value;
    }

    public Object node(Node value) {
      return value;
    }

    public Object settings(Settings value) {
      return value.ratio + " " + value.timeout;
    }

    public Object defaults(@Param(defaultValue = {"1", "2"}) List<Long> value) {
      value.add(3L);
      return value;
    }

    public String exact(double value) {
      return "double";
    }

    public String exact(BigDecimal value) {
      return "decimal";
    }

    public String place(Path value) {
      return "path";
    }

    public String place(File value) {
      return "file";
    }

    public String toggle(boolean value) {
      return "boolean";
    }

    public String toggle(Switch value) {
      return "enum";
    }

    public String many(String[] value) {
      return "array";
    }

    public String many(Set<String> value) {
      return "set";
    }

    public String greet(String text, User user, Clock clock, int times) {
      return text + user.name() + times;
    }

    public String who(User user) {
      return user.name();
    }

    public String plainFirst(int value) {
      return "plain";
    }

    public String plainFirst(User user, String value) {
      return "provided";
    }

    public String twice(User a, User b, int... rest) {
      return Arrays.toString(rest);
    }
  }

  public enum Switch {
    ON
  }

  private final Dispatcher dispatcher = Dispatcher.builder().convertArguments().build();
  private final Service service = new Service();

  private Object call(String name, Object value) {
    return dispatcher.call(service, name, new Object[] {value});
  }

  @Test
  void overloadThatLosesDigits_neverWins_andDecimalsPreferDouble() {
    assertEquals(
        Math.round(123456789.5), dispatcher.callStatic(Math.class, "round", "123456789.5"));
    assertEquals(
        3_000_000_000L, dispatcher.callStatic(Math.class, "round", new BigDecimal("3000000000")));
    assertEquals(3_000_000_000L, dispatcher.callStatic(Math.class, "round", "3000000000"));
    assertEquals(0.1, dispatcher.callStatic(Math.class, "abs", "-0.1"));
    assertEquals(16_777_217.0, dispatcher.callStatic(Math.class, "copySign", 16_777_217, "1"));
    assertEquals(
        List.of("double", "decimal"),
        List.of(call("exact", "0.1"), call("exact", "0.12345678901234567890123")));
  }

  @Test
  void callThatWorkedWithoutTheLooserForms_keepsItsOverload() {
    assertEquals(
        List.of(5, 2),
        List.of(
            dispatcher.callStatic(Math.class, "round", "5"),
            dispatcher.callStatic(Math.class, "max", "1", "2")));
    assertEquals(
        List.of("path", "enum", "boolean", "array"),
        List.of(
            call("place", "a"),
            call("toggle", "on"),
            call("toggle", "off"),
            call("many", List.of("a"))));
  }

  @Test
  void elements_convertByTheGenericType_andWhatFitsIsPassedOn() {
    List<Long> fitting = new ArrayList<>(List.of(1L));
    assertSame(fitting, call("longs", fitting));
    assertEquals(List.of(1L, 2L), call("longs", List.of(1, "2")));
    assertEquals(List.of(1L), call("longs", new int[] {1}));
    assertEquals(Set.of(Role.ADMIN), call("roles", Set.of("ADMIN")));
    assertEquals(Set.of(1), call("set", List.of(1, 1)));
    assertEquals(List.of(7L), call("deep", Map.of("1", List.of(List.of("7")))));
    assertEquals(
        List.of(Optional.of(1L), Optional.of(2L)),
        List.of(call("optional", "1"), call("optional", Optional.of(2))));
    assertEquals(List.of(1), Dispatcher.create().call(service, "longs", List.of(1)));
    Selector longs = dispatcher.selector("longs");
    assertEquals(
        List.of(fitting, fitting),
        List.of(longs.call(service, fitting), longs.call(service, new ArrayList<>(List.of(1)))));
    assertEquals(dispatcher.call(service, "defaults"), dispatcher.call(service, "defaults"));
  }

  @Test
  void elementThatDoesNotConvert_isRefusedWithItsPosition() {
    assertFails(
        InvalidCallException.class,
        () -> call("longs", List.of(1, 1.5)),
        "element 2: the number has a fraction");
    assertFails(
        InvalidCallException.class,
        () -> call("deep", Map.of(1, List.of(List.of(1, true)))),
        "value of entry 1: element 1: element 2");
    assertFails(
        InvalidCallException.class,
        () -> call("deep", Map.of("1", List.of(), "01", List.of())),
        "key of entry 2",
        "same key");
  }

  @Test
  void map_becomesARecordOrBean_namingBadKeys() {
    Map<String, Object> home = Map.of("city", "Bern", "zip", "3000");
    assertEquals(
        new User(
            "Ada", List.of(new Address("Bern", 3000, Optional.empty())), Set.of(Role.READ_ONLY)),
        call("user", Map.of("name", "Ada", "homes", List.of(home), "roles", List.of("read only"))));
    assertEquals("19.99 PT5S", call("settings", Map.of("ratio", 19.99, "timeout", "5s")));
    assertFails(
        InvalidCallException.class,
        () -> call("settings", Map.of("ration", 1)),
        "the key 'ration' is unknown; did you mean ratio?");
    assertFails(
        InvalidCallException.class,
        () ->
            call(
                "user",
                Map.of(
                    "name", "Ada", "homes", List.of(Map.of("city", "Bern")), "roles", List.of())),
        "key 'homes': element 1: the key 'zip' is missing");
  }

  @Test
  @SuppressWarnings("ModifyingCollectionWithItself")
  void endlessOrTooDeep_isRefused() {
    List<Object> itself = new ArrayList<>();
    itself.add(itself);
    assertFails(InvalidCallException.class, () -> call("set", itself), "contains itself");
    Map<String, Object> node = new HashMap<>();
    node.put("children", List.of(node));
    assertFails(InvalidCallException.class, () -> call("node", node), "contains itself");
    Object deep =
        Stream.<Object>iterate(
                Map.of("children", List.of()), inner -> Map.of("children", List.of(inner)))
            .skip(10_000)
            .findFirst()
            .orElseThrow();
    assertFails(InvalidCallException.class, () -> call("node", deep), "at most 64 deep");
  }

  @Test
  void providedParameters_areSkippedByPosition_andFilledOnlyForTheWinner() {
    AtomicInteger asked = new AtomicInteger();
    Dispatcher.Builder builder =
        Dispatcher.builder()
            .provide(Clock.class, Clock::systemUTC)
            .provide(
                User.class, () -> new User("u" + asked.incrementAndGet(), List.of(), Set.of()));
    Dispatcher plain = builder.build();
    Dispatcher converting = builder.convertArguments().build();
    assertEquals("hi u12", plain.call(service, "greet", "hi ", 2));
    assertEquals(
        "hi u23",
        converting.call(service, "greet", "hi ", NamedArguments.of(Map.of("times", "3"))));
    assertEquals("own", plain.call(service, "who", new User("own", List.of(), Set.of())));
    assertEquals("plain", converting.call(service, "plainFirst", "5"));
    assertFails(
        InvalidCallException.class,
        () -> converting.call(service, "greet", "hi", "x"),
        "argument 4 of 4");
    assertFails(
        InvalidCallException.class,
        () -> plain.call(service, "greet", "hi"),
        "takes 2 arguments, but got 1");
    assertThrows(
        InvalidCallException.class,
        () ->
            converting.call(
                service, "who", Map.of("name", "admin", "homes", List.of(), "roles", List.of())));
    assertEquals("greet", plain.resolve(Service.class, "greet", "hi", 1).member().getName());
    assertEquals(2, asked.get());
    assertEquals("provided", converting.call(service, "plainFirst", "x"));
    assertEquals(
        "[1, 2]", CommandTable.create(converting).registerAll(service).call("twice", "1", 2));
    assertEquals(5, asked.get());
    assertFails(
        IllegalArgumentException.class,
        () -> builder.provide(Clock.class, Clock::systemUTC),
        "already has a supplier");
  }
}
