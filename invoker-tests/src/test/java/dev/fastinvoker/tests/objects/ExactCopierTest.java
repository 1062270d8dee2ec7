package dev.fastinvoker.tests.objects;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.Copier;
import java.beans.ConstructorProperties;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("contract")
public class ExactCopierTest {
  public record Source(int id, String name, Integer count, List<String> tags) {}

  private final Source source = new Source(1, "a", 2, List.of("t"));

  public static class Mixed {
    final long id;
    final String name;
    private int count = -1;
    transient String cache = "own";

    public Mixed(long id) {
      this(id, "default");
    }

    public Mixed(long id, String name) {
      this.id = id;
      this.name = name;
    }

    public void setCount(int count) {
      this.count = count;
    }

    public String getComputed() {
      return id + name + count;
    }
  }

  @Test
  void immutableTarget_takesTheWidestConstructor_andThenSetters() {
    Copier<Source, Mixed> copier = Copier.exact(Source.class, Mixed.class);
    assertEquals("1a2", copier.copy(source).getComputed());
    assertEquals(List.of("tags"), copier.leftAlone());
    assertSame(copier, Copier.exact(MethodHandles.lookup(), Source.class, Mixed.class));
    assertEquals(
        "1default2", Copier.exact(Source.class, Mixed.class, "name").copy(source).getComputed());
    assertEquals(
        "1null-1", copier.skippingNulls().copy(new Source(1, null, null, null)).getComputed());
  }

  public static class Gappy {
    private final List<String> tags = new ArrayList<>();
    private String secret;
    public String id;
    public double weight;
    public String name;

    public List<String> getTags() {
      return tags;
    }
  }

  @Test
  void gaps_areAllListed_unlessIgnored() {
    assertFails(
        LinkException.class,
        () -> Copier.exact(Source.class, Gappy.class, "nmae"),
        "tags cannot be set",
        "secret cannot be set",
        "id must be java.lang.String, but is int",
        "weight has no source",
        "'nmae'; did you mean name?");
    assertEquals(
        "a",
        Copier.exact(Source.class, Gappy.class, "tags", "secret", "id", "weight")
            .copy(source)
            .name);
  }

  public static class Fluent {
    private String name;

    public String name() {
      return name;
    }

    public Fluent name(String value) {
      name = value;
      return this;
    }

    public int count() {
      throw new AssertionError("it has no such field");
    }

    public Fluent id(int value) {
      throw new AssertionError("it has no such field");
    }
  }

  record Counted(String name, int count) {}

  @Test
  void fluentAccessors_countOnlyWithTheirField() {
    assertEquals(
        "a",
        Copier.exact(Fluent.class, Fluent.class)
            .copy(Copier.exact(Source.class, Fluent.class).copy(source))
            .name());
    assertFails(
        LinkException.class,
        () -> Copier.exact(Fluent.class, Counted.class),
        "count has no source");
  }

  public static class Tied {
    final Object id;

    public Tied(int id) {
      this.id = id;
    }

    public Tied(long id) {
      this.id = id;
    }
  }

  public static class Annotated {
    final String name;

    @ConstructorProperties("name")
    public Annotated(String other) {
      this.name = other;
    }
  }

  public static class Hiding extends Fluent {
    public String name;
  }

  @Test
  void nothingIsGuessed() {
    assertFails(
        LinkException.class,
        () -> Copier.exact(Source.class, Tied.class),
        "new(int) and new(long)",
        "-parameters");
    assertEquals("a", Copier.exact(Source.class, Annotated.class).copy(source).name);
    assertFails(
        LinkException.class,
        () -> Copier.exact(Source.class, Hiding.class),
        "Fluent.name cannot be set");
    assertFails(LinkException.class, () -> Copier.exact(HashSet.class, HashSet.class), "elements");
    assertFails(LinkException.class, () -> Copier.exact(Source.class, Runnable.class), "abstract");
  }

  public static class Patched {
    public int id;
    public String name = "old";
    public long count = -1;
  }

  @Test
  void skippingNulls_leavesValuesAlone_inEachWayToCopy() {
    Copier<Source, Patched> copier = Copier.of(Source.class, Patched.class).skippingNulls();
    Source patch = new Source(5, null, null, null);
    Patched[] targets = {copier.copy(patch), new Patched(), new Patched()};
    copier.copyInto(patch, targets[1]);
    copier.copyInto(patch, targets[2], IllegalStateException::new);
    for (Patched target : targets) {
      assertEquals(List.of(5, "old", -1L), List.of(target.id, target.name, target.count));
    }
    assertEquals(2, copier.copy(source).count);
    assertSame(copier, copier.skippingNulls());
    assertFails(
        InvalidCallException.class,
        () -> Copier.exact(Source.class, Counted.class).skippingNulls().copy(patch),
        "Counted.count must be int, but is null");
  }

  public static class Overloaded {
    String took = "";

    public void setName(int name) {
      took += "int";
    }

    public void setName(Object name) {
      took += "Object";
    }

    public void setName(CharSequence name) {
      took += "CharSequence";
    }
  }

  public static class Unfit {
    public void setName(int name) {}

    public void setName(boolean name) {}
  }

  @Test
  void of_takesTheOverloadedSetterThatFits_orRefuses() {
    assertEquals("CharSequence", Copier.of(Source.class, Overloaded.class).copy(source).took);
    assertFails(
        LinkException.class,
        () -> Copier.of(Source.class, Unfit.class),
        "name must be",
        "but is java.lang.String");
  }

  @Test
  void point_copiesToItself() {
    java.awt.Point point = new java.awt.Point(1, 2);
    assertEquals(point, Copier.of(java.awt.Point.class, java.awt.Point.class).copy(point));
    assertEquals(point, Copier.exact(java.awt.Point.class, java.awt.Point.class).copy(point));
  }

  public static class Failing {
    public int getId() {
      return 1;
    }

    public String getName() {
      throw new IllegalStateException("own");
    }
  }

  @Test
  void copyInto_keepsWhatCameBeforeAGetterThatThrows() {
    Patched target = new Patched();
    assertFails(
        IllegalStateException.class,
        () -> Copier.of(Failing.class, Patched.class).copyInto(new Failing(), target),
        "own");
    assertEquals("1 old", target.id + " " + target.name);
  }
}
