package dev.fastinvoker.tests.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fastinvoker.jackson3.InvokerModule;
import dev.fastinvoker.tests.support.Checks;
import org.junit.jupiter.api.Test;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.cfg.PackageVersion;
import tools.jackson.databind.json.JsonMapper;

class Jackson3Test extends JacksonModuleContract {
  @Override
  Mapper mapper(String configuration, JsonDocuments.Format format, boolean withModule) {
    return new Jackson3(configuration, format, withModule);
  }

  @Override
  Mapper isolated() {
    return json("default", true);
  }

  @Override
  String discovered(Class<?> type, String json) {
    JsonMapper mapper = JsonMapper.builder().findAndAddModules().build();
    return mapper.writeValueAsString(mapper.readValue(json, type));
  }

  /** Stock matches a bean's names without the limit, so there an unknown name must meet it. */
  @Override
  String withShortNames(Class<?> type, byte[] json, boolean withModule) {
    JsonMapper.Builder builder =
        JsonMapper.builder(
            JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder().maxNameLength(8).build())
                .build());
    JsonMapper mapper = (withModule ? builder.addModule(new InvokerModule()) : builder).build();
    return Checks.outcome(
        () -> mapper.readerFor(type.isRecord() ? type : Pair.class).readValue(json));
  }

  @Test
  void runningVersion_isTheOneAskedFor() {
    assertEquals(System.getProperty("jackson3.version"), PackageVersion.VERSION.toString());
  }

  @Test
  void mapper_survivesJavaSerialization() throws Exception {
    JsonMapper mapper =
        (JsonMapper) Checks.serialized(JsonMapper.builder().addModule(new InvokerModule()).build());
    assertEquals(
        "{\"a\":1,\"b\":2}",
        mapper.writeValueAsString(mapper.readValue("{\"a\":1,\"b\":2}", Pair.class)));
  }
}
