package dev.fastinvoker.tests.jackson;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model, configuration and format, on random documents: with the module and without. */
abstract class JacksonDifferential {
  abstract Mapper mapper(String configuration, JsonDocuments.Format format, boolean withModule);

  final Mapper json(String configuration, boolean withModule) {
    return mapper(configuration, JsonDocuments.Format.JSON, withModule);
  }

  static Stream<Arguments> cases() {
    return Mapper.CONFIGURATIONS.stream()
        .flatMap(
            c -> Stream.of(JsonDocuments.Format.values()).map(format -> Arguments.of(c, format)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void resultsAndErrors_equalStockJacksons(String configuration, JsonDocuments.Format format) {
    Mapper stock = mapper(configuration, format, false);
    Mapper ours = mapper(configuration, format, true);
    Random random = new Random(configuration.hashCode() + format.name().hashCode());
    int rounds = format == JsonDocuments.Format.JSON ? 150 : 25;
    int successes = 0;
    for (Class<?> type : JsonModels.ALL) {
      for (int i = 0; i < rounds; i++) {
        String json = JsonDocuments.random(random);
        byte[] document = JsonDocuments.encode(json, format);
        Mapper.Way way = List.of(Mapper.Way.values()).get(Math.max(0, random.nextInt(8) - 3));
        if (document != null) {
          String expected = stock.outcome(type, document, way);
          assertEquals(
              expected,
              ours.outcome(type, document, way),
              type.getSimpleName() + " from " + json + " by " + way);
          successes += expected.startsWith("ok") ? 1 : 0;
        }
      }
    }
    assertTrue(
        successes > rounds / 2 && successes < rounds * JsonModels.ALL.size(),
        "successes: " + successes);
  }

  /**
   * A syntax error may be worded differently, so only values and exception classes are compared.
   */
  @Test
  void mutatedJson_givesStocksValuesAndExceptionClasses() {
    Mapper stock = json("default", false);
    Mapper ours = json("default", true);
    Random random = new Random(1);
    for (int i = 0; i < 6000; i++) {
      StringBuilder json = new StringBuilder(JsonDocuments.random(random));
      int at = random.nextInt(json.length());
      json.replace(
          at,
          at + random.nextInt(3),
          List.of("", " ", "\"", ":", ",", "}", "]", "\\", "-", "\\u0069").get(random.nextInt(10)));
      Class<?> type =
          List.of(JsonModels.Bean.class, JsonModels.Rec.class, JsonModels.Outer.class).get(i % 3);
      byte[] document = json.toString().getBytes(StandardCharsets.UTF_8);
      Mapper.Way way = List.of(Mapper.Way.values()).get(i % 2);
      assertEquals(
          kind(stock.outcome(type, document, way)),
          kind(ours.outcome(type, document, way)),
          type.getSimpleName() + json);
    }
  }

  static String kind(String outcome) {
    return outcome.startsWith("ok") ? outcome : outcome.substring(0, outcome.indexOf(':'));
  }

  public static class Pair {
    public int a;
    public int b;
  }

  public record PairRecord(int a, int b) {}

  public static class Weather {
    public int temperature;
  }

  public record WeatherRecord(int temperature) {}

  public static class Ids {
    public String id;

    @JsonProperty("ID")
    public String upper;
  }

  @Test
  void cborMapOfStatedLength_outOfOrder_losesNothing() throws IOException {
    byte[] document = HexFormat.of().parseHex("a2616202616101");
    assertArrayEquals(
        document,
        JsonDocuments.encode("{\"b\":2,\"a\":1}", JsonDocuments.Format.CBOR_WITH_LENGTHS));
    Mapper ours = mapper("default", JsonDocuments.Format.CBOR, true);
    assertEquals(1, ((Pair) ours.read(Pair.class, document, Mapper.Way.BYTES)).a);
    assertEquals(new PairRecord(1, 2), ours.read(PairRecord.class, document, Mapper.Way.BYTES));
  }

  @Test
  void arrayShape_withNullAndAFilterThatIsNotNullSafe_writesNull() throws IOException {
    byte[] written = json("default", true).write(new JsonModels.FilteredArray(), Mapper.Way.BYTES);
    assertEquals("[1,null]", new String(written, StandardCharsets.UTF_8));
  }

  @Test
  void namesThatDifferInCase_areReadAsStockReadsThem() {
    for (String document :
        List.of("{\"id\":\"low\",\"ID\":\"up\"}", "{\"Id\":\"low\",\"ID\":\"up\"}")) {
      assertEquals(
          json("renamed", false).outcome(Ids.class, document),
          json("renamed", true).outcome(Ids.class, document));
    }
  }
}
