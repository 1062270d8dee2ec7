package dev.fastinvoker.tests.objects;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.bean.ValueSource;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Accessors of members that a framework has chosen, and sources that delegate. */
@Tag("contract")
public class ChosenMembersTest {
  public static class Parent {
    private final int id;

    Parent() {
      id = 1;
    }
  }

  public static class Child extends Parent {
    private String id = "child";

    public String id() {
      return id + "!";
    }

    public void id(int number) {
      id = "#" + number;
    }

    public void id(String text) {
      id += text;
    }
  }

  @Test
  void membersOfOneName_allWork() throws Exception {
    Child child = new Child();
    List<Member> getters =
        List.of(
            Child.class.getMethod("id"),
            Child.class.getDeclaredField("id"),
            Parent.class.getDeclaredField("id"));
    assertArrayEquals(
        new Object[] {"child!", "child", 1},
        BeanAccessor.ofGetters(Child.class, getters).read(child));
    BeanAccessor.ofSetters(
            Child.class,
            List.of(
                Child.class.getMethod("id", int.class), Child.class.getMethod("id", String.class)))
        .write(child, 4, "a");
    assertEquals("#4a!", child.id());
  }

  @Test
  void ofFields_keepsTheOrder_andWritesFinalOnesOnlyIfAccessible() throws Exception {
    Field hidden = Parent.class.getDeclaredField("id");
    List<Field> fields = List.of(Child.class.getDeclaredField("id"), hidden);
    Child child = new Child();
    BeanAccessor<Child> reader = BeanAccessor.ofFields(Child.class, fields);
    assertEquals(List.of("id", "Parent.id"), reader.names());
    assertFails(
        LinkException.class,
        () -> reader.write(child, "a", 2),
        "Child.Parent.id",
        "setAccessible(true)");
    hidden.setAccessible(true);
    BeanAccessor<Child> writer = BeanAccessor.ofFields(MethodHandles.lookup(), Child.class, fields);
    writer.write(child, "a", 2);
    assertArrayEquals(new Object[] {"a", 2}, reader.read(child));
    assertFails(
        InvalidCallException.class,
        () -> writer.write(child, "a", "b"),
        "Child.Parent.id must be int");
    assertFalse(
        BeanAccessor.ofFields(Child.class, List.of(Parent.class.getDeclaredField("id")))
            .isWritable("id"));
    assertFails(
        LinkException.class,
        () -> BeanAccessor.ofFields(Parent.class, fields),
        "Child.id is not an instance field of Parent");
  }

  public record Pair(int x, String label) {
    public Pair withX(int other) {
      return new Pair(other, label);
    }

    public Pair withLabel(String other) {
      return new Pair(x, other);
    }
  }

  @Test
  void record_isCreatedFromItsFields_andNotFromWithers() throws Exception {
    assertEquals(
        new Pair(1, "a"),
        BeanAccessor.ofFields(
                Pair.class,
                List.of(Pair.class.getDeclaredField("label"), Pair.class.getDeclaredField("x")))
            .create("a", 1));
    List<Method> withers =
        List.of(
            Pair.class.getMethod("withX", int.class),
            Pair.class.getMethod("withLabel", String.class));
    BeanAccessor<Pair> accessor = BeanAccessor.ofSetters(Pair.class, withers);
    assertFalse(accessor.isCreatable());
    assertFails(LinkException.class, () -> accessor.create(1, "a"), "it is a record");
    Copier<Pair, Pair> copier =
        Copier.ofMembers(
            Pair.class,
            List.of(Pair.class.getMethod("x"), Pair.class.getMethod("label")),
            Pair.class,
            withers);
    assertFails(LinkException.class, () -> copier.copy(new Pair(1, "a")), "it is a record");
  }

  @Test
  void sourceThatDelegatesWithOtherIndexes_getsTheRightPropertyBlamed() {
    ValueSource columns = column -> "text";
    ValueSource swapped =
        new ValueSource() {
          @Override
          public Object get(int index) {
            return "text";
          }

          @Override
          public int getInt(int index) throws Exception {
            return columns.getInt(1);
          }
        };
    assertFails(
        InvalidCallException.class,
        () -> BeanAccessor.of(Pair.class).create(swapped),
        "Pair.x must be int, but is String");
  }

  static class Sub extends AbstractList<String> {
    static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    @Override
    public String get(int index) {
      return "";
    }

    @Override
    public int size() {
      return 0;
    }
  }

  @Test
  void accessorFromASubclassesLookup_refusesOtherReceivers() {
    var accessor = BeanAccessor.ofFields(Sub.LOOKUP, AbstractList.class);
    assertArrayEquals(new Object[] {0}, accessor.read(new Sub()));
    assertFails(
        InvalidCallException.class,
        () -> accessor.read(new ArrayList<>()),
        "must be Sub, but is ArrayList");
    assertFails(
        InvalidCallException.class,
        () -> accessor.fill(new ArrayList<>(), index -> 1),
        "must be Sub, but is ArrayList");
  }
}
