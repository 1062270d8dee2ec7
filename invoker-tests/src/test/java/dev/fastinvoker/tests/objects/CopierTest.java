package dev.fastinvoker.tests.objects;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.Copier;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("contract")
public class CopierTest {
  public record Source(int id, Integer count, String name, List<String> tags, String extra) {}

  public static class Target {
    public long id;
    public long count = -1;
    public Collection<? extends CharSequence> tags;
    public String own = "own";
    private Object name;

    public Object getName() {
      return name;
    }

    public void setName(Object name) {
      this.name = name;
    }

    public String getExtra() {
      return "fixed";
    }
  }

  record Narrow(int id, Object count, List<Integer> tags, double missing) {}

  private final Source source = new Source(1, 2, "a", List.of("t"), "x");

  @Test
  void copy_boxesWidensAndTellsWhatItLeaves() {
    Copier<Source, Target> copier = Copier.of(Source.class, Target.class);
    Target target = copier.copy(source);
    assertEquals(
        List.of(1L, 2L, "a", "own"), List.of(target.id, target.count, target.name, target.own));
    assertSame(source.tags(), target.tags);
    assertEquals(List.of("extra", "own"), copier.leftAlone());
    assertSame(copier, Copier.of(MethodHandles.lookup(), Source.class, Target.class));
    assertEquals(
        List.of("count", "extra", "own"),
        Copier.of(Source.class, Target.class, "count").leftAlone());
  }

  @Test
  void nullForAPrimitive_namesTheProperty_andWritesNothing() {
    Target target = new Target();
    Source empty = new Source(1, null, "a", null, null);
    assertFails(
        InvalidCallException.class,
        () -> Copier.of(Source.class, Target.class).copyInto(empty, target),
        "Target.count must be long, but is null");
    assertFails(
        InvalidCallException.class,
        () -> Copier.of(Source.class, Target.class).copy(empty),
        "Target.count");
    assertEquals(Arrays.asList(0L, null), Arrays.asList(target.id, target.name));
    assertFails(
        IllegalStateException.class,
        () ->
            Copier.of(Source.class, Target.class)
                .copyInto(empty, target, IllegalStateException::new),
        "count");
  }

  @Test
  void unfitOrMissingProperties_areAllListedAtCreation_unlessIgnored() {
    assertFails(
        LinkException.class,
        () -> Copier.of(Source.class, Narrow.class, "nmae"),
        "tags must be java.util.List<java.lang.Integer>, but is java.util.List<java.lang.String>",
        "the component missing has no source",
        "'nmae'; did you mean name?");
    assertFails(
        LinkException.class,
        () -> Copier.of(Target.class, Narrow.class),
        "id must be int, but is long");
    Copier<Source, Narrow> copier = Copier.of(Source.class, Narrow.class, "tags", "missing");
    assertEquals(new Narrow(1, 2, null, 0), copier.copy(source));
    assertFails(
        LinkException.class, () -> copier.copyInto(source, copier.copy(source)), "is a record");
  }

  public static class Keyed<K> {
    public K id;
  }

  public static class ByInteger extends Keyed<Integer> {
    public ByInteger(Integer id) {
      this.id = id;
    }
  }

  public static class ByText extends Keyed<String> {}

  @Test
  void typeArguments_count_andATargetNeedsNoConstructorToBeFilled() {
    assertEquals(5, Copier.of(ByInteger.class, Target.class).copy(new ByInteger(5)).id);
    assertFails(
        LinkException.class,
        () -> Copier.of(ByInteger.class, ByText.class),
        "id must be java.lang.String");
    ByInteger target = new ByInteger(0);
    Copier.of(Source.class, ByInteger.class).copyInto(source, target);
    assertEquals(1, target.id);
    assertFails(
        LinkException.class,
        () -> Copier.of(Source.class, ByInteger.class).copy(source),
        "no constructor without parameters");
  }
}
