package dev.fastinvoker.tests.jackson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import com.fasterxml.jackson.dataformat.cbor.CBORGenerator;
import com.fasterxml.jackson.dataformat.smile.SmileFactory;
import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import com.fasterxml.jackson.dataformat.xml.ser.ToXmlGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;

/** Documents for the models, in each format. */
final class JsonDocuments {
  enum Format {
    JSON,
    CBOR,
    CBOR_WITH_LENGTHS,
    SMILE,
    YAML,
    XML
  }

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

  private JsonDocuments() {}

  /**
   * Mostly in order and valid; else shuffled, cut short, or with odd, unknown or repeated values.
   */
  static String random(Random random) {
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

  /** Keeps order and repeated names. Returns null for text that the format cannot hold. */
  static byte[] encode(String json, Format format) {
    if (format == Format.JSON) {
      return json.getBytes(StandardCharsets.UTF_8);
    }
    JsonFactory factory =
        switch (format) {
          case SMILE -> new SmileFactory();
          case YAML -> new YAMLFactory();
          case XML -> new XmlFactory();
          default -> new CBORFactory();
        };
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonParser in = new JsonFactory().createParser(json);
        JsonGenerator out = factory.createGenerator(bytes)) {
      if (out instanceof ToXmlGenerator xml) {
        xml.setNextName(new javax.xml.namespace.QName("root"));
      }
      while (in.nextToken() != null) {
        if (format == Format.CBOR_WITH_LENGTHS && in.hasToken(JsonToken.START_OBJECT)) {
          ((CBORGenerator) out)
              .writeStartObject(namesAt(json, (int) in.currentTokenLocation().getCharOffset()));
        } else {
          out.copyCurrentEvent(in);
        }
      }
    } catch (IOException | IllegalStateException malformed) {
      return null;
    }
    return bytes.toByteArray();
  }

  private static int namesAt(String json, int start) throws IOException {
    int count = 0;
    try (JsonParser in = new JsonFactory().createParser(json.substring(start))) {
      for (in.nextToken(); in.nextFieldName() != null; count++) {
        in.nextToken();
        in.skipChildren();
      }
    }
    return count;
  }
}
