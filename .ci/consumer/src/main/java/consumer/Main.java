package consumer;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fastinvoker.Invokers;
import dev.fastinvoker.proxy.Proxies;
import dev.fastinvoker.spring.SpelInvokers;
import dev.fastinvoker.subclass.Subclass;
import java.lang.invoke.MethodHandles;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;
import tools.jackson.databind.json.JsonMapper;

/** Uses each library of a release once. */
public final class Main {
  interface Sized {
    int length();
  }

  static final class Point {
    public int x;
  }

  static class Service {}

  private Main() {}

  public static void main(String[] args) throws Exception {
    ObjectMapper mapper = new ObjectMapper().findAndRegisterModules();
    JsonMapper mapper3 = JsonMapper.builder().findAndAddModules().build();
    if (mapper.getRegisteredModuleIds().isEmpty() || mapper3.registeredModules().isEmpty()) {
      throw new IllegalStateException("Jackson did not find the module");
    }
    StandardEvaluationContext context =
        SpelInvokers.install(new StandardEvaluationContext("invoker"));
    System.out.printf(
        "%s %d %s %s %s %s %s %s %s%n",
        Invokers.of(String.class, "substring", int.class).invoke("invoker", 2),
        Proxies.facade(MethodHandles.lookup(), Sized.class, "text").length(),
        mapper.writeValueAsString(mapper.readValue("{\"x\":1}", Point.class)),
        mapper3.writeValueAsString(mapper3.readValue("{\"x\":3}", Point.class)),
        new SpelExpressionParser().parseExpression("length()").getValue(context),
        Subclass.of(MethodHandles.lookup(), Service.class)
            .generatedClass()
            .getSuperclass()
            .getSimpleName(),
        new dev.fastinvoker.jackson.InvokerModule().version(),
        new dev.fastinvoker.jackson3.InvokerModule().version(),
        Invokers.class.getModule().isNamed() ? "named" : "unnamed");
  }
}
