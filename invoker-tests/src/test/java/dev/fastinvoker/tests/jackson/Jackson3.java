package dev.fastinvoker.tests.jackson;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.fastinvoker.jackson3.InvokerModule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.InjectableValues;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.std.SimpleBeanPropertyFilter;
import tools.jackson.databind.ser.std.SimpleFilterProvider;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.smile.SmileMapper;
import tools.jackson.dataformat.xml.XmlMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Jackson 3 behind the interface that the shared tests use. */
final class Jackson3 implements Mapper {
  private static final Map<String, UnaryOperator<MapperBuilder<?, ?>>> CONFIGURATIONS =
      Map.of(
          "default", mapper -> mapper,
          "lenient",
              mapper ->
                  mapper
                      .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                      .disable(SerializationFeature.FAIL_ON_SELF_REFERENCES)
                      .enable(SerializationFeature.WRITE_SELF_REFERENCES_AS_NULL),
          "strict",
              mapper ->
                  mapper
                      .enable(
                          DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                          DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                          DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                      .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS),
          "no null creators",
              mapper ->
                  mapper
                      .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                      .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES),
          "unwrapped exceptions",
              mapper ->
                  mapper
                      .disable(DeserializationFeature.WRAP_EXCEPTIONS)
                      .disable(SerializationFeature.WRAP_EXCEPTIONS),
          "nulls",
              mapper ->
                  mapper
                      .changeDefaultNullHandling(all -> JsonSetter.Value.forValueNulls(Nulls.SKIP))
                      .changeDefaultPropertyInclusion(
                          all -> JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null)),
          "renamed",
              mapper ->
                  mapper
                      .propertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE)
                      .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES),
          "views", mapper -> mapper.enable(MapperFeature.DEFAULT_VIEW_INCLUSION),
          "no access", mapper -> mapper.disable(MapperFeature.CAN_OVERRIDE_ACCESS_MODIFIERS),
          "public as is", mapper -> mapper.disable(MapperFeature.OVERRIDE_PUBLIC_ACCESS_MODIFIERS));

  final ObjectMapper mapper;
  private final InvokerModule module = new InvokerModule();

  Jackson3(String configuration, JsonDocuments.Format format, boolean withModule) {
    MapperBuilder<?, ?> builder =
        switch (format) {
          case JSON -> JsonMapper.builder();
          case CBOR, CBOR_WITH_LENGTHS -> CBORMapper.builder();
          case SMILE -> SmileMapper.builder();
          case YAML -> YAMLMapper.builder();
          case XML -> XmlMapper.builder();
        };
    builder.disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES); // Or few would succeed.
    CONFIGURATIONS
        .get(configuration)
        .apply(builder)
        .injectableValues(new InjectableValues.Std().addValue("s", "injected"))
        .filterProvider(
            new SimpleFilterProvider()
                .addFilter("some", SimpleBeanPropertyFilter.serializeAllExcept("l")));
    this.mapper = (withModule ? builder.addModule(module) : builder).build();
  }

  @Override
  public Object read(Class<?> type, byte[] document, Way way) throws IOException {
    ObjectReader reader = mapper.readerFor(type);
    return switch (way) {
      case VIEW -> reader.withView(JsonModels.Rec.class).readValue(document);
      case UPDATE ->
          reader.withValueToUpdate(mapper.convertValue(Map.of("i", 5), type)).readValue(document);
      case TREE -> reader.readValue(mapper.readTree(document));
      case CHARACTERS ->
          mapper instanceof JsonMapper
              ? reader.readValue(new String(document, StandardCharsets.UTF_8))
              : reader.readValue(document);
      case BYTES -> reader.readValue(document);
    };
  }

  @Override
  public byte[] write(Object value, Way way) throws IOException {
    return (way == Way.VIEW ? mapper.writerWithView(JsonModels.Rec.class) : mapper.writer())
        .writeValueAsBytes(value);
  }

  @Override
  public List<String> leftToJackson() {
    return module.leftToJackson();
  }
}
