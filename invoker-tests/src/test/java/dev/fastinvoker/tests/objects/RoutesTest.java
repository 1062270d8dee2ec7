package dev.fastinvoker.tests.objects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fastinvoker.LinkException;
import dev.fastinvoker.bean.BeanAccessor;
import dev.fastinvoker.bean.Copier;
import dev.fastinvoker.bean.ValueSource;
import dev.fastinvoker.tests.support.Corpus;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.BeanUtils;

/** The three routes of accessors and copiers, beside each other in JVMs of their own. */
public class RoutesTest {
  private static final int CLASSES = 24;

  /** Each source type with a value, and then the types that take it. */
  private static final String[][] TYPES = {
    {"int", "1", "int", "long", "Integer", "Object"},
    {"Integer", "2", "int", "double", "Integer", "Number"},
    {"long", "3L", "long", "float", "Long"},
    {"Double", "4.5", "double", "Double"},
    {"boolean", "true", "boolean", "Boolean"},
    {"Character", "'c'", "char", "int", "Character"},
    {"String", "\"s\"", "String", "CharSequence", "Object"},
    {
      "java.util.List<String>",
      "java.util.List.of(\"l\")",
      "java.util.List<String>",
      "java.util.Collection<?>"
    }
  };

  /** Each call of a generated class's members is noted here. */
  public static final List<String> LOG = new ArrayList<>();

  /** The number of calls after which one throws. */
  private static int fuse = -1;

  /** Which getters give null. */
  private static int nulls;

  public static void note(String call) {
    LOG.add(call);
    if (fuse-- == 0) {
      throw new IllegalStateException(call);
    }
  }

  public static boolean isNull(int property) {
    return nulls > 0 && property % nulls == nulls - 1;
  }

  private static void addSources(int number, Random random, Map<String, String> sources) {
    int count = List.of(0, 1, 5, 12, 63, 64, 65, 140).get(number % 8);
    String note = RoutesTest.class.getName() + ".note";
    StringBuilder from = new StringBuilder();
    StringBuilder to = new StringBuilder();
    List<String> parameters = new ArrayList<>();
    for (int p = 0; p < count; p++) {
      String[] type = TYPES[random.nextInt(TYPES.length)];
      String taken = type[2 + random.nextInt(type.length - 2)];
      String value =
          Character.isLowerCase(type[0].charAt(0)) && !type[0].contains(".")
              ? type[1]
              : RoutesTest.class.getName() + ".isNull(" + p + ") ? null : " + type[1];
      from.append(
          "public %s getP%d() { %s(\"get%2$d\"); return %s; }%n"
              .formatted(type[0], p, note, value));
      // A third of the targets are beans, a third have some final fields, and a third are records.
      if (number % 3 == 2 || (number % 3 == 1 && random.nextBoolean())) {
        parameters.add(taken + " p" + p);
        to.append(number % 3 == 2 ? "" : "private %s p%d;%n".formatted(taken, p));
      } else {
        to.append(
            "%s void setP%d(%s v) { %s(\"set%2$d \" + v); }%n".formatted("public", p, taken, note));
      }
    }
    parameters.subList(Math.min(parameters.size(), 120), parameters.size()).clear();
    String all =
        parameters.stream()
            .map(p -> " + \" \" + " + p.substring(p.lastIndexOf(' ') + 1))
            .collect(Collectors.joining());
    String list = "(" + String.join(", ", parameters) + ")";
    String body = " { " + note + "(\"new\"" + all + "); }\n";
    sources.put("From" + number, "public class From" + number + " {" + from + "}");
    sources.put(
        "To" + number,
        number % 3 == 2
            ? "public record To" + number + list + " { public To" + number + body + "}"
            : "public class To" + number + " { public To" + number + list + body + to + "}");
  }

  @Test
  void randomClasses_giveTheSameValuesCallsAndFailures(@TempDir Path folder) throws Exception {
    Random random = new Random(18);
    Map<String, String> sources = new TreeMap<>();
    for (int i = 0; i < CLASSES; i++) {
      addSources(i, random, sources);
    }
    Path classes = Javac.compile(folder, sources, "-parameters", "-cp", Jvm.TESTS.toString());
    // On the class path, the classes can take the direct route.
    List<String> expected = null;
    for (String route : List.of("reflection", "direct", "constant-handle")) {
      List<String> lines =
          Jvm.run(
              "-Ddev.fastinvoker.route=" + route,
              "-cp",
              Jvm.path(Jvm.LIBRARY, Jvm.TESTS, classes),
              Exercise.class.getName());
      assertEquals(route.toUpperCase(Locale.ROOT).replace('-', '_'), lines.remove(0));
      expected = expected == null ? lines : expected;
      assertIterableEquals(expected, lines, route);
    }
    for (String outcome :
        List.of("ok", "InvalidCallException", "IllegalStateException", "LinkException")) {
      assertTrue(expected.stream().filter(line -> line.contains(outcome)).count() > 50, outcome);
    }
    assertTrue(
        expected.stream().noneMatch(line -> line.matches(".*\\b(get\\d+)\\b.*\\b\\1\\b.*\\|.*")),
        "a getter ran twice");
  }

