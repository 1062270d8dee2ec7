package dev.fastinvoker.tests.architecture;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.event.EventBus;
import dev.fastinvoker.event.Subscribe;
import dev.fastinvoker.function.MethodRefs;
import dev.fastinvoker.proxy.Proxies;
import dev.fastinvoker.tests.support.Corpus;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Type arguments and overrides, as each part of the library sees them. */
public class GenericsTest {
  private final Dispatcher dispatcher = Dispatcher.builder().convertArguments().build();

  public static class Plain<T> {
    public String take(T value) {
      return "plain";
    }

    Plain<T> forwarding() {
      return new Fwd<T>() {};
    }
  }

  public static class Fwd<E> extends Plain<E> {}

  @Test
  void variablesPassedBackToTheirOwnClass_makeNoLoop() {
    assertEquals(
        Optional.of(3),
        dispatcher.call(
            Stream.of(1, 2).peek(x -> {}), "reduce", (BinaryOperator<Integer>) Integer::sum));
    assertEquals("plain", dispatcher.call(new Plain<String>().forwarding(), "take", 1));
  }

  public static class Outer<T> {
    public class Inner {
      @Subscribe
      public String on(T event) {
        return "inner";
      }
    }
  }

  public static class Sub extends Outer<String>.Inner {
    Sub() {
      new Outer<String>().super();
    }

    @Override
    public String on(String event) {
      return "sub";
    }
  }

  @Test
  void overrideThroughAnEnclosingClass_isOneMethod() {
    Dispatcher denying =
        Dispatcher.builder().allow(member -> member.getDeclaringClass() != Sub.class).build();
    assertThrows(LinkException.class, () -> denying.call(new Sub(), "on", "text"));
    EventBus bus = EventBus.create();
    bus.register(new Sub());
    assertEquals(List.of("sub"), bus.collect("text"));
    assertEquals(List.of(), bus.collect(42));
  }

  public interface Listener<T> {
    @Subscribe
    Object on(T event);
  }

  public interface TextListener extends Listener<String> {}

  public interface Redeclaring extends Listener<String> {
    @Override
    Object on(String event);
  }

  private static Object proxy(Class<?> type) {
    return Proxy.newProxyInstance(
        type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> args[0]);
  }

  @Test
  void lambdasAndProxies_getOnlyTheirTypeArgument_once() {
    EventBus bus = EventBus.create();
    List.of(
            (TextListener) text -> text,
            (Redeclaring) text -> text,
            proxy(TextListener.class),
            proxy(Redeclaring.class),
            Proxies.listener(TextListener.class, (method, args) -> args[0]))
        .forEach(bus::register);
    assertEquals(List.of(), bus.collect(42));
    assertEquals(Collections.nCopies(5, "a"), bus.collect("a"));
  }

  public static class Entity<K> {
    public K id;
  }

  public static class Invoice extends Entity<Long> {}

  @Test
  void inheritedField_hasItsTypeArgument() {
    Invoice invoice = new Invoice();
    dispatcher.set(invoice, "id", "5");
    assertEquals(5L, (Object) invoice.id);
    assertThrows(InvalidCallException.class, () -> Dispatcher.create().set(invoice, "id", "5"));
  }

  public interface Finalizing {
    @SuppressWarnings({"deprecation", "removal", "Finalize"})
    void finalize();
  }

  @Test
  void cloneAndFinalize_areImplemented() {
    assertEquals(
        "copy",
        Proxies.listener(java.text.CharacterIterator.class, (method, args) -> "copy").clone());
    java.text.CharacterIterator target = new java.text.StringCharacterIterator("ab");
    assertEquals(target, Proxies.facade(java.text.CharacterIterator.class, target).clone());
    Set<String> heard = ConcurrentHashMap.newKeySet();
    Proxies.listener(Finalizing.class, (method, args) -> heard.add(method.getName())).finalize();
    assertEquals(Set.of("finalize"), heard);
  }

  public interface WithDefaults {
    int size();

    default Object clone() {
      return "copy of " + size();
    }

    @SuppressWarnings({"deprecation", "removal", "Finalize"})
    default void finalize() {
      throw new CancellationException("finalized");
    }
  }

  public interface InheritingDefaults extends WithDefaults {}

  public interface Narrowing extends WithDefaults {
    @Override
    default String clone() {
      return "narrow copy of " + size();
    }
  }

  @Test
  void cloneAndFinalize_keepTheirDefaults() {
    for (Class<? extends WithDefaults> type :
        List.of(WithDefaults.class, InheritingDefaults.class, Narrowing.class)) {
      for (WithDefaults made :
          List.of(
              Proxies.listener(type, (method, args) -> 1), Proxies.facade(type, List.of("a")))) {
        assertEquals(type == Narrowing.class ? "narrow copy of 1" : "copy of 1", made.clone());
        assertThrows(CancellationException.class, made::finalize);
      }
    }
  }

