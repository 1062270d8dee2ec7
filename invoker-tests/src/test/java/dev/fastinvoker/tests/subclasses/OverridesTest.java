package dev.fastinvoker.tests.subclasses;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.proxy.Interceptor;
import dev.fastinvoker.proxy.Proxies;
import dev.fastinvoker.subclass.Subclass;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.io.Serializable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shapes in which the source's view of a class differs from the JVM's. */
@SuppressWarnings("unchecked")
public class OverridesTest {
  private final List<String> seen = new ArrayList<>();
  private final List<Interceptor> noting =
      List.of(
          call -> {
            seen.add(call.method().getName());
            return call.proceed();
          });

  static class Sink<E> {
    String add(E one) {
      return "one";
    }

    String add(Collection<? extends E> all) {
      return "all";
    }
  }

  static class Rows extends Sink<Collection<String>> {}

  interface Dao<T extends Comparable<T>, I extends Serializable> {
    default String delete(T entity) {
      return "entity";
    }

    default String delete(I id) {
      return "id";
    }
  }

  static class Store<T extends Comparable<T> & Serializable, I extends Serializable>
      implements Dao<T, I> {}

  static class Names extends Store<String, Serializable> {}

  @Test
  void overloadsThatTypeArgumentsMakeAlike_keepTheirBodies() {
    List<Method> offered = new ArrayList<>();
    Sink<Object> rows =
        (Sink<Object>) (Sink<?>) Subclass.of(Rows.class, offered::add).create(noting);
    assertEquals("one all", rows.add((Object) List.of()) + " " + rows.add(List.of()));
    assertEquals(2, offered.size());
    Dao<String, Long> names =
        (Dao<String, Long>) (Dao<?, ?>) Subclass.of(Names.class).create(noting);
    assertEquals("entity id", names.delete("a") + " " + names.delete(1L));
    assertEquals(List.of("add", "add", "delete", "delete"), seen);
  }

  static class Batch<E> {
    int all(E... items) {
      return items.length;
    }

    int two(E a, E b) {
      return all(a, b);
    }

    Object echo(E item) {
      return item;
    }
  }

  static class Words extends Batch<String> {
    @Override
    String echo(String item) {
      return item + "!";
    }
  }

  @Test
  void subclass_addsNoCast_andInterceptsABridgedMethodOnce() {
    Batch<String> words = Subclass.of(Words.class).create(noting);
    assertEquals("2 a!", words.two("a", "b") + " " + words.echo("a"));
    assertEquals(List.of("two", "all", "echo"), seen);
  }

  static class Top<T> {
    public String take(T item) {
      return "top";
    }
  }

  static class Middle<T> extends Top<String> {}

  @SuppressWarnings("rawtypes")
  public static class BeneathRaw extends Middle {
    public String take(String item) {
      return "own";
    }
  }

  @Test
  void methodBeneathARawParent_overridesNothingByTypeArguments() {
    BeneathRaw made = Subclass.of(BeneathRaw.class).create(noting);
    assertEquals("top own", made.take((Object) "a") + " " + made.take("a"));
    assertEquals(List.of("take", "take"), seen);
  }

  public interface Taker<T> {
    String take(T item);
  }

  static class Both<T> {
    public String take(CharSequence text) {
      return "text";
    }

    public String take(T item) {
      return "item";
    }
  }

  abstract static class Joined<T> extends Both<T> implements Taker<CharSequence> {}

  public static class Visible extends Joined<String> {}

  @Test
  void bridgeThatOnlyMakesABodyPublic_leadsToThatBody() {
    Taker<CharSequence> plain = new Visible();
    Taker<CharSequence> made = Subclass.of(Visible.class).create(noting);
    assertEquals(plain.take("a"), made.take("a"));
    assertEquals(List.of("take"), seen);
    Interceptor naming = call -> call.method().invoke(call.receiver(), "a");
    assertEquals(plain.take("a"), Proxies.facade(Taker.class, plain, naming).take("a"));
  }

  public static class Plain {
    public String take(String text) {
      return "plain";
    }
  }

  public static class Bridged<T> extends Plain implements Taker<String> {}

  @SuppressWarnings("rawtypes")
  public static class PastTheBridge extends Bridged {
    @Override
    public String take(String text) {
      return "own";
    }
  }

  /** Beneath a raw parent javac writes no new bridge, and the old one makes a super call. */
  @Test
  @SuppressWarnings("unchecked")
  void bridgeThatMissesAnOverride_missesItInTheSubclassToo() {
    Taker<String> plain = new PastTheBridge();
    Taker<String> made = Subclass.of(PastTheBridge.class).create(noting);
    assertEquals("plain", plain.take("a"));
    assertEquals("plain", made.take("a"));
  }

  public static class Bounded<N extends Number> {
    public String take(N number) {
      return "Bounded.take(Number)";
    }
  }

  @SuppressWarnings({"rawtypes", "unchecked"})
  public static class FromRaw extends Bounded implements Taker<Number> {}

  public interface Narrowed<T> extends Taker<String> {
    @Override
    String take(String text);
  }

  static class Unseen {
    public String take(Object any) {
      return "Unseen.take(Object)";
    }
  }

  @SuppressWarnings("rawtypes")
  static class OfRawInterface extends Unseen implements Narrowed {
    @Override
    public String take(String text) {
      return "OfRawInterface.take(String)";
    }
  }

  public static class Seen extends OfRawInterface {
    @Override
    public String take(String text) {
      return "Seen.take(String)";
    }
  }

