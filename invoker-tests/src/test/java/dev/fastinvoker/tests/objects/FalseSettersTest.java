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
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.cglib.proxy.Enhancer;
import org.springframework.cglib.proxy.LazyLoader;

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

  public interface Shape {}

  public record Full(String getName) implements Shape {}

  public static class Empty implements Shape {
    public Shape setName(String name) {
      return new Full(name);
    }
  }

  public static class Wrapping {
    private String name;

    public String getName() {
      return name;
    }

    public Optional<String> setName(String other) {
      return Optional.of(other);
    }
  }

  public static class Asking extends Matching {
    public String name() {
      return super.name;
    }
  }

  public static class Blind {
    public Blind setName(Object name) {
      return new Blind();
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {Empty.class, Wrapping.class, Asking.class, Blind.class})
  void methodThatReturnsSomethingElse_andSetsNothing_failsTheCopy(Class<?> type) {
    assertFails(LinkException.class, () -> Copier.exact(Named.class, type).copy(ADA), "no setter");
  }

  public static class Swapping {
    private String name;
    private long size;

    public String name() {
      return name;
    }

    public String name(String other) {
      String before = name;
      name = other;
      return before;
    }

    public long getSize() {
      return size;
    }

    public Swapping setSize(long other) {
      Swapping snapshot = new Swapping();
      snapshot.size = size;
      size = other;
      return snapshot;
    }
  }

  public record Sized(String name, int size) {}

  @Test
  void setterThatReturnsWhatWasBefore_stillCopies() {
    Swapping copy = Copier.exact(Sized.class, Swapping.class).copy(new Sized("Ada", 5));
    assertEquals("Ada 5", copy.name() + " " + copy.getSize());
    Dispatcher.create().set(copy, "size", 6);
    BeanAccessor.of(Swapping.class).write(copy, 7);
    assertEquals(7, copy.getSize());
  }

  public static class WriteOnly {
    String name;

    public WriteOnly setName(String other) {
      name = other;
      return this;
    }
  }

  @Test
  void proxyThatReturnsItsTarget_stillSets() {
    WriteOnly target = new WriteOnly();
    Object proxy = Enhancer.create(WriteOnly.class, (LazyLoader) () -> target);
    Dispatcher.create().set(proxy, "name", "Ada");
    assertEquals("Ada", target.name);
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
