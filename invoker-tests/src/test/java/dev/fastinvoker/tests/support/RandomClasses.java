package dev.fastinvoker.tests.support;

import dev.fastinvoker.Invokers;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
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

/** Classes whose methods have random signatures and modifiers. */
public final class RandomClasses {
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

  private RandomClasses() {}

  /** Makes a class: for an even seed in this loader, and so only once; else in a new one. */
  public static Class<?> make(int seed) throws Exception {
    Random random = new Random(seed);
    DynamicType.Builder<?> builder =
        new ByteBuddy(ClassFileVersion.JAVA_V17)
            .subclass(Object.class)
            .name(RandomClasses.class.getPackageName() + ".Random" + seed)
            .modifiers(seed % 4 < 2 ? Modifier.PUBLIC : 0);
    for (int i = 0; i < 40; i++) {
      builder = addMethod(builder, "m" + i, random);
    }
    return seed % 2 == 0
        ? MethodHandles.lookup().defineClass(builder.make().getBytes())
        : builder
            .make()
            .load(RandomClasses.class.getClassLoader(), ClassLoadingStrategy.Default.WRAPPER)
            .getLoaded();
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

  /** Makes the invokers of the classes with the given seeds. */
  public static void main(String[] seeds) throws Exception {
    for (String seed : seeds) {
      Stream.of(make(Integer.parseInt(seed)).getDeclaredMethods()).forEach(Invokers::of);
    }
  }
}
