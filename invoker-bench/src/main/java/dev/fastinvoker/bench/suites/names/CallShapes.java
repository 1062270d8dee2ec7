package dev.fastinvoker.bench.suites.names;

import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.dispatch.Dispatcher;
import dev.fastinvoker.dispatch.NamedArguments;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One call by name of each kind, beside a plain match, after the dispatcher has run all kinds. */
public class CallShapes extends Defaults {
  /** The target. Each call below gives 3. */
  public static final class Sums {
    public int add(
        @dev.fastinvoker.dispatch.Param(name = "a") int a,
        @dev.fastinvoker.dispatch.Param(name = "b") int b) {
      return a + b;
    }

    public int sum(int... all) {
      int sum = 0;
      for (int one : all) {
        sum += one;
      }
      return sum;
    }

    public int raise(int a, @dev.fastinvoker.dispatch.Param(defaultValue = "2") int by) {
      return a + by;
    }

    public int pick(int a, int b) {
      return a + b;
    }

    public int pick(double a, double b) {
      return 0;
    }

    public int pick(String a, String b) {
      return 0;
    }

    public int given(Pair context, int a) {
      return a + context.b();
    }

    public int count(List<Long> all) {
      return all.size();
    }
  }

  /** Named arguments, and a provided one. */
  public record Pair(int a, int b) {}

  /** Arguments that are no constants to the JIT compiler. */
  private static final class Call {
    String name;
    Object[] args;

    Call(String name, Object... args) {
      this.name = name;
      this.args = args;
    }
  }

  private static final Map<String, Call> CALLS =
      Map.of(
          "plain", new Call("add", 1, 2),
          "overloaded", new Call("pick", 1, 2),
          "varargs", new Call("sum", 1, 2),
          "default", new Call("raise", 1),
          "longs-to-ints", new Call("add", 1L, 2L),
          "texts-to-ints", new Call("add", "1", "2"),
          "named-record", new Call("add", new Pair(1, 2)),
          "provided", new Call("given", 1),
          "list-of-3", new Call("count", List.of(1, 2, 3)));

  @Param({
    "overloaded",
    "varargs",
    "default",
    "longs-to-ints",
    "texts-to-ints",
    "named-record",
    "provided",
    "list-of-3"
  })
  public String shape;

  private Object receiver = new Sums();
  private Dispatcher dispatcher;
  private Call measured;
  private Call match;

  @Setup
  public void setUp() {
    Pair context = new Pair(1, 2);
    dispatcher = Dispatcher.builder().convertArguments().provide(Pair.class, () -> context).build();
    measured = Objects.requireNonNull(CALLS.get(shape));
    match = Objects.requireNonNull(CALLS.get("plain"));
    for (int i = 0; i < 20_000; i++) {
      for (Call call : CALLS.values()) {
        requireSame(3, run(call));
      }
    }
  }

  private @Nullable Object run(Call call) {
    return call.args[0] instanceof Pair named
        ? dispatcher.call(receiver, call.name, NamedArguments.of(named))
        : dispatcher.call(receiver, call.name, call.args);
  }

  @Benchmark
  public @Nullable Object ours() {
    return run(measured);
  }

  @Benchmark
  public @Nullable Object plain() {
    return run(match);
  }
}
