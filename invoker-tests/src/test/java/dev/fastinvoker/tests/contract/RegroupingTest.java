package dev.fastinvoker.tests.contract;

import static dev.fastinvoker.tests.support.Checks.assertCollected;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.dispatch.Selector;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import dev.fastinvoker.tests.support.Oracle;
import java.lang.invoke.MethodHandles;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lazy invokers while their members turn hot, share classes, and have those merged. */
@Tag("contract")
class RegroupingTest {
  /** Enough types for small classes to be merged, and for the merged ones to be merged again. */
  private static final int TYPES = 72;

  private static final int HOT = 130;

  private static final String SOURCE =
      """
      package dev.fastinvoker.tests.contract;
      public class Part# implements java.util.function.Supplier<Object> {
        public long field = #;
        public Object get() { return new Part#(); }
        public String toString() { return "part " + field; }
        public int add(int a) { return a + #; }
        public static double mix(long a, String b, char c, float d, Object e) { return a + b.length() + c + d; }
        public void fail(String why) throws Exception { throw why == null ? new IllegalArgumentException() : new java.io.IOException(); }
        short near(byte a) { field += a; return #; }
        private boolean own(Object a) { return ((String) a).isEmpty(); }
        public Class<?> caller() {
          return StackWalker.getInstance(java.util.Set.of(StackWalker.Option.SHOW_HIDDEN_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE))
              .walk(frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass).filter(c -> c.getName().contains("$$Invoker")).findFirst().orElse(null));
        }
      }
      """;

  private static final String PREFIX = RegroupingTest.class.getPackageName() + ".Part";
  private static final AtomicInteger NEXT_HOST_TYPE = new AtomicInteger();
  private static Path classes;

