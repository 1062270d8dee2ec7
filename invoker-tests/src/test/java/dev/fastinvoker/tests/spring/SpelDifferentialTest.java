package dev.fastinvoker.tests.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.spring.InvokerMethodResolver;
import dev.fastinvoker.spring.InvokerPropertyAccessor;
import dev.fastinvoker.spring.SpelInvokers;
import dev.fastinvoker.tests.support.Checks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.Expression;
import org.springframework.expression.spel.SpelEvaluationException;
import org.springframework.expression.spel.standard.SpelExpression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.DataBindingMethodResolver;
import org.springframework.expression.spel.support.DataBindingPropertyAccessor;
import org.springframework.expression.spel.support.SimpleEvaluationContext;
import org.springframework.expression.spel.support.StandardEvaluationContext;
import org.springframework.expression.spel.support.StandardTypeConverter;

public class SpelDifferentialTest {
  public static class Root {
    public int calls;
    public String label = "label";
    public Object changing = "text";
    private long size;

    public int add(int a, int b) {
      calls++;
      return a + b;
    }

    public String kind(long value) {
      return "long";
    }

    public String kind(Object value) {
      return "Object";
    }

    public String echo(String text) {
      return text;
    }

    public String orEmpty(Optional<String> text) {
      return text.toString();
    }

    public int first(List<Integer> numbers) {
      return numbers.get(0);
    }

    public String join(String... parts) {
      return String.join("+", parts);
    }

    public List<String> getNames() {
      return List.of("a", "b");
    }

    public long getSize() {
      return size;
    }

    public void setSize(long size) {
      this.size = size;
    }

    public boolean isOpen() {
      return true;
    }

    public String getBroken() throws IOException {
      calls++;
      throw new IOException("getter");
    }

    public void unchecked() {
      calls++;
      throw new IllegalArgumentException("own");
    }

    public void checked(int value) throws IOException {
      calls++;
      throw new IOException("own");
    }

    public Object next() {
      return ++calls % 3 == 0 ? null : calls % 3 == 1 ? (Object) " padded " : (Object) calls;
    }

    public static int version() {
      return 1;
    }

    public boolean generated() {
      return StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
          .walk(frames -> frames.anyMatch(f -> f.getClassName().contains("generated$$Invoker")));
    }
  }

  private static final List<String> EXPRESSIONS =
      List.of(
          "add(1, 2)",
          "add('1', 2L)",
          "add(1, null)",
          "add('x', 1)",
          "add(1)",
          "kind(1)",
          "kind(1L)",
          "kind(next())",
          "echo(next())",
          "echo(' a ')",
          "echo(null)",
          "orEmpty(null)",
          "orEmpty('a')",
          "first({'1', '2'})",
          "first({1})",
          "join()",
          "join('a', 1)",
          "join({'a', 'b'})",
          "names",
          "names.size()",
          "names[0].toUpperCase()",
          "names.iterator().hasNext()",
          "names.![length()]",
          "next()?.toString()",
          "next()?.blank",
          "label",
          "label = 'new'",
          "size = '7'",
          "size++",
          "open",
          "broken",
          "missing",
          "missing()",
          "unchecked()",
          "checked(1)",
          "version()",
          "T(Math).max(1, 2)",
          "T(Integer).MAX_VALUE",
          "T(String).name",
          "T(Class).forName('java.lang.String')",
          "getClass().name",
          "class",
          "class.classLoader != null",
          "hashCode() == hashCode()",
          "#root['label']",
          "new int[2].length",
          "changing.length()");

  private static final Map<String, Function<Root, EvaluationContext>> CONTEXTS =
      Map.of(
          "standard", StandardEvaluationContext::new,
          "trimming",
              root -> {
                DefaultConversionService service = new DefaultConversionService();
                service.addConverter(String.class, String.class, String::strip);
                service.addConverter(Integer.class, Integer.class, number -> number + 100);
                StandardEvaluationContext context = new StandardEvaluationContext(root);
                context.setTypeConverter(new StandardTypeConverter(service));
                return context;
              },
          "filtered",
              root -> {
                StandardEvaluationContext context = new StandardEvaluationContext(root);
                context.registerMethodFilter(
                    Root.class,
                    methods -> methods.stream().filter(m -> !m.getName().equals("add")).toList());
                return context;
              },
          "read-only",
              root -> SimpleEvaluationContext.forReadOnlyDataBinding().withRootObject(root).build(),
          "read-write",
              root ->
                  SimpleEvaluationContext.forReadWriteDataBinding()
                      .withMethodResolvers(DataBindingMethodResolver.forInstanceMethodInvocation())
                      .withRootObject(root)
                      .build());

