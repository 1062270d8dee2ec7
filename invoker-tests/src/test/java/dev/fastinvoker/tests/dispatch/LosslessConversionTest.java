package dev.fastinvoker.tests.dispatch;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.dispatch.Dispatcher;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** What is inside an argument loses nothing, and takes work in proportion to its size. */
public class LosslessConversionTest {
  public record Measure(double d, int i, Optional<String> note) {}

  public record Node(List<Node> kids) {}

  public record Fork(Fork left, Fork right) {}

  public static class Box {
    public int n;
  }

  public static class Takers {
    public float[] floats(float[] values) {
      return values;
    }

    public Measure measure(Measure value) {
      return value;
    }

    public Object sorted(SortedMap<String, Integer> map) {
      return map;
    }

    public Object map(Map<String, Integer> map) {
      return map;
    }

    public Object numbered(SortedMap<Integer, String> map) {
      return map;
    }

    public Object set(SortedSet<Integer> set) {
      return set;
    }

    public <T extends List<Integer>> Object bounded(T list) {
      return list;
    }

    public <T extends Map<T, T>> Object recursive(T map) {
      return map;
    }

    public Object node(Node node) {
      return node;
    }

    public Object fork(Fork fork) {
      return fork;
    }

    public List<Box> boxes(List<Box> boxes) {
      return boxes;
    }
  }

  private final Dispatcher dispatcher = Dispatcher.builder().convertArguments().build();

  private Object call(String name, Object argument) {
    return dispatcher.call(new Takers(), name, argument);
  }

  @Test
  void primitivesInside_keepTheirDigits() {
    assertArrayEquals(new float[] {16777216f}, (float[]) call("floats", List.of(16777216)));
    for (Object lossy : List.of(List.of(16777217), new int[] {16777217}, new long[] {16777217})) {
      assertFails(InvalidCallException.class, () -> call("floats", lossy), "lose precision");
    }
    assertFails(
        InvalidCallException.class,
        () -> call("measure", Map.of("d", 9007199254740993L, "i", 1)),
        "key 'd'",
        "lose precision");
    assertFails(
        InvalidCallException.class,
        () -> call("measure", Map.of("d", 1, "i", '5')),
        "must be int, but is Character");
  }

  @Test
  void nullForAnOptionalComponent_isEmpty() {
    Map<String, Object> values = new HashMap<>(Map.of("d", 1, "i", 2));
    values.put("note", null);
    assertEquals(new Measure(1, 2, Optional.empty()), call("measure", values));
  }

  @Test
  void comparator_isKept_orItsLossRefused() {
    TreeMap<String, String> reversed = new TreeMap<>(Comparator.reverseOrder());
    reversed.putAll(Map.of("1", "1", "2", "2"));
    assertEquals(
        "{2=2, 1=1} {2=2, 1=1} [2, 1]",
        call("sorted", reversed)
            + " "
            + call("numbered", reversed)
            + " "
            + call("set", reversed.navigableKeySet()));
    TreeMap<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.put("a", "1");
    assertEquals(1, ((Map<?, ?>) call("map", anyCase)).get("A"));
    anyCase.put("7", anyCase.remove("a"));
    assertFails(
        InvalidCallException.class, () -> call("numbered", anyCase), "comparator would be lost");
  }

  @Test
  void variable_convertsToItsBound() {
    assertEquals(List.of(1), call("bounded", List.of("1")));
    assertEquals(Map.of(), call("recursive", Map.of()));
  }

  @Test
  void sharedParts_areConvertedApart_upToALimit() {
    Object node = Map.of("kids", List.of());
    Map<String, Object> fork = null;
    for (int i = 0; i < 20; i++) {
      node = Map.of("kids", List.of(node, node));
      Map<String, Object> next = new HashMap<>();
      next.put("left", fork);
      next.put("right", fork);
      fork = next;
    }
    for (Map.Entry<String, Object> bomb : Map.of("node", node, "fork", fork).entrySet()) {
      assertFails(
          InvalidCallException.class,
          () -> call(bomb.getKey(), bomb.getValue()),
          "the limit is 500000 values");
    }
    List<?> boxes = (List<?>) call("boxes", Collections.nCopies(400_000, Map.of("n", "1")));
    assertNotSame(boxes.get(0), boxes.get(399_999));
  }
}
