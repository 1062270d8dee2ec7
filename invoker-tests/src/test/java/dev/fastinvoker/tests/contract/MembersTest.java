package dev.fastinvoker.tests.contract;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static dev.fastinvoker.tests.support.Checks.assertRoute;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import dev.fastinvoker.tests.support.Oracle;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.dynamic.scaffold.TypeValidation;
import net.bytebuddy.implementation.FixedValue;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever javac and other JVM compilers can produce. */
@Tag("contract")
class MembersTest {
  record Point(int x, int y) {}

  enum Coin {
    HEADS {
      @Override
      int value() {
        return 1;
      }
    };

    abstract int value();
  }

  class Inner {
    MembersTest outer() {
      return MembersTest.this;
    }
  }

  interface Greeter {
    String name();

    default String greet() {
      return prefix() + name();
    }

    private String prefix() {
      return "hello ";
    }

    static int version() {
      return 2;
    }
  }

  abstract static class Base implements Supplier<CharSequence> {
    static final String CONSTANT = "constant";
    final int fixed = Integer.parseInt("1");

    private String inherited() {
      return "base";
    }
  }

  static class Covariant extends Base {
    @Override
    public String get() {
      return "covariant";
    }
  }

  @Test
  void recordsEnumsInnerAndAnonymousClasses_work() throws Exception {
    Object point =
        Invokers.of(Point.class.getDeclaredConstructor(int.class, int.class)).invoke(null, 1, 2);
    assertEquals(2, Invokers.of(Point.class, "y").invoke(point));
    assertEquals(1, Invokers.getter(Point.class.getDeclaredField("x")).invoke(point));
    assertEquals(1, Invokers.of(Coin.class, "value").invoke(Coin.HEADS));
    assertEquals(
        Coin.HEADS, Invokers.of(Coin.class, "valueOf", String.class).invoke(null, "HEADS"));
    assertSame(
        this,
        ((Inner) Invokers.of(Inner.class.getDeclaredConstructors()[0]).invoke(null, this)).outer());
    Object anonymous =
        new Object() {
          int seven() {
            return 7;
          }
        };
    assertEquals(7, Invokers.of(anonymous.getClass(), "seven").invoke(anonymous));
    assertEquals(false, Invokers.of(int[].class, "equals", Object.class).invoke(new int[0], ""));
  }

  @Test
  void interfaceMethods_ofEveryKind_work() {
    Greeter greeter = () -> "you";
    assertEquals("you", Invokers.of(Greeter.class, "name").invoke(greeter));
    assertEquals("hello you", Invokers.of(Greeter.class, "greet").invoke(greeter));
    assertEquals("hello ", Invokers.of(Greeter.class, "prefix").invoke(greeter));
    assertEquals(2, Invokers.of(Greeter.class, "version").invoke("ignored"));
    assertEquals(greeter.toString(), Invokers.of(Greeter.class, "toString").invoke(greeter));
    Invoker onLambda = Invokers.of(greeter.getClass(), "name");
    assertEquals("you", onLambda.invoke(greeter));
    assertRoute(Route.CONSTANT_HANDLE, onLambda);
  }

  @Test
  void bridges_haveTheirOwnInvokers_andYieldByName() {
    for (Method method : Covariant.class.getDeclaredMethods()) {
      assertEquals(method, Invokers.of(method).member());
      assertEquals("covariant", Invokers.of(method).invoke(new Covariant()));
    }
    assertEquals(String.class, Invokers.of(Covariant.class, "get").returnType());
    assertEquals("base", Invokers.of(Covariant.class, "inherited").invoke(new Covariant()));
  }

  @Test
  void equalMembers_giveTheSameInvoker() throws Exception {
    assertSame(
        Invokers.of(String.class.getMethod("length")),
        Invokers.of(MethodHandles.lookup(), String.class, "length"));
    assertSame(
        Invokers.of(Object.class.getConstructor()), Invokers.of(Object.class.getConstructor()));
    assertSame(
        Invokers.setter(Specimen.class.getField("number")),
        Invokers.setter(Specimen.class.getField("number")));
    assertNotSame(
        Invokers.getter(Specimen.class.getField("number")),
        Invokers.setter(Specimen.class.getField("number")));
  }

