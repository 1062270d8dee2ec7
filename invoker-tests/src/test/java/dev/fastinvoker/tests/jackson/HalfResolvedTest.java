package dev.fastinvoker.tests.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.jackson3.InvokerModule;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.json.JsonMapper;

/** A second thread uses a serializer that the first is still resolving, as Jackson 3 allows. */
public class HalfResolvedTest {
  private static volatile Runnable whileResolving = () -> {};

  public static final class A {
    public B b;

    public Custom c = new Custom();
    public String s;
  }

  public static final class B {
    public A a;
  }

  @JsonSerialize(using = Stalling.class)
  public static final class Custom {}

  public static class Stalling extends ValueSerializer<Object> {
    @Override
    public ValueSerializer<?> createContextual(
        SerializationContext context, BeanProperty property) {
      if (property != null && property.getName().equals("c")) {
        whileResolving.run();
      }
      return this;
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
      out.writeNumber(0);
    }
  }

  @Test
  void halfResolvedWriters_areNotKept() throws Exception {
    JsonMapper mapper = JsonMapper.builder().addModule(new InvokerModule()).build();
    B holder = new B();
    holder.a = new A();
    String expected = new JsonMapper().writeValueAsString(holder);
    // Another mapper makes the types hot, so that the second thread's first use would generate.
    JsonMapper earlier = JsonMapper.builder().addModule(new InvokerModule()).build();
    for (int i = 0; i < 120; i++) {
      earlier.writeValueAsString(holder);
    }
    FutureTask<String> meanwhile = new FutureTask<>(() -> mapper.writeValueAsString(holder));
    Thread second = new Thread(meanwhile);
    AtomicBoolean started = new AtomicBoolean();
    whileResolving =
        () -> {
          if (started.compareAndSet(false, true)) {
            second.start();
            // It runs through, or waits for the lock that this thread holds.
            while (second.getState() == Thread.State.RUNNABLE) {
              Thread.onSpinWait();
            }
          }
        };
    mapper.writeValueAsString(new A());
    assertTrue(meanwhile.get().startsWith("{\"a\":{"), meanwhile.get());
    assertTrue(started.get() && expected.contains("\"s\":null"), expected);
    assertEquals(expected, mapper.writeValueAsString(holder));
  }
}
