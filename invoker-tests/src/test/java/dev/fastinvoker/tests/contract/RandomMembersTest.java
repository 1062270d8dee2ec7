package dev.fastinvoker.tests.contract;

import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invoker.Route;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Oracle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.loading.ClassLoadingStrategy;
import net.bytebuddy.implementation.ExceptionMethod;
import net.bytebuddy.implementation.FixedValue;
import net.bytebuddy.implementation.Implementation;
import net.bytebuddy.implementation.MethodCall;
import net.bytebuddy.implementation.StubMethod;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("contract")
class RandomMembersTest {
  private static final List<Class<?>> TYPES =
      List.of(
          boolean.class,
          byte.class,
          short.class,
          char.class,
          int.class,
          long.class,
          float.class,
          double.class,
          Object.class,
          String.class,
          Number.class,
          Integer.class,
          List.class,
          Comparable.class,
          int[].class,
          Object[].class);
  private static final int[] VISIBILITIES = {
    Modifier.PUBLIC, Modifier.PROTECTED, 0, Modifier.PRIVATE
  };

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void randomSignatures_randomCalls_matchReflection(int seed) throws Exception {
    Random random = new Random(seed);
    DynamicType.Builder<?> builder =
        new ByteBuddy(ClassFileVersion.JAVA_V17)
            .subclass(Object.class)
            .name(getClass().getPackageName() + ".Random" + seed)
            .modifiers(seed % 4 < 2 ? Modifier.PUBLIC : 0);
    for (int i = 0; i < 40; i++) {
      builder = addMethod(builder, "m" + i, random);
    }
    Class<?> type =
        seed % 2 == 0
            ? MethodHandles.lookup().defineClass(builder.make().getBytes())
            : builder
                .make()
                .load(getClass().getClassLoader(), ClassLoadingStrategy.Default.WRAPPER)
                .getLoaded();
    Object receiver = Invokers.of(type.getDeclaredConstructor()).invoke(null);
    for (Method method :
        Stream.of(type.getDeclaredMethods())
            .sorted(Comparator.comparing(Method::getName))
            .toList()) {
      Invoker invoker = Invokers.of(method);
      Checks.assertRoute(seed % 2 == 0 ? Route.DIRECT : Route.CONSTANT_HANDLE, invoker);
      method.setAccessible(true);
      for (int i = 0; i < 25; i++) {
        Oracle.compare(
            method,
            invoker,
            Oracle.receivers(() -> receiver, random),
            Oracle.arguments(invoker.parameterTypes(), random));
      }
    }
  }

  private static DynamicType.Builder<?> addMethod(
      DynamicType.Builder<?> builder, String name, Random random) throws Exception {
    List<Class<?>> parameters = new ArrayList<>();
    for (int count = random.nextInt(8); count > 0; count--) {
      parameters.add(TYPES.get(random.nextInt(TYPES.size())));
    }
    int modifiers =
        VISIBILITIES[random.nextInt(4)]
            | (random.nextInt() & (Modifier.STATIC | Modifier.FINAL | Modifier.SYNCHRONIZED));
    Class<?> result = void.class;
    Implementation body =
        random.nextBoolean()
            ? StubMethod.INSTANCE
            : ExceptionMethod.throwing(IllegalArgumentException.class);
    int kind = random.nextInt(5);
    if (kind < 2 && !parameters.isEmpty()) {
      int index = random.nextInt(parameters.size());
      result = parameters.get(index);
      body = FixedValue.argument(index);
    } else if (kind < 4) {
      result = String.class;
      body =
          MethodCall.invoke(Arrays.class.getMethod("deepToString", Object[].class))
              .withArgumentArray();
    }
    return builder.defineMethod(name, result, modifiers).withParameters(parameters).intercept(body);
  }
}
