package dev.fastinvoker.tests.jackson;

import dev.fastinvoker.tests.support.Checks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A mapper of either Jackson. */
interface Mapper {
  enum Way {
    BYTES,
    CHARACTERS,
    VIEW,
    UPDATE,
    TREE
  }

  List<String> CONFIGURATIONS =
      List.of(
          "default",
          "lenient",
          "strict",
          "no null creators",
          "unwrapped exceptions",
          "nulls",
          "renamed",
          "views",
          "no access",
          "public as is");

  Object read(Class<?> type, byte[] document, Way way) throws IOException;

  byte[] write(Object value, Way way) throws IOException;

  List<String> leftToJackson();

  /** Reads and writes again; returns the bytes, or the failure with all its causes. */
  default String outcome(Class<?> type, byte[] document, Way way) {
    try {
      return "ok " + new String(write(read(type, document, way), way), StandardCharsets.ISO_8859_1);
    } catch (Throwable failure) {
      return Checks.describe(failure);
    }
  }

  default String outcome(Class<?> type, String json) {
    return outcome(type, json.getBytes(StandardCharsets.UTF_8), Way.BYTES);
  }
}
