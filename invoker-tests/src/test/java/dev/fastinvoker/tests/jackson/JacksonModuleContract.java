package dev.fastinvoker.tests.jackson;

import static dev.fastinvoker.tests.support.Checks.assertCollected;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.fastinvoker.Warmup;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Javac;
import dev.fastinvoker.tests.support.Jvm;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What either module promises besides stock's results. */
abstract class JacksonModuleContract extends JacksonDifferential {
  /** Notes whether generated code called each of its members. */
  static class Witness {
    static final List<Boolean> GENERATED = new CopyOnWriteArrayList<>();

    private Witness() {
      note();
    }

    public int getI() {
      return note();
    }

    public void setI(int i) {
      note();
    }

    public String getS() {
      return "" + note();
    }

    public void setS(String s) {
      note();
    }

    static int note() {
      GENERATED.add(
          StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
              .walk(
                  frames ->
                      frames.anyMatch(
                          f -> f.getClassName().matches(".*Witness.*\\$\\$Invoker.*"))));
      return 0;
    }
  }

  private record WitnessRecord(int i) {
    WitnessRecord {
      Witness.note();
    }
  }

  /** Returns the outcome of a mapper that has found its modules as services. */
  abstract String discovered(Class<?> type, String json) throws IOException;

  /** Returns the outcome under a limit of 8 on the length of names. */
  abstract String withShortNames(Class<?> type, byte[] json, boolean withModule);

  @Test
  @Tag("eager")
  void discoveredModule_callsMembersThroughGeneratedCode() throws Exception {
    Witness.GENERATED.clear();
    discovered(Witness.class, "{\"i\":1,\"s\":\"a\"}");
    discovered(WitnessRecord.class, "{\"i\":1}");
    assertEquals(Collections.nCopies(6, true), Witness.GENERATED);
  }

  public static class Caller {
    String setBy;

    public void setI(int i) {
      setBy = Checks.generatedCaller();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "views"})
  @Tag("eager")
  void withoutAnActiveView_theAccessorReads(String configuration) throws IOException {
    Object read =
        json(configuration, true)
            .read(Caller.class, "{\"i\":1}".getBytes(StandardCharsets.UTF_8), Mapper.Way.BYTES);
    assertTrue(((Caller) read).setBy.contains("InvokerAccessor"), ((Caller) read).setBy);
  }

  public record Forecast(int i, int temperature) {}

  @ParameterizedTest
  @ValueSource(classes = {Weather.class, WeatherRecord.class, Forecast.class})
  void limitOnNames_holdsAsForStock(Class<?> type) {
    String json =
        "{"
            + (type == Forecast.class ? "\"i\":1," : "")
            + "\"temperature\":1234567}"
            + " ".repeat(40);
    byte[] bytes = json.getBytes(StandardCharsets.UTF_8);
    String expected = withShortNames(type, bytes, false);
    assertTrue(expected.contains("StreamConstraintsException"), expected);
    assertEquals(expected, withShortNames(type, bytes, true));
  }

  @Test
  void leftToJackson_listsWhatAndWhy() throws Exception {
    Mapper mapper = json("default", true);
    for (Class<?> type : List.of(JsonModels.Bean.class, JsonModels.Fields.class)) {
      assertTrue(mapper.outcome(type, "{\"i\":1}").startsWith("ok"));
    }
    assertEquals(List.of(), mapper.leftToJackson());
    mapper.write(List.of(new JsonModels.Unwrapped(), new JsonModels.Custom()), Mapper.Way.BYTES);
    List<String> lines =
        mapper.leftToJackson().stream().map(line -> line.substring(line.indexOf('$') + 1)).toList();
    assertTrue(
        lines.containsAll(
            List.of(
                "Custom.virtual (writing): it is virtual",
                "Unwrapped.inner (writing): it is unwrapped")),
        lines::toString);
  }

  @Test
  void mapperWithoutAccess_gainsNone() {
    Mapper mapper = json("no access", true);
    assertThrows(Exception.class, () -> mapper.write(new JsonModels.Fields(), Mapper.Way.BYTES));
    assertTrue(
        mapper.leftToJackson().get(0).contains("it is not public"),
        mapper.leftToJackson()::toString);
  }

