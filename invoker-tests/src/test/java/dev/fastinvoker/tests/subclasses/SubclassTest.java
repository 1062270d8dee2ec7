package dev.fastinvoker.tests.subclasses;

import static dev.fastinvoker.tests.support.Checks.assertCollected;
import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.proxy.Interceptor;
import dev.fastinvoker.subclass.Subclass;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Corpus;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class SubclassTest {
  @Retention(RetentionPolicy.RUNTIME)
  @interface Marked {
    int[] sizes() default {};

    Class<?>[] types() default {};

    Retention nested() default @Retention(RetentionPolicy.CLASS);
  }

  interface Greeter {
    default String greet() {
      return "hello";
    }
  }

  public abstract static class Store<T> {
    T last;

    public T keep(T item) {
      last = item;
      return item;
    }

    protected abstract String kind();
  }

  @Marked
  public static class Shop extends Store<String> implements Greeter {
    final String made;

    public Shop() {
      made = "plain " + price(1);
    }

    protected Shop(long number) throws IOException {
      if (number < 0) {
        throw new IOException("own");
      }
      made = "long";
    }

    Shop(Object first, int... rest) {
      made = "rest " + rest.length;
    }

    private Shop(String secret) {
      made = secret;
    }

    @Marked(
        sizes = {1, 2},
        types = int[].class,
        nested = @Retention(RetentionPolicy.SOURCE))
    public int price(long amount) {
      return (int) (3 * amount);
    }

    int total(@Marked List<? extends Number> amounts) {
      return amounts.stream().mapToInt(amount -> price(amount.longValue())).sum();
    }

    public void fail(Throwable failure) throws Throwable {
      throw failure;
    }

    @Override
    protected String kind() {
      return "shop";
    }

    @Override
    public String toString() {
      return made;
    }
  }

  /** What the subclass should do, written out. */
  static class ByHand extends Shop {
    static final List<String> LOG = new ArrayList<>();

    @Override
    public int price(long amount) {
      LOG.add("price[" + amount + "]");
      return super.price(amount);
    }

    @Override
    int total(List<? extends Number> amounts) {
      LOG.add("total[" + amounts + "]");
      return super.total(amounts);
    }

    @Override
    public String keep(String item) {
      LOG.add("keep[" + item + "]");
      return super.keep(item);
    }

    @Override
    public String greet() {
      LOG.add("greet[]");
      return super.greet();
    }
  }

  private static final Subclass<Shop> ALL =
      Subclass.of(Shop.class, method -> !method.isSynthetic());

  private static List<Object> use(Shop shop) {
    return List.of(
        shop.made,
        shop.total(List.of(1, 2)),
        shop.keep("a"),
        ((Store<String>) shop).keep("b"),
        shop.greet());
  }

  @Test
  void calls_areThoseOfAHandWrittenSubclass_fromTheConstructorOn() {
    List<String> log = new ArrayList<>();
    ByHand.LOG.clear();
    Interceptor logging =
        call -> {
          log.add(call.member().getName() + call.arguments());
          return call.proceed();
        };
    assertEquals(use(new ByHand()), use(ALL.create(List.of(logging))));
    assertEquals(ByHand.LOG, log);
    assertEquals(use(new Shop()), use(ALL.create(List.of())));
  }

  @Test
  void predicate_seesEachMethodOnce_andClassesAreShared() throws Exception {
    assertEquals(
        List.of("fail", "greet", "keep", "kind", "price", "toString", "total"),
        ALL.methods().stream().map(Method::getName).toList());
    assertEquals(
        1,
        Set.copyOf(
                Checks.race(
                    4,
                    () ->
                        Subclass.of(Shop.class, method -> method.getName().equals("greet"))
                            .create(List.of())
                            .getClass()))
            .size());
    assertSame(
        ALL.create(List.of()).getClass(),
        Subclass.of(Shop.class, method -> true).create(List.of()).getClass());
  }

  @Test
  void interceptors_belongToTheInstance_andRunOutermostFirst() throws Exception {
    Method price = Shop.class.getMethod("price", long.class);
    Subclass<Shop> prices = Subclass.of(Shop.class, price::equals);
    Interceptor doubling =
        call -> call.proceedWith(2 * (int) (long) (Long) call.arguments().get(0));
    Interceptor adding =
        call -> {
          assertEquals(price, call.member());
          return call.proceedWith((Long) call.arguments().get(0) + 1);
        };
    assertEquals(
        List.of(33, 36),
        List.of(
            prices.create(List.of(doubling, adding)).price(5),
            prices.create(List.of(adding, doubling)).price(5)));
    assertEquals(7, prices.create(List.of(call -> (short) 7)).price(0));
    assertFails(
        ClassCastException.class,
        () -> prices.create(List.of(call -> null)),
        "Shop.price(long): the result must be int, but is null");
    assertFails(
        InvalidCallException.class,
        () -> prices.create(List.of(call -> call.proceedWith("1"))),
        "argument 1 of 1 must be long, but is String");
  }

  @Test
  void create_picksTheConstructorAsJavacWould_andFailuresPassUnchanged() {
    List<Interceptor> proceeding = List.of(Interceptor.Call::proceed);
    assertEquals(
        List.of("long", "rest 0", "rest 2"),
        List.of(
            ALL.create(proceeding, 5).made,
            ALL.create(proceeding, "secret").made,
            ALL.create(proceeding, 1, 2, 3).made));
    assertFails(
        InvalidCallException.class,
        () -> ALL.create(proceeding, 1, "2"),
        "matches no overload",
        "new(Object, int...)");
    assertFails(IOException.class, () -> ALL.create(proceeding, -1), "own");
    Throwable own = new Throwable();
    assertSame(own, assertThrows(Throwable.class, () -> ALL.create(proceeding).fail(own)));
    assertFails(
        IllegalStateException.class,
        () -> Invokers.of(ALL.create(proceeding).getClass().getConstructor()).invoke(null),
        "Subclass.create");
  }

  @Test
  void abstractMethod_hasNothingToProceedTo() {
    var stores = Subclass.of(Store.class, method -> true);
    assertEquals("mine", stores.create(List.of(call -> "mine")).kind());
    assertFails(
        AbstractMethodError.class,
        () -> stores.create(List.of(Interceptor.Call::proceed)).kind(),
        "Store.kind() is abstract");
  }

  @Test
  void annotationsAndSignatures_stayVisible() throws Exception {
    Class<?> shop = ALL.create(List.of()).getClass();
    Method total = shop.getDeclaredMethod("total", List.class);
    assertTrue(
        shop.isAnnotationPresent(Marked.class)
            && shop.getDeclaredMethod("price", long.class).isAnnotationPresent(Marked.class)
            && total.getParameters()[0].isAnnotationPresent(Marked.class));
    assertEquals(
        "amounts java.util.List<? extends java.lang.Number>",
        total.getParameters()[0].getName() + " " + total.getGenericParameterTypes()[0]);
    assertEquals(
        Shop.class.getMethod("price", long.class).getAnnotation(Marked.class),
        shop.getDeclaredMethod("price", long.class).getAnnotation(Marked.class));
    Class<?> store = Subclass.of(Store.class, method -> true).create(List.of()).getClass();
    assertEquals(
        store.getTypeParameters()[0],
        store.getDeclaredMethod("keep", Object.class).getGenericReturnType());
  }

  public static class Locked extends ArrayList<String> {
    private static final long serialVersionUID = 1L;

    public final void sealed() {}

    private void secret() {}
  }

  public static class Unmakeable {
    private Unmakeable() {}
  }

  sealed interface Closed {
    record Only() implements Closed {}
  }

  @Test
  void whatCannotBeOverridden_isAllListed() {
    assertFails(
        LinkException.class,
        () -> Subclass.of(Locked.class, method -> true),
        "Locked.sealed() is final",
        "Locked.secret() is private",
        "ArrayList.elementData(int) is out of reach");
    assertFails(
        LinkException.class, () -> Subclass.of(String.class, method -> false), "it is final");
    assertFails(
        LinkException.class, () -> Subclass.of(Closed.class, method -> false), "it is sealed");
    assertFails(
        LinkException.class,
        () -> Subclass.of(Unmakeable.class, method -> false),
        "no constructor");
  }

  @Test
  void droppedPlugIn_isCollected(@TempDir Path folder) throws Exception {
    Path classes =
        Javac.compile(
            folder,
            Map.of(
                "Part",
                "public class Part { String name() { return \"part\"; } public String toString() { return name(); } }"));
    assertCollected(useInAPlugIn(classes, getClass().getClassLoader()));
    assertCollected(useInAPlugIn(classes, null));
  }

  private static Reference<?> useInAPlugIn(Path classes, ClassLoader parent) throws Exception {
    ClassLoader loader = Jvm.loader(parent, classes);
    Object part =
        Subclass.of(loader.loadClass("Part"), method -> true)
            .create(List.of(call -> call.proceed() + "!"));
    assertEquals("part!!", part.toString());
    return new WeakReference<>(loader);
  }

  /** Listing a class's methods links it, and so verifies it. */
  @Test
  void openClassesOfTheJdk_haveSubclassesThatVerify() throws Exception {
    int made = 0;
    for (Class<?> type : Corpus.javaBase()) {
      if (Modifier.isPublic(type.getModifiers())
          && type.getModule().isExported(type.getPackageName())) {
        try {
          Subclass<?> subclass =
              Subclass.of(
                  type,
                  method ->
                      (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                          && !Modifier.isFinal(method.getModifiers()));
          assertFails(
              InvalidCallException.class,
              () -> subclass.create(List.of(), Collections.nCopies(30, this).toArray()),
              "matches no overload");
          made++;
        } catch (LinkException e) {
          assertTrue(
              e.getMessage()
                  .matches(
                      "(?s).*(it is final|it is sealed|no constructor|compiler alone|no access to the type).*"),
              e::getMessage);
        }
      }
    }
    assertTrue(made > 700, "made: " + made);
    List<String> seen = new ArrayList<>();
    var list =
        Subclass.of(ArrayList.class, method -> method.getName().equals("size"))
            .create(
                List.of(
                    call -> {
                      seen.add(call.member().getName());
                      return call.proceed();
                    }),
                List.of(1, 2));
    assertEquals("2[size]", list.size() + "" + seen);
  }
}
