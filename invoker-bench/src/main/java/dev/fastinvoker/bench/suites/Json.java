package dev.fastinvoker.bench.suites;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.module.blackbird.BlackbirdModule;
import dev.fastinvoker.bench.targets.Beans;
import dev.fastinvoker.bench.targets.OrderBean;
import dev.fastinvoker.jackson.InvokerModule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Reads or writes an order of three bean types, after the mapper has seen all nine types. */
public class Json extends Defaults {
  private static final Map<String, Class<?>> TYPES =
      Map.of(
          "beans",
          OrderBean.class,
          "records",
          Beans.OrderRecord.class,
          "private-fields",
          Beans.OrderFields.class);
  private static final byte[] JSON = Beans.JSON.getBytes(StandardCharsets.UTF_8);

  /** One mapper's work. A fork makes only its own, and checks it against the same document. */
  private static final class Job {
    private final ObjectReader reader;
    private final ObjectWriter writer;
    private final @Nullable Object order;

    Job(ObjectMapper mapper, String task) throws IOException {
      for (Class<?> type : TYPES.values()) {
        for (int i = 0; i < 2_000; i++) {
          requireSame(JSON, mapper.writeValueAsBytes(mapper.readValue(JSON, type)));
        }
      }
      Class<?> type = TYPES.get(task.substring(task.indexOf('-') + 1));
      reader = mapper.readerFor(type);
      writer = mapper.writerFor(type);
      order = task.startsWith("write") ? reader.readValue(JSON) : null;
    }

    Object run() throws IOException {
      return order == null ? reader.readValue(JSON) : writer.writeValueAsBytes(order);
    }
  }

  @Param({
    "read-beans",
    "read-records",
    "read-private-fields",
    "write-beans",
    "write-records",
    "write-private-fields"
  })
  public String task;

  private Job job;

  @Setup
  public void setUp(org.openjdk.jmh.infra.BenchmarkParams params) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    if (params.getBenchmark().endsWith(".ours")) {
      mapper.registerModule(new InvokerModule());
    } else if (params.getBenchmark().endsWith(".blackbird")) {
      mapper.registerModule(new BlackbirdModule());
    }
    job = new Job(mapper, task);
  }

  @Benchmark
  public Object ours() throws IOException {
    return job.run();
  }

  @Benchmark
  public Object blackbird() throws IOException {
    return job.run();
  }

  @Benchmark
  public Object stock() throws IOException {
    return job.run();
  }
}
