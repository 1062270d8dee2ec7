package dev.fastinvoker.tests.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Jvm;
import dev.fastinvoker.tests.support.Oracle;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Access × shape, cold and compiled. The build runs it once for each route. */
@Tag("contract")
class ContractMatrixTest {
  private static final int HOT = 20_000;

  /**
   * These throw ClassCastException or NullPointerException. JDK 25's reflection reads the stack
   * trace to see whose it is, and blames the arguments when the frame is a hidden class's.
   */
  private static final Set<String> MISJUDGED = Set.of("castsBadly", "length", "first", "new");

  enum Access {
    OPEN_PACKAGE,
    LOOKUP,
    SET_ACCESSIBLE,
    LAZY,
    OTHER_LOADER,
    HIDDEN_CLASS,
    GROUP,
    GROUP_BY_LOOKUP,
    GROUP_IN_OTHER_LOADER,
    GROUP_OF_HIDDEN_CLASS
  }

  @ParameterizedTest
  @EnumSource
  void everyShape_coldAndHot_matchesReflection(Access access) throws Exception {
    Class<?> type = load(access);
    Constructor<?> plain = type.getConstructor();
    Supplier<Object> receivers = () -> Invokers.of(plain).invoke(null);
    Random random = new Random(access.name().hashCode());
    for (Map.Entry<Invoker, Member> pair : invokers(type, access).entrySet()) {
      Invoker invoker = pair.getKey();
      Member oracle = invoker.member();
      assertEquals(pair.getValue(), oracle);
      if (type.isHidden()
          && MISJUDGED.contains(oracle instanceof Constructor<?> ? "new" : oracle.getName())) {
        continue;
      }
      ((AccessibleObject) oracle).setAccessible(true);
      for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < 20; i++) {
          Oracle.compare(
              oracle,
              invoker,
              Oracle.receivers(receivers, random),
              Oracle.arguments(invoker.parameterTypes(), random));
        }
        if (pass == 0 && !oracle.getName().equals("unlinked")) {
          heat(
              invoker,
              receivers.get(),
              invoker.parameterTypes().stream().map(t -> Oracle.fitting(t, random)).toArray());
        }
      }
      if (!oracle.getName().equals("unlinked")) {
        Checks.assertRoute(type == Specimen.class ? Route.DIRECT : Route.CONSTANT_HANDLE, invoker);
      }
    }
  }

  private static void heat(Invoker invoker, Object receiver, Object[] args) {
    for (int i = 0, failures = 0; i < HOT && failures < 300; i++) {
      try {
        invoker.invoke(receiver, args);
      } catch (Throwable expectedOfSome) {
        failures++;
      }
    }
  }

  @Test
  void hiddenClass_ownFailures_areNotTakenForBadCalls() throws Exception {
    Class<?> type = load(Access.HIDDEN_CLASS);
    Invoker casts = Invokers.of(type, "castsBadly", Object.class);
    Invoker first = Invokers.lazy(type.getDeclaredMethod("first", String[].class));
    Invoker constructor = Invokers.of(type.getDeclaredConstructor(long.class, String.class));
    assertInstanceOf(
        ClassCastException.class,
        assertThrows(InvocationTargetException.class, () -> casts.invokeWrapped(null, 1))
            .getCause());
    assertThrows(NullPointerException.class, () -> first.invoke1(null, null));
    assertThrows(NullPointerException.class, () -> constructor.invoke2(null, 1, null));
    assertEquals("2 a 2.5 b", constructor.invoke2(null, 2, " b ").toString());
    assertEquals('a', first.invoke1(null, new String[] {"ab"}));
  }

  /** Compiled code may throw preallocated exceptions without a stack trace or message. */
  @Test
  void badCalls_onceCompiled_keepTheirMessages() {
    Invoker length = Invokers.of(Specimen.class, "length", CharSequence.class);
    Specimen specimen = new Specimen();
    for (int i = 0; i < 3 * HOT; i++) {
      assertEquals(2, length.invoke(specimen, "ab"));
      if (i % 8 == 0) {
        Checks.assertFails(
            InvalidCallException.class, () -> length.invoke(specimen, 1), "but is Integer");
        Checks.assertFails(
            NullPointerException.class, () -> length.invoke1(null, "ab"), "Specimen.length");
        Throwable own =
            assertThrows(
                InvocationTargetException.class,
                () -> length.invokeWrapped(specimen, (Object) null));
        assertInstanceOf(NullPointerException.class, own.getCause());
      }
    }
  }

  private static Class<?> load(Access access) throws Exception {
    if (access.name().endsWith("OTHER_LOADER")) {
      return Jvm.loader(null, Jvm.TESTS).loadClass(Specimen.class.getName());
    } else if (!access.name().endsWith("HIDDEN_CLASS")) {
      return Specimen.class;
    }
    try (InputStream bytes = Specimen.class.getResourceAsStream("Specimen.class")) {
      return MethodHandles.lookup().defineHiddenClass(bytes.readAllBytes(), false).lookupClass();
    }
  }

  private static void putAll(
      Map<Invoker, Member> all, List<Invoker> invokers, List<? extends Member> members) {
    IntStream.range(0, members.size()).forEach(i -> all.put(invokers.get(i), members.get(i)));
  }

  private static Map<Invoker, Member> invokers(Class<?> type, Access access) {
    Lookup lookup = MethodHandles.lookup();
    boolean byLookup = access.name().endsWith("LOOKUP");
    Map<Invoker, Member> invokers = new TreeMap<>(Comparator.comparing(Invoker::toString));
    if (access.name().startsWith("GROUP")) {
      List<Executable> calls = new ArrayList<>(List.of(type.getDeclaredMethods()));
      calls.addAll(List.of(type.getDeclaredConstructors()));
      List<Field> fields = List.of(type.getDeclaredFields());
      putAll(invokers, byLookup ? Invokers.ofAll(lookup, calls) : Invokers.ofAll(calls), calls);
      putAll(
          invokers, byLookup ? Invokers.getters(lookup, fields) : Invokers.getters(fields), fields);
      putAll(
          invokers, byLookup ? Invokers.setters(lookup, fields) : Invokers.setters(fields), fields);
      return invokers;
    }
    for (Method method : type.getDeclaredMethods()) {
      method.setAccessible(access == Access.SET_ACCESSIBLE);
      invokers.put(
          access == Access.LAZY
              ? Invokers.lazy(method)
              : byLookup ? Invokers.of(lookup, method) : Invokers.of(method),
          method);
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      constructor.setAccessible(access == Access.SET_ACCESSIBLE);
      invokers.put(
          byLookup ? Invokers.of(lookup, constructor) : Invokers.of(constructor), constructor);
    }
    for (Field field : type.getDeclaredFields()) {
      field.setAccessible(access == Access.SET_ACCESSIBLE);
      invokers.put(byLookup ? Invokers.getter(lookup, field) : Invokers.getter(field), field);
      invokers.put(byLookup ? Invokers.setter(lookup, field) : Invokers.setter(field), field);
    }
    return invokers;
  }
}
