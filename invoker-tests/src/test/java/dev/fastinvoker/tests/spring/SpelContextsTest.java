package dev.fastinvoker.tests.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.Invokers;
import dev.fastinvoker.spring.InvokerMethodResolver;
import dev.fastinvoker.spring.InvokerPropertyAccessor;
import dev.fastinvoker.spring.SpelInvokers;
import dev.fastinvoker.tests.support.Checks;
import java.lang.reflect.Proxy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.core.SpringVersion;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.ConditionalConverter;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.Expression;
import org.springframework.expression.MethodResolver;
import org.springframework.expression.PropertyAccessor;
import org.springframework.expression.TypeLocator;
import org.springframework.expression.spel.SpelEvaluationException;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.DataBindingMethodResolver;
import org.springframework.expression.spel.support.DataBindingPropertyAccessor;
import org.springframework.expression.spel.support.SimpleEvaluationContext;
import org.springframework.expression.spel.support.StandardEvaluationContext;
import org.springframework.expression.spel.support.StandardTypeConverter;
import org.springframework.expression.spel.support.StandardTypeLocator;

/** Restrictions, conversions and sharing, each beside stock Spring. */
public class SpelContextsTest {
  public static class Root {
    public String label = "label";

    @org.springframework.format.annotation.DateTimeFormat(pattern = "dd.MM.yyyy")
    private final LocalDate issued = LocalDate.of(2024, 1, 31);

    public LocalDate issued() {
      return issued;
    }

    public int number(int value) {
      return value;
    }

    public String echo(String text) {
      return text;
    }

    public static int version() {
      return 1;
    }
  }

  private static final List<String> REACHING =
      List.of(
          "getClass().getName()",
          "class.name",
          "version()",
          "label",
          "label = 'new'",
          "number(1)",
          "#root.hashCode() != 0");

  private static EvaluationContext forwarding(EvaluationContext context, TypeLocator locator) {
    return (EvaluationContext)
        Proxy.newProxyInstance(
            SpelContextsTest.class.getClassLoader(),
            new Class<?>[] {EvaluationContext.class},
            (self, method, args) ->
                locator != null && method.getName().equals("getTypeLocator")
                    ? locator
                    : Invokers.of(method).invoke(context, args));
  }

  private static Object evaluate(String text, EvaluationContext context) {
    return new SpelExpressionParser().parseExpression(text).getValue(context);
  }

  private static List<String> outcomes(EvaluationContext context) {
    List<String> outcomes = new ArrayList<>();
    REACHING.forEach(text -> outcomes.add(Checks.outcome(() -> evaluate(text, context))));
    outcomes.add(
        Checks.outcome(
            () -> {
              new SpelExpressionParser().parseExpression("label").setValue(context, "set");
              return evaluate("label", context);
            }));
    return outcomes;
  }

  private static EvaluationContext simple(PropertyAccessor accessor, MethodResolver resolver) {
    return SimpleEvaluationContext.forPropertyAccessors(accessor)
        .withMethodResolvers(resolver)
        .withRootObject(new Root())
        .build();
  }

  private static EvaluationContext standard(PropertyAccessor accessor, MethodResolver resolver) {
    StandardEvaluationContext context = new StandardEvaluationContext(new Root());
    context.setPropertyAccessors(List.of(accessor));
    context.setMethodResolvers(List.of(resolver));
    return context;
  }

  static Stream<TypeLocator> locators() {
    return Stream.of(null, new StandardTypeLocator(), name -> String.class);
  }

  @ParameterizedTest
  @MethodSource("locators")
  void forwardedContext_keepsItsRules(TypeLocator locator) {
    List<String> open = outcomes(forwarding(new StandardEvaluationContext(new Root()), locator));
    List<String> restricted =
        outcomes(
            forwarding(
                simple(
                    DataBindingPropertyAccessor.forReadOnlyAccess(),
                    DataBindingMethodResolver.forInstanceMethodInvocation()),
                locator));
    assertNotEquals(open, restricted);
    assertEquals(
        open,
        outcomes(
            forwarding(
                standard(new InvokerPropertyAccessor(), new InvokerMethodResolver()), locator)));
    assertEquals(
        open,
        outcomes(
            forwarding(SpelInvokers.install(new StandardEvaluationContext(new Root())), locator)));
    assertEquals(
        restricted,
        outcomes(
            forwarding(
                simple(new InvokerPropertyAccessor(), new InvokerMethodResolver()), locator)));
  }

  @Test
  void factories_fixTheRules_evenInAStandardContext() {
    assertEquals(
        outcomes(
            standard(
                DataBindingPropertyAccessor.forReadOnlyAccess(),
                DataBindingMethodResolver.forInstanceMethodInvocation())),
        outcomes(
            standard(
                InvokerPropertyAccessor.forReadOnlyAccess(),
                InvokerMethodResolver.forInstanceMethodInvocation())));
    assertEquals(
        outcomes(
            simple(
                DataBindingPropertyAccessor.forReadWriteAccess(),
                DataBindingMethodResolver.forInstanceMethodInvocation())),
        outcomes(
            simple(
                InvokerPropertyAccessor.forReadWriteAccess(),
                InvokerMethodResolver.forInstanceMethodInvocation())));
  }

