package dev.fastinvoker.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.ReaderBasedJsonParser;
import com.fasterxml.jackson.core.json.UTF8StreamJsonParser;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The properties of a bean, or the parameters of its constructor, in the order of Jackson's output.
 */
final class ExpectedProperties {
  final SerializedString[] names;

  /** Whether the last bean came in another order. It is a hint, so threads need not agree on it. */
  boolean shuffled;

  private final Map<String, Integer> indexes = new HashMap<>();
  private final int longestName;

  ExpectedProperties(List<? extends SettableBeanProperty> properties) {
    this.names =
        properties.stream()
            .map(p -> new SerializedString(p.getName()))
            .toArray(SerializedString[]::new);
    this.longestName =
        Stream.of(names).mapToInt(name -> name.asQuotedUTF8().length).max().orElse(0);
    for (int i = 0; i < names.length; i++) {
      indexes.put(names[i].getValue(), i);
    }
  }

  /** Returns the index of the property with exactly this name, or -1. */
  int indexOf(String name) {
    Integer index = indexes.get(name);
    return index == null ? -1 : index;
  }

  /**
   * Returns whether a parser may be asked to compare its next name with an expected one, a call
   * that Jackson's own loop never makes. Tests show that it holds for these two; the CBOR parser,
   * for one, has counted a miss twice. It skips the limit on a name's length, so that must not
   * matter.
   */
  boolean mayCompare(JsonParser in) {
    return (in.getClass() == UTF8StreamJsonParser.class
            || in.getClass() == ReaderBasedJsonParser.class)
        && (!Versions.LIMITS_NAME_LENGTH
            || in.streamReadConstraints().getMaxNameLength() >= longestName + 4);
  }
}
