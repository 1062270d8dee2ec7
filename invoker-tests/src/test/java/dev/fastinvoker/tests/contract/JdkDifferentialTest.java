package dev.fastinvoker.tests.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Oracle;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("contract")
class JdkDifferentialTest {
  static Stream<Supplier<Object>> receivers() {
    return Stream.of(
        () -> "fast invoker",
        () -> new StringBuilder("fast invoker"),
        () -> new ArrayList<>(List.of(1, 2, 3, 4, 5)),
        () -> new TreeMap<>(Map.of("a", 1)),
        () -> BitSet.valueOf(new long[] {42}),
        () -> LocalDate.of(2024, 2, 29),
        () -> new BigDecimal("12.5"),
        () -> 42L,
        () -> 'x',
        () -> 1.5);
  }

  @ParameterizedTest
  @MethodSource("receivers")
  void publicMethods_goodAndBadCalls_matchReflection(Supplier<Object> receivers) {
    Random random = new Random(1);
    Set<String> outcomes = new HashSet<>();
    List<Method> methods =
        Stream.of(receivers.get().getClass().getMethods())
            // These block, depend on identity, or are beyond reflection's own reach.
            .filter(
                m ->
                    m.getDeclaringClass() != Object.class
                        && !m.getName().equals("now")
                        && Modifier.isPublic(m.getDeclaringClass().getModifiers()))
            .sorted(Comparator.comparing(Method::toString))
            .toList();
    List<Invoker> group = Invokers.ofAll(methods);
    for (Method method : methods) {
      Invoker invoker = Invokers.of(method);
      boolean nameable = Modifier.isPublic(method.getReturnType().getModifiers());
      Checks.assertRoute(nameable ? Route.DIRECT : Route.CONSTANT_HANDLE, invoker);
      for (int i = 0; i < 24; i++) {
        outcomes.add(
            Oracle.compare(
                method,
                i % 2 == 0 ? invoker : group.get(methods.indexOf(method)),
                Oracle.receivers(receivers, random),
                Oracle.arguments(invoker.parameterTypes(), random)));
      }
    }
    assertTrue(
        outcomes.containsAll(Set.of("refused", "NullPointerException")) && outcomes.size() > 15,
        outcomes::toString);
  }
}