  /** Prints the calls and the outcome of each operation. */
  @SuppressWarnings("unchecked")
  static final class Exercise {
    private Exercise() {}

    public static void main(String[] args) throws Exception {
      System.out.println(BeanAccessor.of(Class.forName("From2")).route());
      Random random = new Random(1);
      for (int i = 0; i < CLASSES; i++) {
        for (int turn = 0; turn < 8; turn++) {
          exercise(
              (Class<Object>) Class.forName("From" + i),
              (Class<Object>) Class.forName("To" + i),
              random);
        }
      }
    }

    private static void exercise(Class<Object> from, Class<Object> to, Random random)
        throws Exception {
      Object source = from.getConstructor().newInstance();
      BeanAccessor<Object> reader = BeanAccessor.of(from);
      BeanAccessor<Object> writer = BeanAccessor.of(to);
      nulls = 0;
      fuse = -1;
      Object[] all = reader.read(source);
      Object[] values =
          writer.names().stream().map(name -> all[reader.names().indexOf(name)]).toArray();
      Copier<Object, Object> exact = Copier.exact(from, to);
      Object target = exact.copy(source);
      if (values.length > 0 && random.nextInt(3) == 0) {
        values[random.nextInt(values.length)] = random.nextBoolean() ? null : Thread.State.NEW;
      }
      nulls = random.nextInt(2) * random.nextInt(70);
      int gap = 2 + random.nextInt(9);
      List<Runnable> operations = new ArrayList<>();
      for (Copier<Object, Object> copier : List.of(exact, exact.skippingNulls())) {
        operations.add(() -> copier.copy(source));
        operations.add(() -> copier.copyInto(source, target));
        operations.add(() -> copier.copyInto(source, target, IllegalArgumentException::new));
      }
      operations.add(() -> Copier.of(from, to).copyInto(source, target));
      operations.add(() -> LOG.add(Arrays.toString(reader.read(source))));
      operations.add(
          () -> reader.read(source, (index, value) -> note("put" + index + " " + value)));
      operations.add(() -> writer.write(target, values));
      operations.add(() -> writer.create(values));
      operations.add(() -> writer.fill(target, new Noting(values, gap)));
      operations.add(() -> writer.fillInAnyOrder(target, new Noting(values, gap)));
      operations.add(() -> writer.create(new Noting(values, gap)));
      for (Runnable operation : operations) {
        LOG.clear();
        fuse = random.nextInt(3) == 0 ? random.nextInt(2 * all.length + 1) : -1;
        String outcome = "ok";
        try {
          operation.run();
        } catch (RuntimeException e) {
          outcome = e + " " + e.getCause();
        }
        System.out.println(LOG + " | " + outcome.replace('\n', ' '));
      }
    }
  }

  private static final class Noting implements ValueSource.AnyOrder {
    private final Object[] values;
    private final int gap;
    private int left;

    Noting(Object[] values, int gap) {
      this.values = values;
      this.gap = gap;
      this.left = values.length;
    }

    @Override
    public int next() {
      return --left;
    }

    @Override
    public boolean has(int index) {
      note("has" + index);
      return index % gap != 1;
    }

    @Override
    public Object get(int index) {
      note("take" + index);
      return values[index];
    }
  }

  @Test
  void jdkClasses_areCopiedExactlyOrRefused_alikeOnEveryRoute() throws Exception {
    List<String> lines = Jvm.onEveryRoute(Sweep.class);
    assertTrue(
        lines.stream().filter(line -> line.startsWith("made")).count() > 30, "too few were made");
    assertTrue(lines.size() > 5000, "classes: " + lines.size());
  }

  static final class Sweep {
    private Sweep() {}

    public static void main(String[] args) throws IOException {
      // Most of the JDK keeps its state out of reach, so two libraries add classes that can be
      // copied.
      List<Class<?>> corpus = new ArrayList<>(Corpus.javaBase());
      corpus.addAll(Corpus.jarOf(com.google.common.reflect.TypeToken.class));
      corpus.addAll(Corpus.jarOf(BeanUtils.class));
      for (Class<?> type : corpus) {
        try {
          System.out.println("made " + Copier.exact(type, type).skippingNulls());
        } catch (LinkException e) {
          System.out.println("refused " + type.getName());
        }
      }
    }
  }
}
