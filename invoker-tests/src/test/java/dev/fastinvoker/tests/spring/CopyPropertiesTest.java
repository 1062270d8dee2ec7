package dev.fastinvoker.tests.spring;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.spring.InvokerBeanUtils;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.FatalBeanException;

/** Beside Spring's BeanUtils, on random pairs of classes. */
public class CopyPropertiesTest {
  /** Each type with a value. T is a variable that the class may have an argument for. */
  private static final String[][] TYPES = {
    {"int", "1"},
    {"Integer", "2"},
    {"long", "3"},
    {"Long", "4L"},
    {"Number", "5"},
    {"Object", "\"o\""},
    {"String", "\"s\""},
    {"CharSequence", "\"c\""},
    {"boolean", "true"},
    {"List", "List.of(1)"},
    {"List<String>", "List.of(\"l\")"},
    {"List<Integer>", "List.of(6)"},
    {"List<?>", "List.of()"},
    {"List<? extends Number>", "List.of(7)"},
    {"Collection<String>", "Set.of()"},
    {"T", "(T) \"t\""},
    {"List<T>", "List.of()"},
    {"T[]", "null"},
    {"String[]", "null"}
  };

  private static String source(int number, Random random) {
    StringBuilder body = new StringBuilder();
    for (int p = 0; p < 8; p++) {
      // Neighbours in the table are related, so many pairs nearly fit.
      String[] type = TYPES[(2 * p + random.nextInt(5)) % TYPES.length];
      String value =
          random.nextInt(10) == 0 && Character.isUpperCase(type[0].charAt(0)) ? "null" : type[1];
      int kind = random.nextInt(40);
      if (kind > 2) {
        body.append(
            "public %s getP%d() { log.add(\"get%2$d\"); %s }\n"
                .formatted(
                    type[0],
                    p,
                    kind == 3 ? "throw new AssertionError();" : "return " + value + ";"));
      }
      if (kind < 36) {
        body.append(
            "public void setP%d(%s v) throws Exception { log.add(\"set%1$d \" + v); %s }\n"
                .formatted(p, type[0], kind == 4 ? "throw new Exception();" : ""));
      }
    }
    String argument = List.of("", "<String>", "<Integer>").get(random.nextInt(3));
    return """
        import java.util.*;
        public class C%1$d extends B%1$d%2$s {
          public C%1$d(List<String> log) { this.log = log; }
        }
        %4$s class B%1$d<T> { List<String> log; %3$s }
        """
        .formatted(number, argument, body, "@SuppressWarnings(\"unchecked\")");
  }

  @Test
  void randomPairs_copySkipAndFailAsSpringDoes(@TempDir Path folder) throws Exception {
    Random random = new Random(1);
    Map<String, String> sources = new TreeMap<>();
    for (int i = 0; i < 30; i++) {
      String source = source(i, random);
      // Half have a public superclass; for the others, javac writes bridges that have no generics.
      int split = source.indexOf("@Suppress");
      sources.put("C" + i, i % 2 == 0 ? source : source.substring(0, split));
      if (i % 2 == 1) {
        sources.put("B" + i, "import java.util.*; public " + source.substring(split));
      }
    }
    ClassLoader loader = Jvm.loader(getClass().getClassLoader(), Javac.compile(folder, sources));
    int failures = 0;
    for (int pair = 0; pair < 900; pair++) {
      Class<?> from = loader.loadClass("C" + pair / 30);
      Class<?> to = loader.loadClass("C" + pair % 30);
      for (int turn = 0; turn < (pair % 50 == 0 ? 30 : 1); turn++) {
        String[] ignored =
            turn == 0 ? null : new String[] {"p" + random.nextInt(8), "p" + random.nextInt(9)};
        String expected = outcome(from, to, (a, b) -> BeanUtils.copyProperties(a, b, ignored));
        assertEquals(
            expected,
            outcome(from, to, (a, b) -> InvokerBeanUtils.copyProperties(a, b, ignored)),
            sources.get(from.getName()) + sources.get(to.getName()));
        failures += expected.contains("Could not copy") ? 1 : 0;
      }
    }
    assertTrue(failures > 50 && failures < 1000, "failures: " + failures);
  }