  public static class Loop {
    public Loop next;
  }

  @Test
  void endlessGraph_failsAsWithStock() {
    Loop loop = new Loop();
    loop.next = new Loop();
    loop.next.next = loop;
    assertEquals(
        assertThrows(Exception.class, () -> json("default", false).write(loop, Mapper.Way.BYTES))
            .getClass(),
        assertThrows(Exception.class, () -> json("default", true).write(loop, Mapper.Way.BYTES))
            .getClass());
  }

  @Test
  void droppedMapperAndPlugIn_areCollected(@TempDir Path folder) throws Exception {
    Path classes =
        Javac.compile(
            folder,
            Map.of(
                "Dto", "public class Dto { public int i; public R o; public record R(int i) {} }"));
    assertCollected(useInAPlugIn(classes));
  }

  private Reference<?> useInAPlugIn(Path classes) throws Exception {
    ClassLoader loader = Jvm.loader(getClass().getClassLoader(), classes);
    String json = "{\"i\":1,\"o\":{\"i\":2}}";
    assertEquals("ok " + json, isolated().outcome(loader.loadClass("Dto"), json));
    return new WeakReference<>(loader);
  }

  /** Returns a mapper whose types no shared cache of Jackson's holds afterwards. */
  abstract Mapper isolated();

  @Test
  void manyMappers_makeNoNewClasses(@TempDir Path dump) throws Exception {
    List<String> counts =
        Jvm.run(
            "-Ddev.fastinvoker.threshold=0",
            "-Ddev.fastinvoker.dump=" + dump,
            "-cp",
            System.getProperty("java.class.path"),
            ManyMappers.class.getName(),
            dump.toString(),
            getClass().getName());
    assertTrue(Integer.parseInt(counts.get(0)) >= 8, counts::toString);
    assertEquals(counts.get(0), counts.get(1));
  }

  static JacksonModuleContract named(String test) throws ReflectiveOperationException {
    return Class.forName(test)
        .asSubclass(JacksonModuleContract.class)
        .getDeclaredConstructor()
        .newInstance();
  }

  static class ManyMappers {
    public static void main(String[] args) throws Exception {
      for (int i = 0; i <= 200; i++) {
        Mapper mapper = named(args[1]).json("default", true);
        for (Class<?> type :
            List.of(JsonModels.Bean.class, JsonModels.Fields.class, JsonModels.Rec.class)) {
          mapper.outcome(type, "{\"l\":2,\"i\":1}");
        }
        if (i % 200 == 0) {
          System.out.println(new File(args[0]).list().length);
          System.gc();
        }
      }
    }
  }

