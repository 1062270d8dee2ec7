package dev.fastinvoker.tests.porting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fastinvoker.Warmup;
import dev.fastinvoker.spring.InvokerBeanUtils;
import dev.fastinvoker.spring.InvokerRowMapper;
import dev.fastinvoker.spring.SpelInvokers;
import dev.fastinvoker.tests.support.Jvm;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Types;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.h2.tools.SimpleResultSet;
import org.junit.jupiter.api.Test;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.Expression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;
import org.springframework.jdbc.core.RowMapper;
import tools.jackson.databind.json.JsonMapper;

/** Each adapter goes on when generating its code fails, and gets that code at a much later try. */
class PostponedTest {
  public static class Bean {
    private int id;

    public int getId() {
      return id;
    }

    public void setId(int id) {
      this.id = id;
    }
  }

  /** Does each job 2,000 times, and returns the jobs' states. */
  public static class Jobs implements Callable<List<String>> {
    private final ObjectMapper two =
        new ObjectMapper().registerModule(new dev.fastinvoker.jackson.InvokerModule());
    private final JsonMapper three =
        JsonMapper.builder().addModule(new dev.fastinvoker.jackson3.InvokerModule()).build();
    private final RowMapper<Bean> rows = InvokerRowMapper.ofBean(Bean.class);
    private final EvaluationContext context = SpelInvokers.install(new StandardEvaluationContext());
    private final Expression expression = new SpelExpressionParser().parseExpression("getId()");

    @Override
    public List<String> call() throws Exception {
      SimpleResultSet row = new SimpleResultSet();
      row.addColumn("id", Types.INTEGER, 10, 0);
      row.addRow(7);
      row.next();
      for (int i = 0; i < 2_000; i++) {
        Bean bean = rows.mapRow(row, i);
        bean = two.readValue(two.writeValueAsString(bean), Bean.class);
        bean = three.readValue(three.writeValueAsString(bean), Bean.class);
        Bean copy = new Bean();
        InvokerBeanUtils.copyProperties(bean, copy);
        assertEquals(7, expression.getValue(context, copy));
      }
      return Warmup.snapshot().stream()
          .filter(status -> !status.job().equals("calls")) // That is the core's own job.
          .map(status -> status.job().replace(Bean.class.getName(), "Bean") + " " + status.state())
          .toList();
    }
  }

  /** Has its own copy of everything, and overflows the stack of whoever needs ASM's writer. */
  private static final class Failing extends URLClassLoader {
    boolean fails = true;

    Failing(URL[] path) {
      super(path, getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (fails && name.equals("org.objectweb.asm.SymbolTable")) {
        throw new StackOverflowError();
      }
      return super.findClass(name);
    }
  }

  private static List<String> all(Warmup.State state) {
    return Stream.of(
            "Jackson 2 creating",
            "Jackson 2 reading",
            "Jackson 2 writing",
            "Jackson 3 creating",
            "Jackson 3 reading",
            "Jackson 3 writing",
            "copyProperties to Bean",
            "expression getId",
            "rows as by BeanPropertyRowMapper")
        .map(job -> job + " " + state)
        .toList();
  }

  @Test
  void failedGeneration_failsNoCall_andIsTriedAgainMuchLater() throws Exception {
    String[] entries = Jvm.pathWithout("slf4j").split(File.pathSeparator, -1);
    URL[] path = new URL[entries.length];
    for (int i = 0; i < path.length; i++) {
      path[i] = Path.of(entries[i]).toUri().toURL();
    }
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (Failing loader = new Failing(path)) {
      Thread.currentThread().setContextClassLoader(loader);
      Callable<?> jobs =
          (Callable<?>) loader.loadClass(Jobs.class.getName()).getConstructor().newInstance();
      assertEquals(all(Warmup.State.POSTPONED), jobs.call());
      loader.fails = false;
      for (int round = 1; round < 25; round++) {
        assertEquals(all(Warmup.State.POSTPONED), jobs.call());
      }
      assertEquals(all(Warmup.State.GENERATED), jobs.call());
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }
}