  static Stream<String> contexts() {
    return CONTEXTS.keySet().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("contexts")
  void install_changesNoOutcome(String context) {
    assertSameOutcomes(
        CONTEXTS.get(context),
        CONTEXTS.get(context).andThen(SpelInvokers::install).andThen(SpelInvokers::install));
  }

  @Test
  void constructedByHand_inARestrictedContext_allowsOnlyDataBinding() {
    assertSameOutcomes(
        root ->
            SimpleEvaluationContext.forPropertyAccessors(
                    DataBindingPropertyAccessor.forReadOnlyAccess())
                .withInstanceMethods()
                .withRootObject(root)
                .build(),
        root ->
            SimpleEvaluationContext.forPropertyAccessors(new InvokerPropertyAccessor())
                .withMethodResolvers(new InvokerMethodResolver())
                .withRootObject(root)
                .build());
  }

  private static void assertSameOutcomes(
      Function<Root, EvaluationContext> stock, Function<Root, EvaluationContext> ours) {
    for (String text : EXPRESSIONS) {
      assertEquals(outcomes(text, stock), outcomes(text, ours), text);
    }
  }

  /** Evaluates until the invokers are hot, and then compiled. Call counts show a second call. */
  private static List<String> outcomes(String text, Function<Root, EvaluationContext> contexts) {
    Root root = new Root();
    EvaluationContext context = contexts.apply(root);
    SpelExpression expression = new SpelExpressionParser().parseRaw(text);
    List<String> outcomes = new ArrayList<>();
    for (int i = 0; i < 110; i++) {
      root.changing = i % 50 == 49 ? new StringBuilder("built") : "text";
      outcomes.add(
          outcome(
                  () ->
                      expression.getValue(context)
                          + " as "
                          + expression.getValueTypeDescriptor(context))
              + " after "
              + root.calls);
    }
    outcomes.add(
        outcome(() -> expression.compileExpression() + " " + expression.getValue(context)));
    return outcomes;
  }

  private static String outcome(Supplier<String> evaluation) {
    try {
      return evaluation.get();
    } catch (RuntimeException failure) {
      return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
          .map(Throwable::toString)
          .toList()
          .toString()
          .replaceAll("CompiledExpression\\d+|@\\p{XDigit}+", "");
    }
  }

  @Test
  void hotCall_goesThroughGeneratedCode_andStaysCompilable() {
    EvaluationContext context = SpelInvokers.install(new StandardEvaluationContext(new Root()));
    SpelExpression expression =
        new SpelExpressionParser().parseRaw("generated() and open and add(1, 2) == 3");
    assertEquals(
        true,
        IntStream.range(0, 200).mapToObj(i -> expression.getValue(context)).toList().get(199));
    assertTrue(expression.compileExpression());
  }

  @Test
  void oneExpression_inContextsWithDifferentConverters_followsEach() {
    Expression expression = new SpelExpressionParser().parseExpression("echo(' a ')");
    for (String name : List.of("standard", "trimming", "standard")) {
      assertEquals(
          name.equals("trimming") ? "a" : " a ",
          expression.getValue(SpelInvokers.install(CONTEXTS.get(name).apply(new Root()))));
    }
  }

  @Test
  void filterRegisteredAfterInstalling_holds() {
    StandardEvaluationContext context =
        SpelInvokers.install(new StandardEvaluationContext(new Root()));
    context.registerMethodFilter(Root.class, methods -> List.of());
    assertThrows(
        SpelEvaluationException.class,
        () -> new SpelExpressionParser().parseExpression("add(1, 2)").getValue(context));
  }

  @Test
  void install_onAFixedListOfResolvers_saysWhatToDo() {
    EvaluationContext context =
        SimpleEvaluationContext.forReadOnlyDataBinding().withInstanceMethods().build();
    Checks.assertFails(
        IllegalArgumentException.class,
        () -> SpelInvokers.install(context),
        "withMethodResolvers(new InvokerMethodResolver())");
  }
}