  @Test
  void standardContextsOwn_movedToARestrictedOne_giveNothing() {
    EvaluationContext stock = new StandardEvaluationContext();
    assertThrows(
        IllegalArgumentException.class,
        () -> simple(stock.getPropertyAccessors().get(0), stock.getMethodResolvers().get(0)));
    EvaluationContext installed = SpelInvokers.install(new StandardEvaluationContext(new Root()));
    outcomes(installed);
    EvaluationContext moved =
        simple(installed.getPropertyAccessors().get(0), installed.getMethodResolvers().get(0));
    for (String outcome :
        Stream.concat(outcomes(moved).stream(), outcomes(forwarding(moved, null)).stream())
            .toList()) {
      assertTrue(outcome.contains("is not designed for use with a plain"), outcome);
    }
  }

  private static void assertConverts(Object expected, String text, ConversionService service) {
    for (boolean installed : new boolean[] {false, true}) {
      StandardEvaluationContext context = new StandardEvaluationContext(new Root());
      context.setTypeConverter(new StandardTypeConverter(service));
      assertEquals(expected, evaluate(text, installed ? SpelInvokers.install(context) : context));
    }
  }

  static class PositivePrimitives implements Converter<Integer, Integer>, ConditionalConverter {
    @Override
    public boolean matches(TypeDescriptor source, TypeDescriptor target) {
      return target.isPrimitive();
    }

    @Override
    public Integer convert(Integer value) {
      return Math.abs(value);
    }
  }

  @Test
  void converterForPrimitiveTargets_applies_evenIfAddedLater() {
    DefaultConversionService service = new DefaultConversionService();
    assertConverts(-5, "number(-5)", service);
    service.addConverter(new PositivePrimitives());
    assertConverts(5, "number(-5)", service);
  }

  @Test
  void adviceOnTheConversionService_runs() {
    ProxyFactory factory = new ProxyFactory(new DefaultConversionService());
    factory.setProxyTargetClass(true);
    factory.addAdvice(
        (org.aopalliance.intercept.MethodInterceptor)
            call -> call.getMethod().getName().equals("convert") ? "advised" : call.proceed());
    assertConverts("advised", "echo('a')", (ConversionService) factory.getProxy());
  }

  @Test
  void removingTheOriginals_removesWhatStandsInForThem() {
    StandardEvaluationContext context = new StandardEvaluationContext(new Root());
    MethodResolver resolver = context.getMethodResolvers().get(0);
    PropertyAccessor accessor = context.getPropertyAccessors().get(0);
    SpelInvokers.install(SpelInvokers.install(context));
    assertTrue(context.removeMethodResolver(resolver) && context.removePropertyAccessor(accessor));
    assertThrows(SpelEvaluationException.class, () -> evaluate("number(1)", context));
    assertThrows(SpelEvaluationException.class, () -> evaluate("label", context));
  }

  @Test
  void annotationsOfAPlainAccessor_areThoseThatStockFinds() {
    Function<EvaluationContext, Object> descriptor =
        context ->
            new SpelExpressionParser()
                .parseExpression("issued")
                .getValueTypeDescriptor(context)
                .toString();
    assertEquals(
        descriptor.apply(new StandardEvaluationContext(new Root())),
        descriptor.apply(SpelInvokers.install(new StandardEvaluationContext(new Root()))));
  }

  public static class First {
    public String fresh() {
      return Checks.generatedCaller();
    }

    public String parsed(int unused) {
      return Checks.generatedCaller();
    }

    public String getProperty() {
      return Checks.generatedCaller();
    }

    public String inTurn() {
      return Checks.generatedCaller();
    }
  }

  public static class Second {
    public String inTurn() {
      return Checks.generatedCaller();
    }
  }

  private static void assertMostlyGenerated(IntFunction<Object> evaluation) {
    long generated =
        IntStream.range(0, 1000)
            .filter(i -> evaluation.apply(i).toString().contains("$$Invoker"))
            .count();
    assertTrue(generated >= 800, "generated: " + generated);
  }

  @Test
  void memberThatIsHotAnywhere_isHotForAll() {
    EvaluationContext kept = SpelInvokers.install(new StandardEvaluationContext(new First()));
    Expression inTurn = new SpelExpressionParser().parseExpression("inTurn()");
    assertMostlyGenerated(
        i -> evaluate("fresh()", SpelInvokers.install(new StandardEvaluationContext(new First()))));
    assertMostlyGenerated(
        i ->
            evaluate("property", SpelInvokers.install(new StandardEvaluationContext(new First()))));
    assertMostlyGenerated(i -> evaluate("parsed(1)", kept));
    assertMostlyGenerated(i -> inTurn.getValue(kept, i % 2 == 0 ? new First() : new Second()));
  }

  @Test
  void runningVersion_isTheOneAskedFor() {
    assertEquals(System.getProperty("spring.version"), SpringVersion.getVersion());
    assertEquals(
        SpringVersion.getVersion(), Expression.class.getPackage().getImplementationVersion());
  }
}