  @Test
  void everyAbstractMethodOfTheJdksInterfaces_reachesAListener() throws Exception {
    int reached = 0;
    for (Class<?> type : Corpus.javaBase()) {
      if (!type.isInterface()
          || type.isSealed()
          || !Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getDeclaringClass)
              .allMatch(outer -> Modifier.isPublic(outer.getModifiers()))
          || !type.getModule().isExported(type.getPackageName())) {
        continue;
      }
      RuntimeException heard = new CancellationException();
      Object listener =
          Proxies.listener(
              type,
              (method, args) -> {
                throw heard;
              });
      for (Method method : type.getMethods()) {
        if (Modifier.isAbstract(method.getModifiers())
            && !method.getName().matches("equals|hashCode|toString")
            && method.trySetAccessible()) {
          Object[] zeros =
              Stream.of(method.getParameterTypes())
                  .map(p -> Array.get(Array.newInstance(p, 1), 0))
                  .toArray();
          assertSame(
              heard,
              assertThrows(InvocationTargetException.class, () -> method.invoke(listener, zeros))
                  .getCause(),
              method::toString);
          reached++;
        }
      }
    }
    assertTrue(reached > 1500, "reached: " + reached);
  }

  public static class Socket {
    public void onText(java.net.http.WebSocket socket, CharSequence text, boolean last) {}
  }

  @Test
  void facade_refusesAnUnfitResult_forADefaultMethodToo() {
    assertFails(
        LinkException.class,
        () -> Proxies.facade(java.net.http.WebSocket.Listener.class, new Socket()),
        "onText",
        "must be CompletionStage, but is void");
  }

  @Test
  void absentType_inAnUnrelatedMember_worksOrIsNamed(@TempDir Path folder) throws Exception {
    Path classes =
        Javac.compile(
            folder,
            Map.of(
                "Holder",
                    "public class Holder { public int count = 1; @dev.fastinvoker.event.Subscribe public void on(String s) {} private void use(Absent a) {} }",
                "Api", "public interface Api { int get(); private void use(Absent a) {} }",
                "Absent", "public class Absent {}"),
            "-cp",
            Jvm.LIBRARY);
    Files.delete(classes.resolve("Absent.class"));
    ClassLoader loader = Jvm.loader(getClass().getClassLoader(), classes);
    Object holder = loader.loadClass("Holder").getConstructor().newInstance();
    assertEquals(1, dispatcher.find(holder.getClass(), "count").invoke(holder));
    assertEquals(List.of("count"), BeanAccessor.of(holder.getClass()).names());
    assertFails(
        LinkException.class, () -> EventBus.create().register(holder), "missing class Absent");
    assertEquals(
        1, dispatcher.call(Proxies.listener(loader.loadClass("Api"), (method, args) -> 1), "get"));
    assertFails(
        LinkException.class,
        () -> Dispatcher.builder().includeNonPublic().build().call(holder, "on", ""),
        "missing class Absent");
  }

  @Test
  void referenceThatJavacRewrites_isRefusedWithItsCause() {
    assertFails(
        LinkException.class,
        () -> MethodRefs.of(StringBuilder::length),
        "inherits from AbstractStringBuilder, which is not public");
  }

  /** The shapes that kotlinc gives a reference and a lambda. */
  @ParameterizedTest
  @ValueSource(strings = {"make$length", "make$lambda$0"})
  void kotlinsAdapter_isRefused(String adapter, @TempDir Path folder) throws Exception {
    Path classes =
        Javac.compile(
            folder,
            Map.of(
                "Metadata",
                "package kotlin; @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface Metadata {}",
                "MainKt",
                "@kotlin.Metadata public class MainKt { private static void %s(String s) {} public static Object make() { return dev.fastinvoker.function.MethodRefs.<String>of(MainKt::%1$s); } }"
                    .formatted(adapter)),
            "-cp",
            Jvm.LIBRARY);
    Class<?> type = Jvm.loader(getClass().getClassLoader(), classes).loadClass("MainKt");
    assertFails(
        LinkException.class, () -> dispatcher.callStatic(type, "make"), "Kotlin", "javaMethod");
  }

  @Test
  void memberShownToAPredicate_isACopy() {
    List<Member> shown = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      Dispatcher.builder().allow(shown::add).build().call(new Sub(), "on", "text");
    }
    assertEquals(shown.get(0), shown.get(1));
    assertNotSame(shown.get(0), shown.get(1));
  }
}
