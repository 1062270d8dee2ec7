package dev.fastinvoker.bench.application;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The plain call: one call site for 2,000 members, of which each use of a type calls ten. */
abstract class CallJob extends Job {
  static final int EACH = 10;
  static final int MEMBERS = TYPES * EACH;

  /** So many different orders follow each other, which is more than a processor can learn. */
  private static final int SHUFFLES = 50;

  final Method[] methods = new Method[MEMBERS];
  final Field[] fields = new Field[MEMBERS];
  final Object[] receivers = new Object[MEMBERS];
  Object[] args = {};
  boolean readsFields;

  private final Class<?>[] resultTypes = new Class<?>[MEMBERS];
  private final int[] shuffled = shuffles();
  private int @Nullable [] order;
  private int next;

  /** Takes "getters", "arguments", "private" or "fields". */
  @Override
  final void choose(String kind) throws Exception {
    readsFields = kind.equals("fields");
    boolean services = kind.equals("arguments") || kind.equals("private");
    if (services) {
      args = new Object[] {1000, "b"};
    }
    for (int type = 0; type < TYPES; type++) {
      Object receiver = services ? instance("Service" + type) : samples[type];
      Class<?> owner = receiver.getClass();
      for (int i = 0; i < EACH; i++) {
        int index = type * EACH + i;
        receivers[index] = receiver;
        if (readsFields) {
          fields[index] = owner.getDeclaredField(CoreJobs.COMPONENTS[i]);
        } else if (services) {
          String name = (kind.equals("private") ? "hidden" : "open") + i;
          methods[index] = owner.getDeclaredMethod(name, int.class, String.class);
        } else {
          methods[index] = owner.getMethod(CoreJobs.getters(type)[i]);
        }
        Class<?> result = readsFields ? fields[index].getType() : methods[index].getReturnType();
        resultTypes[index] = boxOf(result);
      }
    }
  }

  /** Uses no MethodType, which would warm up the handles' code. */
  private static Class<?> boxOf(Class<?> type) {
    return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0).getClass() : type;
  }

  private static int[] shuffles() {
    Random random = new Random(1);
    int[] all = new int[SHUFFLES * MEMBERS];
    for (int i = 0; i < all.length; i++) {
      int other = i - random.nextInt(i % MEMBERS + 1);
      all[i] = all[other];
      all[other] = i % MEMBERS;
    }
    return all;
  }

  abstract @Nullable Object call(int index) throws Throwable;

  @Override
  final void shuffle() {
    order = shuffled;
  }

  /** Looks only at the results' classes, since more would hide the call; see {@link #check}. */
  @Override
  final long use(int type) throws Exception {
    int[] picks = order;
    int first = picks == null ? type * EACH : next;
    next = picks == null ? 0 : (first + EACH) % picks.length;
    long expected = 0;
    for (int i = first; i < first + EACH; i++) {
      int index = picks == null ? i : picks[i];
      expected += result(index).getClass() == resultTypes[index] ? 1 : 0;
    }
    return expected;
  }

  @Override
  final long check() throws Exception {
    long sum = 0;
    for (int i = 0; i < MEMBERS; i++) {
      sum = 31 * sum + result(i).hashCode();
    }
    return sum;
  }

  private Object result(int index) throws Exception {
    try {
      return Objects.requireNonNull(call(index));
    } catch (Exception | Error failure) {
      throw failure;
    } catch (Throwable other) {
      throw new IllegalStateException(other);
    }
  }
}
