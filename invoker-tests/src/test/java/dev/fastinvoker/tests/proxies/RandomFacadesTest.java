package dev.fastinvoker.tests.proxies;

import static dev.fastinvoker.tests.support.RandomHierarchies.answer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.proxy.Interceptor;
import dev.fastinvoker.proxy.Proxies;
import dev.fastinvoker.tests.support.RandomHierarchies;
import dev.fastinvoker.tests.support.RandomHierarchies.Answer;
import dev.fastinvoker.tests.support.RandomHierarchies.Sample;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("contract")
class RandomFacadesTest {
  private static List<Class<?>> interfacesOf(Sample sample) {
    return RandomHierarchies.supertypes(sample.leaf()).stream().filter(Class::isInterface).toList();
  }

  @Test
  void facadeOfEachInterface_answersAsThePlainObject() throws Exception {
    int calls = 0;
    List<Method> seen = new ArrayList<>();
    Interceptor noting =
        call -> {
          seen.add(call.method());
          return call.proceed();
        };
    for (Sample sample : RandomHierarchies.samples()) {
      Object plain = sample.plain();
      for (Class<?> type : interfacesOf(sample)) {
        Object facade = Proxies.facade(type, plain);
        Object intercepted = Proxies.facade(type, plain, noting);
        for (Method method : RandomHierarchies.entrances(type)) {
          for (Object[] args : RandomHierarchies.argumentsFor(method)) {
            Supplier<String> where = () -> method + " of " + type + " in\n" + sample.source();
            Answer expected = answer(method, plain, args);
            assertEquals(expected, answer(method, facade, args), where);
            seen.clear();
            assertEquals(expected, answer(method, intercepted, args), where);
            assertEquals(1, seen.size(), where);
            if (!expected.bodies().isEmpty()) {
              assertEquals(expected.bodies(), seen, where);
            }
            calls++;
          }
        }
      }
    }
    assertTrue(calls > 500, "calls: " + calls);
  }

  @Test
  void listenerWithoutDefaults_castsWhatAProxyDoes() throws Exception {
    int calls = 0;
    for (Sample sample : RandomHierarchies.samples()) {
      for (Class<?> type : interfacesOf(sample)) {
        if (Stream.of(type.getMethods()).anyMatch(m -> m.isDefault() && !m.isBridge())) {
          continue;
        }
        for (Object result : List.of("r", 7, new Object[0])) {
          Object listener = Proxies.listener(type, (method, args) -> result);
          Object proxy =
              Proxy.newProxyInstance(
                  type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> result);
          for (Method method : RandomHierarchies.entrances(type)) {
            for (Object[] args : RandomHierarchies.argumentsFor(method)) {
              assertEquals(
                  answer(method, proxy, args),
                  answer(method, listener, args),
                  () -> method + " of " + type + " in\n" + sample.source());
              calls++;
            }
          }
        }
      }
    }
    assertTrue(calls > 200, "calls: " + calls);
  }
}
