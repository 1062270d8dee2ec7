package dev.fastinvoker.tests.contract;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Oracle;
import dev.fastinvoker.tests.support.RandomClasses;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("contract")
class RandomMembersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void randomSignatures_randomCalls_matchReflection(int seed) throws Exception {
    Random random = new Random(seed);
    Class<?> type = RandomClasses.make(seed);
    Object receiver = Invokers.of(type.getDeclaredConstructor()).invoke(null);
    List<Method> all = List.of(type.getDeclaredMethods());
    List<Invoker> group = Invokers.ofAll(all);
    for (Method method :
        Stream.of(type.getDeclaredMethods())
            .sorted(Comparator.comparing(Method::getName))
            .toList()) {
      Invoker invoker = Invokers.of(method);
      Checks.assertRoute(seed % 2 == 0 ? Route.DIRECT : Route.CONSTANT_HANDLE, invoker);
      method.setAccessible(true);
      for (int i = 0; i < 50; i++) {
        Oracle.compare(
            method,
            i % 2 == 0 ? invoker : group.get(all.indexOf(method)),
            Oracle.receivers(() -> receiver, random),
            Oracle.arguments(invoker.parameterTypes(), random));
      }
    }
  }
}
