package dev.fastinvoker.tests.subclasses;

import static dev.fastinvoker.tests.support.RandomHierarchies.answer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.proxy.Interceptor;
import dev.fastinvoker.subclass.Subclass;
import dev.fastinvoker.tests.support.RandomHierarchies;
import dev.fastinvoker.tests.support.RandomHierarchies.Answer;
import dev.fastinvoker.tests.support.RandomHierarchies.Sample;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RandomSubclassesTest {
  @Test
  void subclass_answersAsThePlainObject_andInterceptsEachChosenBodyOnce() throws Exception {
    Random random = new Random(1);
    int bodies = 0;
    for (Sample sample : RandomHierarchies.samples()) {
      Subclass<?> all = Subclass.of(sample.leaf());
      Set<Method> ran = compare(sample, all);
      assertTrue(ran.containsAll(all.methods()), () -> all.methods() + "\n" + sample.source());
      for (Method body : ran) {
        if (!all.methods().contains(body)) {
          assertThrows(
              LinkException.class,
              () -> Subclass.of(sample.leaf(), body::equals),
              () -> body + " in\n" + sample.source());
        }
      }
      compare(
          sample,
          Subclass.of(sample.leaf(), m -> all.methods().contains(m) && random.nextBoolean()));
      bodies += ran.size();
    }
    assertTrue(bodies > 300, "bodies: " + bodies);
  }

  /** Returns the bodies that have run. */
  private static Set<Method> compare(Sample sample, Subclass<?> subclass) throws Exception {
    List<Method> seen = new ArrayList<>();
    Interceptor noting =
        call -> {
          seen.add(call.method());
          return call.proceedWith(call.arguments().toArray());
        };
    Object plain = sample.plain();
    Object intercepted = subclass.create(List.of(Interceptor.Call::proceed, noting));
    Object bare = subclass.create(List.of());
    Set<Method> ran = new HashSet<>();
    for (Method method : RandomHierarchies.entrances(sample.leaf())) {
      for (Object[] args : RandomHierarchies.argumentsFor(method)) {
        Supplier<String> where = () -> method + " in\n" + sample.source();
        Answer expected = answer(method, plain, args);
        seen.clear();
        assertEquals(expected, answer(method, intercepted, args), where);
        assertEquals(
            expected.bodies().stream().filter(subclass.methods()::contains).toList(), seen, where);
        assertEquals(expected, answer(method, bare, args), where);
        ran.addAll(expected.bodies());
      }
    }
    for (Method override : subclass.generatedClass().getDeclaredMethods()) {
      assertTrue(!override.toGenericString().startsWith("<java."), override::toGenericString);
    }
    return ran;
  }
}
