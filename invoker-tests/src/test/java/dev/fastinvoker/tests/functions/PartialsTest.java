package dev.fastinvoker.tests.functions;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.function.Functions;
import dev.fastinvoker.proxy.Interceptor;
import dev.fastinvoker.proxy.Proxies;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("contract")
class PartialsTest {
  static class Formula {
    private String mix(long a, double b, String c, char d, Object e, int f) {
      return a + " " + b + " " + c + " " + d + " " + e + " " + f;
    }
  }

  private static final Object[] ARGUMENTS = {1, 2f, "c", 'd', null, (short) 6};

  @Test
  void anyInputsFixed_inAnyOrder_giveWhatReflectionGives() throws Exception {
    Method method =
        Formula.class.getDeclaredMethod(
            "mix", long.class, double.class, String.class, char.class, Object.class, int.class);
    method.setAccessible(true);
    Object expected = method.invoke(new Formula(), ARGUMENTS);
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      Invoker invoker =
          i % 5 == 0
              ? Proxies.intercept(Invokers.of(method), Interceptor.Call::proceed)
              : Invokers.of(method);
      List<Object> open = new ArrayList<>(Arrays.asList(ARGUMENTS));
      for (int steps = random.nextInt(7); steps > 0; steps--) {
        int position = random.nextInt(open.size());
        invoker =
            Functions.withArgument(
                random.nextInt(4) == 0 ? Functions.withReceiver(invoker, new Formula()) : invoker,
                position,
                open.remove(position));
      }
      Invoker partial = invoker;
      assertEquals(expected, partial.invokeWrapped(new Formula(), open.toArray()));
      assertEquals(
          expected,
          Proxies.intercept(partial, Interceptor.Call::proceed)
              .invoke(new Formula(), open.toArray()));
      assertFails(
          InvalidCallException.class,
          () -> partial.invoke(new Formula(), new Object[9]),
          "takes " + open.size() + " argument");
    }
  }

  @Test
  void instances_shareTheirClass_andKeepTheirValues() {
    Invoker max = Invokers.of(Math.class, "max", long.class, long.class);
    Invoker low = Functions.withArgument(max, 1, 3);
    Invoker high = Functions.withArgument(max, 1, 30);
    LongUnaryOperator atLeastThree = Functions.of(LongUnaryOperator.class, low);
    LongUnaryOperator atLeastThirty = Functions.of(LongUnaryOperator.class, high);
    assertEquals(
        List.of(3L, 30L, 3L, 30L),
        List.of(
            low.invoke1(null, 1),
            high.invoke1(null, 1),
            atLeastThree.applyAsLong(1),
            atLeastThirty.applyAsLong(1)));
    assertSame(low.getClass(), high.getClass());
    assertSame(atLeastThree.getClass(), atLeastThirty.getClass());
    Invoker charAt = Functions.withArgument(Invokers.of(String.class, "charAt", int.class), 0, 1);
    assertEquals('b', Functions.bound(IntSupplier.class, charAt, "ab").getAsInt());
  }

  @Test
  void interceptedCall_canBeKeptAndProceededLater() throws Throwable {
    List<Interceptor.Call> kept = new ArrayList<>();
    Interceptor keeping = call -> kept.add(call) ? (Object) (short) 0 : null;
    Invoker max =
        Proxies.intercept(
            Invokers.of(Math.class, "max", long.class, long.class),
            keeping,
            call -> 10 * (Long) call.proceed());
    assertEquals(List.of(0L, 0L), List.of(max.invoke("ignored", 1, 2), max.invoke(null, 3, 4)));
    assertEquals(
        List.of(20L, 40L, 70L),
        List.of(kept.get(0).proceed(), kept.get(1).proceed(), kept.get(0).proceedWith(7, 0)));
    assertEquals(
        Arrays.asList(List.of(1L, 2L), null),
        Arrays.asList(kept.get(0).arguments(), kept.get(0).receiver()));
  }
}