  /** Jackson itself needs to list members. The second policy grants nothing more. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "permission java.lang.RuntimePermission \"*\"; permission java.util.PropertyPermission \"*\", \"read\";",
        ""
      })
  @org.junit.jupiter.api.condition.EnabledOnJre(org.junit.jupiter.api.condition.JRE.JAVA_17)
  void securityPolicyWithoutReflectPermission_allowsWhatStockAllows(
      String grants, @TempDir Path folder) throws Exception {
    Path policy =
        Files.writeString(
            folder.resolve("policy"),
            "grant { permission java.io.FilePermission \"<<ALL FILES>>\", \"read\"; permission java.lang.RuntimePermission \"accessDeclaredMembers\"; "
                + grants
                + " };");
    assertEquals(
        Collections.nCopies(4, "ok {\"a\":1,\"b\":2}"),
        Jvm.run(
            "-Ddev.fastinvoker.threshold=" + (grants.isEmpty() ? 1 : 0),
            "-Djava.security.policy=" + policy,
            "-cp",
            System.getProperty("java.class.path"),
            Sandboxed.class.getName(),
            getClass().getName()));
  }

  static class Sandboxed {
    @SuppressWarnings("removal")
    public static void main(String[] args) throws Exception {
      Mapper stock = named(args[0]).json("no access", false);
      Mapper ours = named(args[0]).json("no access", true);
      stock.outcome(Weather.class, "{}"); // Jackson reads system properties as it starts.
      System.setErr(new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8));
      System.setSecurityManager(new SecurityManager());
      for (Mapper mapper : List.of(stock, ours)) {
        System.out.println(mapper.outcome(Pair.class, "{\"a\":1,\"b\":2}"));
        System.out.println(mapper.outcome(Pair.class, "{\"b\":2,\"a\":1}"));
      }
    }
  }

  public static class Overloads {
    public String i = "field";
    String seen = "";

    @JsonProperty("number")
    public void setValue(int value) {
      seen += value;
    }

    @JsonProperty("text")
    public void setValue(String value) {
      seen += value;
    }

    @JsonProperty("method")
    public String i() {
      return seen;
    }
  }

  @Test
  void membersOfOneJavaName_workAsWithStock() {
    String json = "{\"number\":1,\"text\":\"a\"}";
    String expected = json("default", false).outcome(Overloads.class, json);
    assertTrue(expected.contains("1a"), expected);
    assertEquals(expected, json("default", true).outcome(Overloads.class, json));
  }

  public static class Tree {
    public String name;
    public Tree next;
    public Branch branch;
  }

  public record Branch(int n, Tree tree) {}

  /** The document is deeper than any threshold, and its properties come in changing orders. */
  @Test
  void switchInsideARecursiveDocument_andOnRacingThreads_changesNothing() throws Exception {
    String document = "null";
    for (int depth = 0; depth < 130; depth++) {
      document =
          depth % 3 == 0
              ? "{\"branch\":{\"tree\":" + document + ",\"n\":1},\"name\":\"a\"}"
              : "{\"name\":\"b\",\"branch\":{\"n\":2,\"tree\":null},\"next\":" + document + "}";
    }
    String json = document;
    String expected = json("default", false).outcome(Tree.class, json);
    assertTrue(expected.startsWith("ok"), expected);
    Mapper shared = json("default", true);
    assertEquals(
        Collections.nCopies(4, expected), Checks.race(4, () -> shared.outcome(Tree.class, json)));
    assertEquals(expected, shared.outcome(Tree.class, json));
  }

  public static class Told extends Caller {}

  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
  public static class Identified extends Caller {}

  @Test
  void snapshot_tellsWhatWasGenerated_andWhatWasLeft() {
    Mapper mapper = json("default", true);
    for (int i = 0; i < 120; i++) {
      mapper.outcome(Told.class, "{\"i\":1}");
      mapper.outcome(Identified.class, "{\"@id\":1,\"i\":1}");
    }
    String job = "Jackson " + (mapper instanceof Jackson2 ? 2 : 3) + " reading";
    assertTrue(
        Warmup.snapshot()
            .containsAll(
                List.of(
                    new Warmup.Status(Told.class.getName(), job, Warmup.State.GENERATED, ""),
                    new Warmup.Status(
                        Identified.class.getName(),
                        job,
                        Warmup.State.LEFT,
                        "it has an object id or injected values"))));
  }

  @Test
  void adaptersSwitch_leavesNoGeneratedClass(@TempDir Path dump) throws Exception {
    assertEquals(
        List.of("0", "0"),
        Jvm.main(
            ManyMappers.class,
            List.of(
                "-XX:TieredStopAtLevel=1",
                "-Ddev.fastinvoker.threshold=0",
                "-Ddev.fastinvoker.adapters=false",
                "-Ddev.fastinvoker.dump=" + dump),
            dump,
            getClass().getName()));
  }

  public static class Counted extends Caller {}

  @Test
  void mappersMadeForEachRequest_shareTheirCount() throws IOException {
    List<String> callers = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      callers.add(
          ((Counted)
                  json("default", true)
                      .read(
                          Counted.class,
                          "{\"i\":1}".getBytes(StandardCharsets.UTF_8),
                          Mapper.Way.BYTES))
              .setBy);
    }
    assertEquals(
        Integer.getInteger("dev.fastinvoker.threshold", 1) > 0,
        callers.get(0).equals("none"),
        callers::toString);
    assertTrue(callers.get(119).contains("InvokerAccessor"), callers::toString);
  }
}
