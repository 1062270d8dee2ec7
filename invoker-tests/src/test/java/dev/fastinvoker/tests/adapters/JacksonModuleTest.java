package dev.fastinvoker.tests.adapters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.fastinvoker.jackson.InvokerModule;
import dev.fastinvoker.tests.support.Jvm;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JacksonModuleTest {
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
                          f -> f.getClassName().matches(".*Witness.*\\$\\$(Invoker|Function).*"))));
      return 0;
    }
  }

  private record WitnessRecord(int i) {
    WitnessRecord {
      Witness.note();
    }
  }

  @Test
  void discoveredModule_callsMembersThroughGeneratedCode() throws Exception {
    ObjectMapper mapper = new ObjectMapper().findAndRegisterModules();
    Witness.GENERATED.clear();
    mapper.writeValueAsString(mapper.readValue("{\"i\":1,\"s\":\"a\"}", Witness.class));
    mapper.readValue("{\"i\":1}", WitnessRecord.class);
    assertEquals(Collections.nCopies(6, true), Witness.GENERATED);
  }

  @Test
  void leftToJackson_listsWhatAndWhy() throws Exception {
    InvokerModule module = new InvokerModule();
    ObjectMapper mapper = new ObjectMapper().registerModule(module);
    for (Class<?> type :
        List.of(
            JsonModels.Bean.class,
            JsonModels.Fields.class,
            JsonModels.Rec.class,
            JsonModels.Built.class,
            JsonModels.Factory.class)) {
      mapper.writeValueAsString(mapper.readValue("{}", type));
    }
    assertEquals(List.of(), module.leftToJackson());
    mapper.writeValueAsString(List.of(new JsonModels.Unwrapped(), new JsonModels.Custom()));
    assertEquals(
        List.of(
            "Custom.virtual (writing): it is virtual",
            "Unwrapped.inner (writing): it is unwrapped",
            "Unwrapped.prefixed (writing): it is unwrapped"),
        module.leftToJackson().stream()
            .map(line -> line.substring(line.indexOf('$') + 1))
            .toList());
  }

  @Test
  void mapperWithoutAccess_gainsNone() {
    InvokerModule module = new InvokerModule();
    ObjectMapper mapper =
        JsonMapper.builder()
            .disable(MapperFeature.CAN_OVERRIDE_ACCESS_MODIFIERS)
            .addModule(module)
            .build();
    assertThrows(
        JsonMappingException.class, () -> mapper.writeValueAsString(new JsonModels.Fields()));
    assertTrue(module.leftToJackson().get(0).endsWith("CAN_OVERRIDE_ACCESS_MODIFIERS is off"));
  }

  @Test
  void readersAndWriters_surviveJavaSerialization() throws Exception {
    ObjectMapper mapper = new ObjectMapper().registerModule(new InvokerModule());
    ObjectReader reader = (ObjectReader) copy(mapper.readerFor(JsonModels.Bean.class));
    ObjectWriter writer = (ObjectWriter) copy(mapper.writerFor(JsonModels.Bean.class));
    String json = "{\"i\":1,\"l\":2,\"d\":3.5,\"b\":true,\"s\":\"a\",\"o\":null}";
    assertEquals(json, writer.writeValueAsString(reader.readValue(json)));
  }

  private static Object copy(Object value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(value);
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void thousandMappers_makeNoNewClasses(@TempDir Path dump) throws Exception {
    List<String> counts =
        Jvm.run(
            "-Ddev.fastinvoker.dump=" + dump,
            "-cp",
            System.getProperty("java.class.path"),
            ManyMappers.class.getName(),
            dump.toString());
    assertTrue(Integer.parseInt(counts.get(0)) > 20, counts::toString);
    assertEquals(counts.get(0), counts.get(1));
  }

  static class ManyMappers {
    public static void main(String[] args) throws IOException {
      for (int i = 0; i <= 1000; i++) {
        ObjectMapper mapper = new ObjectMapper().registerModule(new InvokerModule());
        for (Class<?> type :
            List.of(JsonModels.Bean.class, JsonModels.Fields.class, JsonModels.Rec.class)) {
          mapper.writeValueAsString(mapper.readValue("{\"i\":1}", type));
        }
        if (i % 1000 == 0) {
          System.out.println(new File(args[0]).list().length);
          System.gc();
        }
      }
    }
  }
}