  private static String outcome(Class<?> from, Class<?> to, BiConsumer<Object, Object> copy)
      throws Exception {
    List<String> log = new ArrayList<>();
    try {
      copy.accept(
          from.getConstructor(List.class).newInstance(log),
          to.getConstructor(List.class).newInstance(log));
    } catch (FatalBeanException e) {
      log.add(
          e.getMessage()
              + e.getCause().getClass()
              + (e.getCause() instanceof InvocationTargetException own ? own.getCause() : ""));
    }
    return log.toString();
  }

  record Source(String name) {}

  static class Target {
    String seen;

    public void setName(String name) {
      seen = name + Checks.generatedCaller();
    }
  }

  @Test
  @Tag("eager")
  void recordToBean_goesThroughGeneratedCode() {
    Target target = new Target();
    InvokerBeanUtils.copyProperties(new Source("a"), target);
    assertTrue(target.seen.matches("a.*InvokerCopier.*"), target.seen);
    assertFails(
        IllegalArgumentException.class,
        () -> InvokerBeanUtils.copyProperties(null, target),
        "Source must not be null");
  }

  public interface Editable {
    void setName(String name);
  }

  public static class Full implements Editable {
    final List<Object> seen = new ArrayList<>();

    @Override
    public void setName(String name) {
      seen.add(name);
    }

    public void setAge(int age) {
      seen.add(age);
    }
  }

  public record Person(String name, int age) {}

  public record Holder(String name, List<String> seen) {
    public void setName(String other) {
      seen.add(other);
    }
  }

  @Test
  void editableAndRecords_areCopiedAsSpringDoes_onBothSidesOfTheSwitch() throws Exception {
    Person person = new Person("a", 1);
    Checks.race(
        4,
        () -> {
          for (int i = 0; i < 100; i++) {
            Full full = new Full();
            Holder holder = new Holder("b", new ArrayList<>());
            InvokerBeanUtils.copyProperties(person, full, Editable.class);
            InvokerBeanUtils.copyProperties(person, full);
            InvokerBeanUtils.copyProperties(person, new Person("b", 2));
            InvokerBeanUtils.copyProperties(person, holder);
            Holder expected = new Holder("b", new ArrayList<>());
            BeanUtils.copyProperties(person, expected);
            assertEquals(List.of(List.of("a", 1, "a"), expected), List.of(full.seen, holder));
          }
          return null;
        });
    assertFails(
        IllegalArgumentException.class,
        () -> InvokerBeanUtils.copyProperties(person, person, Editable.class),
        "not assignable to editable class");
  }

  @Test
  void everNewIgnoreLists_onAPlugIn_makeFewClasses(@TempDir Path folder) throws Exception {
    String setters =
        IntStream.range(0, 11)
            .mapToObj(
                i -> "public int getP" + i + "() { return 1; } public void setP" + i + "(int v) {}")
            .collect(Collectors.joining());
    Path classes = Javac.compile(folder, Map.of("Dto", "public class Dto {" + setters + "}"));
    Path dump = folder.resolve("dump");
    Jvm.main(
        Lists.class,
        List.of("-Ddev.fastinvoker.threshold=0", "-Ddev.fastinvoker.dump=" + dump),
        classes);
    assertEquals(8, dump.toFile().list().length);
  }

  static class Lists {
    public static void main(String[] args) throws Exception {
      Object dto =
          Jvm.loader(Lists.class.getClassLoader(), Path.of(args[0]))
              .loadClass("Dto")
              .getConstructor()
              .newInstance();
      for (int list = 0; list < 400; list++) {
        InvokerBeanUtils.copyProperties(
            dto,
            dto,
            BitSet.valueOf(new long[] {list}).stream()
                .mapToObj(i -> "p" + i)
                .toArray(String[]::new));
        if (list % 10 == 0) {
          System.gc();
        }
      }
    }
  }
}
