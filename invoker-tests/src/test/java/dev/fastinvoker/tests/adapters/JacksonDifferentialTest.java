package dev.fastinvoker.tests.adapters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.InjectableValues;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.ser.impl.SimpleBeanPropertyFilter;
import com.fasterxml.jackson.databind.ser.impl.SimpleFilterProvider;
import dev.fastinvoker.jackson.InvokerModule;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model, under every configuration, on random documents: with the module and without. */
class JacksonDifferentialTest {
  private static final Map<String, List<String>> VALUES = new LinkedHashMap<>();

  static {
    VALUES.put("i", List.of("1", "0", "14", "13", "\"2\"", "1.5", "99999999999"));
    VALUES.put("l", List.of("2", "0", "12345678901", "13", "\"x\""));
    VALUES.put("d", List.of("2.5", "0", "-0.0", "13.5", "\"NaN\""));
    VALUES.put("b", List.of("true", "false", "1", "\"true\"", "{}"));
    VALUES.put(
        "s",
        List.of(
            "\"text\"",
            "\"\"",
            "\"BAD\"",
            "\"bad\"",
            "\"fatal\"",
            "\"cast\"",
            "\"FATAL\"",
            "7",
            "[]"));
    VALUES.put("o", List.of("[1]", "[]", "{\"i\":2}", "1", "{\"i\":3,\"o\":1}"));
  }

  private static final Map<String, UnaryOperator<JsonMapper.Builder>> CONFIGURATIONS =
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
                      .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.SKIP))
                      .defaultPropertyInclusion(
                          JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null)),
          "renamed",
              mapper ->
                  mapper
                      .propertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE)
                      .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES),
          "views", mapper -> mapper.disable(MapperFeature.DEFAULT_VIEW_INCLUSION),
          "no access", mapper -> mapper.disable(MapperFeature.CAN_OVERRIDE_ACCESS_MODIFIERS),
          "public as is", mapper -> mapper.disable(MapperFeature.OVERRIDE_PUBLIC_ACCESS_MODIFIERS));

  static Stream<String> configurations() {
    return CONFIGURATIONS.keySet().stream().sorted();
  }

  private static JsonMapper.Builder mapper(String configuration) {
    return CONFIGURATIONS
        .get(configuration)
        .apply(JsonMapper.builder())
        .injectableValues(new InjectableValues.Std().addValue("s", "injected"))
        .filterProvider(
            new SimpleFilterProvider()
                .addFilter("some", SimpleBeanPropertyFilter.serializeAllExcept("l")));
  }

  @ParameterizedTest
  @MethodSource("configurations")
  void resultsAndErrors_equalStockJacksons(String configuration) {
    ObjectMapper stock = mapper(configuration).build();
    ObjectMapper ours = mapper(configuration).addModule(new InvokerModule()).build();
    Random random = new Random(configuration.hashCode());
    int successes = 0;
    for (Class<?> type : JsonModels.ALL) {
      for (int i = 0; i < 150; i++) {
        String json = document(random);
        int way = random.nextInt(6);
        String expected = outcome(stock, type, json, way);
        assertEquals(
            expected,
            outcome(ours, type, json, way),
            type.getSimpleName() + " from " + json + " in way " + way);
        successes += expected.startsWith("ok") ? 1 : 0;
      }
    }
    assertTrue(successes > 150 && successes < 2800, "successes: " + successes);
  }

  /**
   * Mostly in order and valid; else shuffled, cut short, or with odd, unknown or repeated values.
   */
  private static String document(Random random) {
    List<String> names = new ArrayList<>(VALUES.keySet());
    int form = random.nextInt(20);
    if (form == 0) {
      return List.of(
              "\"text\"",
              "\"bad\"",
              "1",
              "13",
              "12345678901",
              "null",
              "{}",
              "{\"i\":1",
              "{\"i\" 1}",
              "{\"i\":1,}")
          .get(random.nextInt(10));
    } else if (form < 6) {
      names.add(random.nextInt(7), random.nextBoolean() ? "unknown" : "i");
    } else if (form < 10) {
      Collections.shuffle(names, random);
    }
    boolean array = form == 19;
    StringJoiner json = array ? new StringJoiner(",", "[", "]") : new StringJoiner(",", "{", "}");
    for (String name :
        names.subList(0, random.nextBoolean() ? names.size() : 1 + random.nextInt(names.size()))) {
      List<String> values = VALUES.getOrDefault(name, List.of("{\"a\":[1]}"));
      int odds = random.nextInt(12);
      json.add(
          (array ? "" : "\"" + name + "\":")
              + (odds == 0 ? "null" : values.get(odds < 4 ? random.nextInt(values.size()) : 0)));
    }
    return json.toString();
  }

  private static String outcome(ObjectMapper mapper, Class<?> type, String json, int way) {
    try {
      ObjectReader reader =
          way == 0 ? mapper.readerFor(type).withView(JsonModels.Rec.class) : mapper.readerFor(type);
      ObjectWriter writer =
          way == 0 ? mapper.writerWithView(JsonModels.Rec.class) : mapper.writer();
      Object value =
          switch (way) {
            case 1 -> reader.withValueToUpdate(reader.readValue("{\"i\":5}")).readValue(json);
            case 2 -> reader.readValue(mapper.readTree(json));
            case 3 -> reader.readValue(json);
            default -> reader.readValue(json.getBytes(StandardCharsets.UTF_8));
          };
      return "ok " + writer.writeValueAsString(value);
    } catch (Throwable failure) {
      return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
          .map(Throwable::toString)
          .collect(Collectors.joining(" <- "))
          .replaceAll("@\\p{XDigit}+", "");
    }
  }
}