  /** Each body returns its own name, which the interceptors must be told once. */
  @SuppressWarnings("unchecked")
  private static void assertNamesTheBody(Class<?> type, Object argument) throws Exception {
    Taker<Object> plain = (Taker<Object>) type.getConstructor().newInstance();
    Interceptor naming =
        call ->
            "%s.take(%s) ran %s"
                .formatted(
                    call.method().getDeclaringClass().getSimpleName(),
                    call.method().getParameterTypes()[0].getSimpleName(),
                    call.proceed());
    String expected = plain.take(argument) + " ran " + plain.take(argument);
    assertEquals(
        expected, ((Taker<Object>) Subclass.of(type).create(List.of(naming))).take(argument));
    assertEquals(expected, Proxies.facade(Taker.class, plain, naming).take(argument));
  }

  @Test
  void bridgesBeneathRawParents_leadToTheBodyThatRuns() throws Exception {
    assertNamesTheBody(FromRaw.class, 1.5);
    assertNamesTheBody(Seen.class, "a");
  }

  @Test
  void bridgeThatIsOlderThanItsParent_leadsToTheBodyThatRuns(@TempDir Path folder)
      throws Exception {
    String parent =
        "public class Parent { public String take(Integer i) { return \"Parent.take(Integer)\"; } %s }";
    String child =
        "public class Child extends Parent implements "
            + Taker.class.getCanonicalName()
            + "<Integer> {}";
    Path first =
        Javac.compile(
            folder.resolve("first"),
            Map.of("Parent", parent.formatted(""), "Child", child),
            "-cp",
            Jvm.TESTS.toString());
    Path second =
        Javac.compile(
            folder.resolve("second"),
            Map.of("Parent", parent.formatted("public String take(Object o) { return null; }")));
    try (URLClassLoader loader = Jvm.loader(getClass().getClassLoader(), second, first)) {
      assertNamesTheBody(loader.loadClass("Child"), 1);
    }
  }

  public interface Copyable {
    Object clone();
  }

  @Test
  void interfaceThatDeclaresClone_isImplemented() {
    assertEquals("copy", Subclass.of(Copyable.class).create(List.of(call -> "copy")).clone());
    assertFails(
        AbstractMethodError.class,
        Subclass.of(Copyable.class).create(noting)::clone,
        "Copyable.clone() is abstract");
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Marked {}

  @Test
  void localClass_keepsTheAnnotationOfItsConstructorsParameter() {
    int captured = seen.size() + 2;
    class Local {
      final String text;

      Local(@Marked String text) {
        this.text = text;
      }

      String text() {
        return text + captured + seen.size();
      }
    }
    Subclass<Local> locals = Subclass.of(Local.class);
    assertEquals("a21", locals.create(noting, this, "a", captured).text());
    assertEquals(
        List.of(0, 1, 0),
        Stream.of(locals.generatedClass().getConstructors()[0].getParameterAnnotations())
            .map(all -> all.length)
            .toList());
  }

  static class Outer<K> {
    class Inner<V extends Comparable<V>> {
      Map<K, List<V>> group(K key, V[] values) {
        return Map.of(key, List.of(values));
      }
    }
  }

  @Test
  void innerClass_keepsItsGenericSignatures() throws Exception {
    Class<?> generated = Subclass.of(Outer.Inner.class).generatedClass();
    Method group = generated.getDeclaredMethod("group", Object.class, Comparable[].class);
    assertEquals("java.util.Map<K, java.util.List<V>>", group.getGenericReturnType().getTypeName());
    assertEquals("[K, V[]]", List.of(group.getGenericParameterTypes()).toString());
    assertTrue(generated.getGenericSuperclass().getTypeName().endsWith("Outer<K>$Inner<V>"));
  }

  @Test
  void resultFromAnUnreadModule_andAnnotationFromAClosedPackage_work(@TempDir Path folder)
      throws Exception {
    String modules = Jvm.path(Jvm.LIBRARY, Jvm.BYTE_BUDDY, Jvm.locationOf(Subclass.class));
    Path classes =
        Javac.compile(
            folder,
            Map.of(
                "base/module-info",
                "module base { requires java.sql; exports base; }",
                "base/shut/Tag",
                """
                package shut;
                import java.lang.annotation.*;
                @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE_USE)
                public @interface Tag { int value(); }
                """,
                "base/base/Clock",
                "package base; public class Clock { public java.sql.@shut.Tag(3) Timestamp now() { return new java.sql.Timestamp(7); } }",
                "app/module-info",
                "module app { requires base; requires dev.fastinvoker.subclass; }",
                "app/app/Main",
                """
                package app;
                public class Main extends base.Clock {
                  public static void main(String[] args) throws Exception {
                    var made = dev.fastinvoker.subclass.Subclass.of(java.lang.invoke.MethodHandles.lookup(), Main.class);
                    Object main = made.create(java.util.List.of(call -> { System.out.println(call.method().getName()); return call.proceed(); }));
                    var now = made.generatedClass().getDeclaredMethod("now");
                    System.out.println(((java.util.Date) now.invoke(main)).getTime());
                    System.out.println(now.getAnnotatedReturnType().getAnnotations()[0]);
                  }
                }
                """),
            "-p",
            modules,
            "--module-source-path",
            folder.resolve("src").toString());
    Path dump = folder.resolve("dump");
    assertEquals(
        List.of("now", "7", "@shut.Tag(3)"),
        Jvm.run(
            "-Ddev.fastinvoker.dump=" + dump,
            "-p",
            Jvm.path(modules, classes),
            "-m",
            "app/app.Main"));
    try (Stream<Path> files = Files.walk(dump)) {
      String names = files.toList().toString();
      assertTrue(names.contains("Main$$Intercepted") && names.contains("now$$InvokerCall"), names);
    }
  }
}