  @Test
  @SuppressWarnings("GetClassOnEnum") // The constant's own subclass is the point.
  void abstractClassesAndEnums_cannotBeConstructed() {
    assertFails(
        LinkException.class,
        () -> Invokers.of(Base.class.getDeclaredConstructor()),
        "abstract class cannot be constructed");
    assertFails(
        LinkException.class,
        () -> Invokers.of(Coin.HEADS.getClass().getDeclaredConstructors()[0]),
        "enum cannot be constructed");
  }

  @Test
  void finalFields_followFieldSet() throws Exception {
    Field fixed = Base.class.getDeclaredField("fixed");
    fixed.setAccessible(true);
    Base base = new Covariant();
    Invoker setter = Invokers.setter(fixed);
    fixed.setAccessible(false);
    setter.invoke(base, 5);
    assertEquals(5, Invokers.getter(fixed).invoke(base));
    assertFails(LinkException.class, () -> Invokers.setter(fixed), "setAccessible(true)");
    assertFails(
        LinkException.class, () -> Invokers.setter((Field) setter.member()), "setAccessible(true)");
    for (Field never :
        List.of(Base.class.getDeclaredField("CONSTANT"), Point.class.getDeclaredField("x"))) {
      never.setAccessible(true);
      assertThrows(
          IllegalAccessException.class,
          () -> never.set(new Point(1, 2), never.get(new Point(1, 2))));
      assertFails(LinkException.class, () -> Invokers.setter(never), "cannot be set");
    }
  }

  @Test
  void signaturePolymorphicMethods_failAsUnderReflection() throws Exception {
    Object methodHandle = MethodHandles.constant(int.class, 1);
    Object varHandle = MethodHandles.arrayElementVarHandle(int[].class);
    for (Method method :
        List.of(
            MethodHandle.class.getMethod("invoke", Object[].class),
            VarHandle.class.getMethod("get", Object[].class))) {
      Object receiver = method.getName().equals("get") ? varHandle : methodHandle;
      assertTrue(
          Oracle.compare(method, Invokers.of(method), () -> receiver, new Object[] {new Object[0]})
              .startsWith("wrapped"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {251, 252, 253, 254})
  void widestSignatures_work(int count, @TempDir Path folder) throws Exception {
    String parameters =
        IntStream.range(0, count).mapToObj(i -> "int p" + i).collect(Collectors.joining(", "));
    String last = "p" + (count - 1);
    String source =
        "package %s; class Wide%d { int v; private Wide%2$d(%s) { v = %s; } private int m(%3$s) { return v + %4$s; } static int s(%3$s, int q) { return q; } }"
            .formatted(getClass().getPackageName(), count, parameters, last);
    Path classes = Javac.compile(folder, Map.of("Wide", source));
    String name = getClass().getPackageName() + ".Wide" + count;
    Class<?> elsewhere = Jvm.loader(null, classes).loadClass(name);
    Class<?> here =
        MethodHandles.lookup()
            .defineClass(Files.readAllBytes(classes.resolve(name.replace('.', '/') + ".class")));
    Class<?>[] types = Collections.nCopies(count + 1, int.class).toArray(new Class<?>[0]);
    Object[] args = IntStream.rangeClosed(1, count + 1).boxed().toArray();
    for (Class<?> type : List.of(here, elsewhere)) {
      Object wide =
          Invokers.of(type.getDeclaredConstructors()[0]).invoke(null, Arrays.copyOf(args, count));
      Method method = type.getDeclaredMethod("m", Arrays.copyOf(types, count));
      assertEquals(2 * count, Invokers.of(method).invoke(wide, Arrays.copyOf(args, count)));
      assertEquals(2 * count, Invokers.lazy(method).invoke(wide, Arrays.copyOf(args, count)));
      assertEquals(count + 1, Invokers.of(type, "s", types).invoke(null, args));
    }
  }

  @Test
  void namesFromOtherLanguages_work() throws Exception {
    List<String> names =
        List.of(
            "adds two (small) numbers", "+", "box-impl", "a\\b\u0000:c?", "名前", "x".repeat(60_000));
    var builder =
        new ByteBuddy()
            .with(TypeValidation.DISABLED)
            .subclass(Object.class)
            .name(getClass().getPackageName() + ".odd name-!");
    for (String name : names) {
      builder =
          builder
              .defineMethod(name, int.class, Modifier.PRIVATE | Modifier.STATIC)
              .intercept(FixedValue.value(name.length()));
    }
    Class<?> type = MethodHandles.lookup().defineClass(builder.make().getBytes());
    for (String name : names) {
      assertEquals(name.length(), Invokers.of(type, name).invoke(null));
    }
  }
}
