package dev.fastinvoker.bench.suites;

import dev.fastinvoker.bench.targets.Public0;
import dev.fastinvoker.spring.SpelInvokers;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.Expression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

/** An interpreted Spring expression, parsed once, in a context that is kept. */
public class Expressions extends Defaults {
  @Param({"method", "property"})
  public String kind;

  private EvaluationContext fastContext;
  private EvaluationContext stockContext;
  private Expression fast;
  private Expression plain;

  @Setup
  public void setUp() {
    Object root = kind.equals("method") ? new Public0() : LocalDate.of(2024, 1, 31);
    String text = kind.equals("method") ? "m0(1, 'b')" : "dayOfMonth";
    fastContext = SpelInvokers.install(new StandardEvaluationContext(root));
    stockContext = new StandardEvaluationContext(root);
    fast = new SpelExpressionParser().parseExpression(text);
    plain = new SpelExpressionParser().parseExpression(text);
    requireSame(stock(), ours());
  }

  @Benchmark
  public @Nullable Object ours() {
    return fast.getValue(fastContext);
  }

  @Benchmark
  public @Nullable Object stock() {
    return plain.getValue(stockContext);
  }
}
