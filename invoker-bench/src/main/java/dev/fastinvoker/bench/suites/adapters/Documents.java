package dev.fastinvoker.bench.suites.adapters;

import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.targets.Beans;
import dev.fastinvoker.bench.targets.Built;
import dev.fastinvoker.bench.targets.OrderBean;
import dev.fastinvoker.bench.targets.Viewed;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * Reads or writes an order of three bean types, after the mapper has seen all nine types. A fork
 * makes only its own competitor's mapper, and checks it against the same document.
 */
public abstract class Documents extends Defaults {
  /** A mapper's reader and writer for one type. */
  record Codec(Callable<Object> read, Step write) {}

  /** Writes an order. */
  interface Step {
    byte[] apply(Object order) throws Exception;
  }

  private static final Map<String, Class<?>> TYPES =
      Map.of(
          "beans",
          OrderBean.class,
          "records",
          Beans.OrderRecord.class,
          "private-fields",
          Beans.OrderFields.class);
  private static final byte[] JSON = Beans.JSON.getBytes(StandardCharsets.UTF_8);

  @Param({
    "read-beans",
    "read-records",
    "read-private-fields",
    "read-shuffled-beans",
    "read-shuffled-records",
    "read-extended-beans",
    "read-builders",
    "read-views",
    "write-beans",
    "write-records",
    "write-private-fields",
    "write-views"
  })
  public String task;

  private Codec codec;
  private @Nullable Object order;

  /** Makes a competitor's mapper, which gives the codec for a type and a document. */
  abstract BiFunction<Class<?>, byte[], Codec> mapper(String competitor)
      throws ReflectiveOperationException;

  /** Returns the view that is active for a type, or null. */
  static @Nullable Class<?> viewOf(Class<?> type) {
    return type == Viewed.Order.class ? Viewed.class : null;
  }

  @Setup
  public void setUp(BenchmarkParams params) throws Exception {
    BiFunction<Class<?>, byte[], Codec> mapper =
        mapper(params.getBenchmark().replaceAll(".*\\.", ""));
    for (Class<?> type : TYPES.values()) {
      Codec warm = mapper.apply(type, JSON);
      for (int i = 0; i < 2_000; i++) {
        requireSame(JSON, (Object) warm.write().apply(warm.read().call()));
      }
    }
    Class<?> type =
        switch (task) {
          case "read-builders" -> Built.Order.class;
          case "read-views", "write-views" -> Viewed.Order.class;
          default ->
              Objects.requireNonNull(
                  TYPES.get(task.replaceFirst("\\w+-(shuffled-|extended-)?", "")));
        };
    String document =
        task.contains("shuffled")
            ? Beans.SHUFFLED
            : task.contains("extended") ? Beans.EXTENDED : Beans.JSON;
    codec = mapper.apply(type, document.getBytes(StandardCharsets.UTF_8));
    requireSame(JSON, (Object) codec.write().apply(codec.read().call()));
    order = task.startsWith("write") ? codec.read().call() : null;
  }

  private Object run() throws Exception {
    return order == null ? codec.read().call() : codec.write().apply(order);
  }

  @Benchmark
  public Object ours() throws Exception {
    return run();
  }

  @Benchmark
  public Object blackbird() throws Exception {
    return run();
  }

  @Benchmark
  public Object stock() throws Exception {
    return run();
  }
}
