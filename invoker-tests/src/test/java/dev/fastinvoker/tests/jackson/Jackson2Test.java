package dev.fastinvoker.tests.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.cfg.PackageVersion;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.util.LRUMap;
import dev.fastinvoker.jackson.InvokerModule;
import dev.fastinvoker.tests.support.Checks;
import dev.fastinvoker.tests.support.Jvm;
import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class Jackson2Test extends JacksonModuleContract {
  @Override
  Mapper mapper(String configuration, JsonDocuments.Format format, boolean withModule) {
    return new Jackson2(configuration, format, withModule);
  }

  @Override
  Mapper isolated() {
    Jackson2 mapper = new Jackson2("default", JsonDocuments.Format.JSON, true);
    mapper.mapper.setTypeFactory(
        TypeFactory.defaultInstance().withCache(new LRUMap<Object, JavaType>(16, 200) {}));
    return mapper;
  }

  @Override
  String discovered(Class<?> type, String json) throws IOException {
    ObjectMapper mapper = new ObjectMapper().findAndRegisterModules();
    return mapper.writeValueAsString(mapper.readValue(json, type));
  }

  @Override
  String withShortNames(Class<?> type, byte[] json, boolean withModule) {
    Assumptions.assumeTrue(
        PackageVersion.VERSION.getMinorVersion() >= 16, "the limit came in 2.16");
    Jackson2 mapper = new Jackson2("default", JsonDocuments.Format.JSON, withModule);
    mapper
        .mapper
        .getFactory()
        .setStreamReadConstraints(StreamReadConstraints.builder().maxNameLength(8).build());
    return mapper.outcome(type, json, Mapper.Way.BYTES);
  }

  /**
   * On Jackson 2.15 and 2.19, this parser's ways of moving to a name fail with different
   * exceptions.
   */
  @Test
  void dataInput_thatEndsAnywhere_failsAsWithJackson() {
    ObjectMapper stock = new ObjectMapper();
    ObjectMapper ours = new ObjectMapper().registerModule(new InvokerModule());
    byte[] json = "{ \"i\":1, \"s\":\"a\" }".getBytes(StandardCharsets.UTF_8);
    for (int use = 0; use < 300; use++) {
      int length = 1 + use % (json.length - 1);
      assertEquals(failureOf(stock, json, length), failureOf(ours, json, length));
    }
  }

  private static Class<?> failureOf(ObjectMapper mapper, byte[] json, int length) {
    DataInput input = new DataInputStream(new ByteArrayInputStream(json, 0, length));
    return assertThrows(IOException.class, () -> mapper.readValue(input, JsonModels.Bean.class))
        .getClass();
  }

  @Test
  void runningVersion_isTheOneAskedFor() {
    assertEquals(System.getProperty("jackson.version"), PackageVersion.VERSION.toString());
  }

  @Test
  void mappersReadersAndWriters_surviveJavaSerialization() throws Exception {
    ObjectMapper mapper =
        (ObjectMapper) Checks.serialized(new ObjectMapper().registerModule(new InvokerModule()));
    String json = "{\"i\":1,\"l\":2,\"d\":3.5,\"b\":true,\"s\":\"a\",\"o\":null}";
    assertEquals(json, mapper.writeValueAsString(mapper.readValue(json, JsonModels.Bean.class)));
    ObjectReader reader = (ObjectReader) Checks.serialized(mapper.readerFor(JsonModels.Bean.class));
    ObjectWriter writer = (ObjectWriter) Checks.serialized(mapper.writerFor(JsonModels.Bean.class));
    assertEquals(json, writer.writeValueAsString(reader.readValue(json)));
  }

  @Test
  void jacksonOlderThanSupported_isLeftAlone() throws Exception {
    String classPath =
        Jvm.path(
            "target/old-jackson/*", Jvm.LIBRARY, Jvm.locationOf(InvokerModule.class), Jvm.TESTS);
    assertEquals(
        List.of(
            "InvalidFormatException",
            "[everything (reading and writing): Jackson 2.13.5 is older than 2.15]"),
        Jvm.run("-cp", classPath, Old.class.getName()));
  }

  static class Old {
    public int count;

    public static void main(String[] args) throws IOException {
      InvokerModule module = new InvokerModule();
      ObjectMapper mapper = new ObjectMapper().registerModule(module);
      new ObjectOutputStream(OutputStream.nullOutputStream()).writeObject(mapper);
      try {
        mapper.readValue("{\"count\":\"many\"}", Old.class);
      } catch (JsonMappingException e) {
        System.out.println(e.getClass().getSimpleName());
      }
      System.out.println(module.leftToJackson());
    }
  }
}
