package dev.fastinvoker.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.Invoker;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Compares every way to call an invoker with what reflection does. */
public final class Oracle {
  /** Values of every box, and of a few other types. */
  public static final List<Object> VALUES =
      Collections.unmodifiableList(
          Arrays.asList(
              null,
              true,
              (byte) 1,
              (short) 2,
              'c',
              3,
              4L,
              5.5f,
              6.5,
              "text",
              new int[] {7},
              new String[] {"s"},
              List.of(8)));

  private Oracle() {}

  /** Returns a value that fits a type, perhaps by widening; null if there is no other. */
  public static Object fitting(Class<?> type, Random random) {
    List<Object> fits = new ArrayList<>();
    for (Object value : VALUES) {
      try {
        Array.set(Array.newInstance(type, 1), 0, value);
        fits.add(value);
      } catch (IllegalArgumentException | NullPointerException unfit) {
        // Not one of them.
      }
    }
    return fits.get(random.nextInt(fits.size()));
  }

  /** Returns arguments that fit, or have a wrong value or count. */
  public static Object[] arguments(List<Class<?>> types, Random random) {
    Object[] args = types.stream().map(type -> fitting(type, random)).toArray();
    int fault = random.nextInt(10);
    if (fault < 3 && args.length > 0) {
      args[random.nextInt(args.length)] = VALUES.get(random.nextInt(VALUES.size()));
    }
    return fault == 3 ? Arrays.copyOf(args, random.nextInt(6)) : fault == 4 ? null : args;
  }

  /** Returns mostly the given receivers, and sometimes null or a wrong one. */
  public static Supplier<Object> receivers(Supplier<Object> right, Random random) {
    int fault = random.nextInt(10);
    return fault == 0 ? () -> null : fault == 1 ? () -> Thread.State.NEW : right;
  }

  /**
   * Calls a member by reflection and by each of an invoker's methods, each time on a new receiver,
   * and returns the outcome that they agree on.
   */
  public static String compare(
      Member member, Invoker invoker, Supplier<Object> receivers, Object[] args) {
    String expected = outcome(receivers, args, (r, a) -> reflect(member, invoker, r, a));
    String call = invoker + " with " + Arrays.deepToString(args);
    assertEquals(expected, outcome(receivers, args, invoker::invokeWrapped), call);
    String unwrapped = expected.replace("wrapped ", "").replace("refused", "InvalidCallException");
    assertEquals(
        unwrapped,
        outcome(receivers, args, invoker::invoke).replace("refused", "InvalidCallException"),
        call);
    assertEquals(
        unwrapped,
        outcome(receivers, args, (r, a) -> withoutArray(invoker, r, a))
            .replace("refused", "InvalidCallException"),
        call);
    return expected;
  }

  private interface Call {
    Object on(Object receiver, Object[] args) throws Exception;
  }

  private static Object reflect(Member member, Invoker invoker, Object receiver, Object[] args)
      throws Exception {
    try {
      if (member instanceof Method method) {
        return method.invoke(receiver, args);
      } else if (member instanceof Constructor<?> constructor) {
        return constructor.newInstance(args);
      }
      Object value = ((Field) member).get(receiver);
      if ((args == null ? 0 : args.length) != invoker.parameterTypes().size()) {
        throw new IllegalArgumentException();
      } else if (invoker.returnType() == void.class) {
        ((Field) member).set(receiver, args[0]);
        return null;
      }
      return value;
    } catch (IllegalArgumentException e) {
      throw new InvalidCallException("refused");
    }
  }

  private static Object withoutArray(Invoker invoker, Object r, Object[] a) {
    return switch (a == null ? 0 : a.length) {
      case 0 -> invoker.invoke0(r);
      case 1 -> invoker.invoke1(r, a[0]);
      case 2 -> invoker.invoke2(r, a[0], a[1]);
      case 3 -> invoker.invoke3(r, a[0], a[1], a[2]);
      case 4 -> invoker.invoke4(r, a[0], a[1], a[2], a[3]);
      default -> invoker.invoke(r, a);
    };
  }

  private static String outcome(Supplier<Object> receivers, Object[] args, Call call) {
    Object receiver = receivers.get();
    try {
      Object[] copy =
          args == null
              ? null
              : Stream.of(args).map(a -> a instanceof String[] s ? s.clone() : a).toArray();
      Object result = call.on(receiver, copy);
      return describe(result) + " leaving " + describe(receiver);
    } catch (InvocationTargetException e) {
      return "wrapped " + e.getCause().getClass().getSimpleName();
    } catch (InvalidCallException e) {
      return "refused";
    } catch (Throwable e) {
      return e.getClass().getSimpleName();
    }
  }

  private static String describe(Object value) {
    String text = Arrays.deepToString(new Object[] {value}).replaceAll("@\\p{XDigit}+", "");
    return value == null ? "null" : value.getClass().getName() + text;
  }
}
