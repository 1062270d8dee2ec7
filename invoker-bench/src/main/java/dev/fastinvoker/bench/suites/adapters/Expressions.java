package dev.fastinvoker.bench.suites.adapters;

import dev.fastinvoker.bench.suites.common.Defaults;
import dev.fastinvoker.bench.targets.Public0;
import dev.fastinvoker.bench.targets.Public1;
import dev.fastinvoker.spring.SpelInvokers;
import java.time.LocalDate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.Expression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

/** An interpreted Spring expression: parsed once in a context that is kept, and less kind uses. */
public class Expressions extends Defaults {
  @Param({"method", "property", "new-context", "two-receivers", "parsed-each-time"})
  public String kind;

  private Supplier<@Nullable Object> fast;
  private Supplier<@Nullable Object> plain;

  @Setup
  public void setUp() {
    fast = job(SpelInvokers::install);
    plain = job(context -> context);
    requireSame(stock(), ours());
  }

  private Supplier<@Nullable Object> job(UnaryOperator<StandardEvaluationContext> prepare) {
    Object root = kind.equals("property") ? LocalDate.of(2024, 1, 31) : new Public0();
    String text =
        switch (kind) {
          case "method" -> "m0(1, 'b')";
          case "property" -> "dayOfMonth";
          default -> "m0(1, 'b') + #day.dayOfMonth";
        };
    LocalDate day = LocalDate.of(2024, 1, 31);
    Supplier<EvaluationContext> contexts =
        () -> {
          StandardEvaluationContext made = prepare.apply(new StandardEvaluationContext(root));
          made.setVariable("day", day);
          return made;
        };
    EvaluationContext context = contexts.get();
    SpelExpressionParser parser = new SpelExpressionParser();
    Expression parsed = parser.parseExpression(text);
    Object[] roots = {root, new Public1()};
    Object[] days = {day, day.atStartOfDay()};
    int[] turn = {0};
    return switch (kind) {
      case "new-context" -> () -> parsed.getValue(contexts.get());
      case "parsed-each-time" -> () -> parser.parseExpression(text).getValue(context);
      case "two-receivers" ->
          () -> {
            turn[0] ^= 1;
            context.setVariable("day", days[turn[0]]);
            return parsed.getValue(context, roots[turn[0]]);
          };
      default -> () -> parsed.getValue(context);
    };
  }

  @Benchmark
  public @Nullable Object ours() {
    return fast.get();
  }

  @Benchmark
  public @Nullable Object stock() {
    return plain.get();
  }
}