  private record Call(Member member, Invoker invoker, Supplier<Object> receivers) {
    void compare(Random random) {
      Oracle.compare(
          member,
          invoker,
          Oracle.receivers(receivers, random),
          Oracle.arguments(invoker.parameterTypes(), random));
    }
  }

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    Map<String, String> sources = new HashMap<>();
    for (int i = 0; i < 3 * TYPES; i++) {
      sources.put("Part" + i, SOURCE.replace("#", "" + i));
    }
    classes = Javac.compile(folder, sources);
  }

  /** Returns new types: in the library's own loader, or all in one plug-in's. */
  private static List<Class<?>> types(boolean plugIn, int count) throws Exception {
    ClassLoader loader = Jvm.loader(null, classes);
    List<Class<?>> types = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String name = PREFIX + (plugIn ? i : NEXT_HOST_TYPE.getAndIncrement());
      Path file = classes.resolve(name.replace('.', '/') + ".class");
      types.add(
          plugIn
              ? loader.loadClass(name)
              : MethodHandles.lookup().defineClass(Files.readAllBytes(file)));
    }
    return types;
  }

  private static Object instance(Class<?> type) throws Exception {
    return type.getConstructor().newInstance();
  }

  private static List<Call> callsOf(Class<?> type) throws Exception {
    Supplier<?> factory = (Supplier<?>) instance(type);
    List<Call> calls = new ArrayList<>();
    for (Method method : type.getDeclaredMethods()) {
      if (method.getParameterCount() > 0 && !method.isSynthetic()) {
        calls.add(new Call(method, Invokers.lazy(method), factory::get));
      }
    }
    Field field = type.getField("field");
    calls.add(new Call(field, Invokers.lazyGetter(field), factory::get));
    calls.add(new Call(field, Invokers.lazySetter(field), factory::get));
    calls.add(new Call(type.getConstructor(), Invokers.lazy(type.getConstructor()), factory::get));
    calls.forEach(call -> ((AccessibleObject) call.member()).setAccessible(true));
    return calls;
  }

  /** Returns the generated class that serves a type's method {@code caller} once that is hot. */
  private static Class<?> heat(Class<?> type) throws Exception {
    Invoker caller = Invokers.lazy(type.getMethod("caller"));
    Object receiver = instance(type);
    while (caller.route() == Route.REFLECTION) {
      caller.invoke0(receiver);
    }
    return (Class<?>) caller.invoke0(receiver);
  }

  private static void assumeClasses() {
    assumeTrue(Checks.firstRoute() != Route.REFLECTION);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void racingCalls_matchReflection_beforeDuringAndAfterEachRegrouping(boolean plugIn)
      throws Exception {
    List<List<Call>> all = new ArrayList<>();
    for (Class<?> type : types(plugIn, TYPES)) {
      all.add(callsOf(type));
    }
    AtomicInteger seeds = new AtomicInteger();
    Checks.race(
        3,
        () -> {
          Random random = new Random(seeds.getAndIncrement());
          for (int type = 0; type < TYPES; type++) {
            for (int round = 0; round < HOT / 6; round++) {
              all.get(type).forEach(call -> call.compare(random));
              List<Call> earlier = all.get(random.nextInt(type + 1));
              earlier.get(random.nextInt(earlier.size())).compare(random);
            }
          }
          return null;
        });
    Random random = new Random(3);
    for (List<Call> calls : all) {
      for (Call call : calls) {
        call.compare(random);
        if (call.member() instanceof Method) {
          Checks.assertRoute(plugIn ? Route.CONSTANT_HANDLE : Route.DIRECT, call.invoker());
        }
      }
    }
  }

  @Test
  void membersThatWarmUpTogether_shareOneClass_acrossTheirOwn() throws Exception {
    assumeClasses();
    List<Class<?>> types = types(true, TYPES);
    Set<Object> servers = new HashSet<>();
    for (int round = 0; round < HOT; round++) {
      servers.clear();
      for (Class<?> type : types) {
        servers.add(Invokers.lazy(type.getMethod("caller")).invoke0(instance(type)));
      }
    }
    assertEquals(Set.of(heat(types.get(0))), servers);
  }

  @Test
  void membersThatTurnHotOneByOne_areMerged_andTheOldClassesUnload() throws Exception {
    assumeClasses();
    List<Class<?>> types = types(true, TYPES);
    Object receiver = instance(types.get(0));
    Selector selector = Dispatcher.create().selector("caller");
    List<Reference<Class<?>>> replaced = new ArrayList<>();
    for (Class<?> type : types) {
      String name = heat(type).getName();
      int count = types.indexOf(type) + 1;
      assertEquals(count % 8 != 0, name.contains("$caller$$Invoker/"), name);
      assertSame(heat(types.get(0)), selector.call(receiver));
      if (count == 1 || count == 8) {
        replaced.add(new WeakReference<>(heat(types.get(0))));
      }
    }
    Set<Class<?>> servers = new HashSet<>();
    for (Class<?> type : types) {
      servers.add(heat(type));
    }
    assertEquals(2, servers.size(), servers::toString);
    for (Reference<Class<?>> old : replaced) {
      assertCollected(old);
    }
    assertTrue(servers.contains(selector.call(receiver)));
  }

  @Test
  void plugIn_thatSharedASiteWithTheHost_isCollected() throws Exception {
    assumeClasses();
    List<Class<?>> host = types(false, 20);
    assertCollected(shareASite(host));
    for (Class<?> type : host) {
      assertTrue(heat(type).isHidden());
    }
  }

  /** Leaves some of the plug-in's members cold, some warm, some hot and some merged. */
  private static Reference<?> shareASite(List<Class<?>> host) throws Exception {
    List<Class<?>> plugIn = types(true, host.size());
    for (int i = 0; i < host.size(); i++) {
      assertNotEquals(heat(host.get(i)), heat(plugIn.get(i)));
    }
    for (int i = 0; i < host.size(); i++) {
      for (Class<?> type : List.of(host.get(i), plugIn.get(i))) {
        Invoker add = Invokers.lazy(type.getMethod("add", int.class));
        Object receiver = instance(type);
        for (int call = 0; call < (host.size() - i) * 7; call++) {
          assertEquals(
              type.getMethod("add", int.class).invoke(receiver, 1), add.invoke1(receiver, 1));
        }
      }
    }
    return new WeakReference<>(plugIn.get(0).getClassLoader());
  }
}
