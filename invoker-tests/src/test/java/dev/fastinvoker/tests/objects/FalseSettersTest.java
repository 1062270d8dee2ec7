package dev.fastinvoker.tests.objects;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.dispatch.Dispatcher;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Methods that look like setters. A value arrives, or the write fails loudly. */
@Tag("contract")
public class FalseSettersTest {
  public record Named(String name) {}

  private static final Named ADA = new Named("Ada");

  public static class Frozen {
    private final String name;

    public Frozen() {
      this(null);
    }

    public Frozen(String name) {
      this.name = name;
    }

    public String getName() {
      return name;
    }

    public Frozen setName(String other) {
      return new Frozen(other);
    }
  }

  public static class Dated {
    private final LocalDate day;

    public Dated() {
      this(null);
    }

    public Dated(LocalDate day) {
      this.day = day;
    }

    public LocalDate getDay() {
      return day;
    }

    public void setDay(LocalDate ignored) {}
  }

  @Test
  void finalField_getsItsValueFromTheConstructor() {
    Copier<Named, Frozen> copier = Copier.exact(Named.class, Frozen.class);
    assertEquals("Ada", copier.copy(ADA).getName());
    assertFails(LinkException.class, () -> copier.copyInto(ADA, new Frozen()), "use copy");
    LocalDate day = LocalDate.of(2020, 1, 2);
    assertEquals(day, Copier.exact(Dated.class, Dated.class).copy(new Dated(day)).getDay());
  }

  public static class Tagged {
    private final List<String> tags = new ArrayList<>();

    public List<String> getTags() {
      return tags;
    }

    public Tagged setTags(List<String> others) {
      tags.clear();
      tags.addAll(others);
      return this;
    }
  }

  @Test
  void finalContainer_isFilledByItsSetter() {
    Tagged from = new Tagged().setTags(List.of("a"));
    assertEquals(List.of("a"), Copier.exact(Tagged.class, Tagged.class).copy(from).getTags());
  }

  public static class Matching {
    private String name;

    public boolean name(String other) {
      return other.equals(name);
    }
  }

  @Test
  void methodOfTheFieldsName_thatAnswersAQuestion_isNoSetter() {
    assertFails(
        LinkException.class, () -> Copier.exact(Named.class, Matching.class), "name cannot be set");
  }

  /** Nothing but running them tells these from chained setters. */
  public static class Cloning {
    private String name;
    private long size;

    public String getName() {
      return name;
    }

    public Cloning setName(String other) {
      Cloning twin = new Cloning();
      twin.name = other;
      return twin;
    }

    public Cloning setSize(long other) {
      Cloning twin = new Cloning();
      twin.size = other;
      return twin;
    }
  }

  public static class FluentCloning {
    private String name;

    public String name() {
      return name;
    }

    public FluentCloning name(String other) {
      FluentCloning twin = new FluentCloning();
      twin.name = other;
      return twin;
    }
  }

  public static class Desk {
    public void take(Cloning any) {}
  }

  @Test
  void setterThatReturnsAChangedTwin_failsEveryWrite() {
    BeanAccessor<Cloning> name = BeanAccessor.of(Cloning.class).select("name");
    BeanAccessor<Cloning> size = BeanAccessor.of(Cloning.class).select("size");
    Dispatcher dispatcher = Dispatcher.builder().convertArguments().build();
    List<Executable> writes =
        List.of(
            () -> Copier.exact(Named.class, Cloning.class, "size").copy(ADA),
            () -> Copier.exact(Named.class, FluentCloning.class).copy(ADA),
            () -> Copier.of(Named.class, Frozen.class).copy(ADA),
            () ->
                Copier.of(Named.class, Cloning.class).skippingNulls().copyInto(ADA, new Cloning()),
            () -> name.create("Ada"),
            () -> name.fill(new Cloning(), index -> "Ada"),
            () -> size.write(new Cloning(), 3L),
            () -> dispatcher.set(new Cloning(), "name", "Ada"));
    for (int use = 0; use < 150; use++) {
      writes.forEach(write -> assertFails(LinkException.class, write, "returned another"));
    }
    assertFails(
        InvalidCallException.class,
        () -> dispatcher.call(new Desk(), "take", Map.of("name", "Ada")),
        "returned another");
  }

  @Test
  void setterThatAFrameworkChose_isCalledAsItIs() throws Exception {
    Cloning bean = new Cloning();
    BeanAccessor.ofSetters(Cloning.class, List.of(Cloning.class.getMethod("setName", String.class)))
        .write(bean, "Ada");
    assertNull(bean.getName());
  }

  public static class Node {
    private Node next;

    public Node getNext() {
      return next;
    }

    public Node setNext(Node other) {
      Node before = next;
      next = other;
      return before;
    }
  }

  @Test
  void setterThatReturnsTheOldValue_stillSets() {
    Node node = new Node();
    Node last = new Node();
    BeanAccessor.of(Node.class).write(node, new Node());
    BeanAccessor.of(Node.class).write(node, last);
    assertSame(last, node.getNext());
    Dispatcher.create().set(node, "next", node);
    assertSame(node, node.getNext());
  }

  public static class Wrapper extends Tagged {
    private final Tagged target = new Tagged();

    @Override
    public List<String> getTags() {
      return target.getTags();
    }

    @Override
    public Tagged setTags(List<String> others) {
      return target.setTags(others.stream().sorted().toList());
    }
  }

  @Test
  void wrapperThatReturnsItsTarget_stillSets() {
    Wrapper wrapper = BeanAccessor.of(Wrapper.class).create(List.of("b", "a"));
    assertEquals(List.of("a", "b"), wrapper.getTags());
  }
}
