package dev.fastinvoker.tests.dispatch;

import static dev.fastinvoker.tests.support.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fastinvoker.InvalidCallException;
import dev.fastinvoker.dispatch.AmbiguousCallException;
import dev.fastinvoker.dispatch.Dispatcher;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ConversionTest {
  public enum Colour {
    RED,
    LIGHT_BLUE,
    INDIGO
  }

  public static class Echo {
    public int anInt(int value) {
      return value;
    }

    public Long aLong(Long value) {
      return value;
    }

    public byte aByte(byte value) {
      return value;
    }

    public float aFloat(float value) {
      return value;
    }

    public Double aDouble(Double value) {
      return value;
    }

    public BigInteger big(BigInteger value) {
      return value;
    }

    public BigDecimal decimal(BigDecimal value) {
      return value;
    }

    public boolean flag(boolean value) {
      return value;
    }

    public char letter(char value) {
      return value;
    }

    public Colour colour(Colour value) {
      return value;
    }

    public LocalDate date(LocalDate value) {
      return value;
    }

    public LocalDateTime dateTime(LocalDateTime value) {
      return value;
    }

    public Instant instant(Instant value) {
      return value;
    }

    public Duration duration(Duration value) {
      return value;
    }

    public UUID id(UUID value) {
      return value;
    }

    public Path path(Path value) {
      return value;
    }

    public URI uri(URI value) {
      return value;
    }

    public int sum(int... value) {
      return IntStream.of(value).sum();
    }

    public String either(int value) {
      return "int";
    }

    public String either(double value) {
      return "double";
    }

    public String either(boolean value) {
      return "boolean";
    }

    public String either(BigDecimal value, int unused) {
      return "decimal";
    }

    public String either(Year value, int unused) {
      return "year";
    }

    public String text(int value) {
      return "int";
    }

    public String text(Object value) {
      return "Object";
    }
  }

  private final Dispatcher dispatcher = Dispatcher.builder().convertArguments().build();
  private final Echo echo = new Echo();

  static Stream<Arguments> converted() {
    UUID id = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
    return Stream.of(
        arguments("anInt", " +42\u00a0\r\n", 42),
        arguments("anInt", "\ufeff\u22127", -7),
        arguments("anInt", "5.0", 5),
        arguments("anInt", "1e3", 1000),
        arguments("anInt", "010", 10),
        arguments("anInt", 5L, 5),
        arguments("anInt", 5.0, 5),
        arguments("aLong", 5, 5L),
        arguments("aLong", 0x1p62, 1L << 62),
        arguments("aFloat", 0.5, 0.5f),
        arguments("aFloat", "0.1", 0.1f),
        arguments("aDouble", "-infinity", Double.NEGATIVE_INFINITY),
        arguments("aDouble", new BigDecimal("0.1"), 0.1),
        arguments("decimal", "1.50", new BigDecimal("1.50")),
        arguments("decimal", 0.1, new BigDecimal("0.1")),
        arguments("big", "1" + "0".repeat(30), BigInteger.TEN.pow(30)),
        arguments("flag", " TRUE ", true),
        arguments("letter", " ", ' '),
        arguments("colour", "red", Colour.RED),
        arguments("colour", "Light blue", Colour.LIGHT_BLUE),
        arguments("colour", "indigo", Colour.INDIGO),
        arguments("date", " 2024-02-29", LocalDate.of(2024, 2, 29)),
        arguments("dateTime", "2024-02-29 13:45", LocalDateTime.of(2024, 2, 29, 13, 45)),
        arguments("instant", "1970-01-01t01:00+01:00", Instant.EPOCH),
        arguments("duration", "pt90s", Duration.ofSeconds(90)),
        arguments("id", id.toString().toUpperCase(Locale.ROOT), id),
        arguments("path", " a/b ", Path.of("a/b")),
        arguments("sum", List.of("5", 4L), 9),
        arguments("sum", new String[] {"5", "4"}, 9),
        arguments("sum", "9", 9),
        arguments("either", "5", "int"),
        arguments("either", "5.5", "double"),
        arguments("either", "false", "boolean"),
        arguments("text", "5", "Object"));
  }

  @ParameterizedTest
  @MethodSource("converted")
  void call_converts_inAnyDefaultLocale(String method, Object given, Object expected) {
    Locale before = Locale.getDefault();
    try {
      for (String locale : List.of("en-US", "de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(locale));
        assertEquals(expected, dispatcher.call(echo, method, new Object[] {given}));
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        arguments("aDouble", "1,5", "comma is ambiguous"),
        arguments("anInt", "1,000", "comma is ambiguous"),
        arguments("anInt", "1.000", "point is ambiguous"),
        arguments("anInt", "1 000", "separators"),
        arguments("anInt", "1.5", "fraction"),
        arguments("anInt", " ", "empty"),
        arguments("aDouble", "5f", "not a decimal number"),
        arguments("aDouble", "1e999", "out of range"),
        arguments("aByte", 128, "out of range"),
        arguments("anInt", Double.NaN, "not finite"),
        arguments("aFloat", 0.123456789, "lose precision"),
        arguments("aDouble", (1L << 53) + 1, "lose precision"),
        arguments("big", "1e999999999", "exponent"),
        arguments("big", "1e-999999999", "exponent"),
        arguments("big", "9".repeat(1_000_000), "at most 10000"),
        arguments("flag", "maybe", "true or false"),
        arguments("colour", "pink", "RED, LIGHT_BLUE, INDIGO"),
        arguments("date", "01/02/2024", "ambiguous"),
        arguments("date", "2023-02-29", "no such day"),
        arguments("id", "1-1-1-1-1", "UUID"),
        arguments("letter", "ab", "one character"),
        arguments("sum", List.of(1, "x"), "element 2"));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("refused")
  void call_neverGuesses_andNamesParameterAndCause(String method, Object given, String cause) {
    assertFails(
        InvalidCallException.class, () -> dispatcher.call(echo, method, given), "(value)", cause);
  }

  @Test
  void call_textThatFitsUnrelatedOverloads_isAmbiguous() {
    assertThrows(AmbiguousCallException.class, () -> dispatcher.call(echo, "either", "2024", 0));
    assertEquals("decimal", dispatcher.call(echo, "either", "20.24", 0));
    assertFails(
        InvalidCallException.class,
        () -> dispatcher.call(echo, "either", "x"),
        "either(int)",
        "either(boolean)");
    assertEquals(9, dispatcher.call(echo, "sum", "5", 4L));
  }

  @Test
  void conversion_isOptIn() {
    assertFails(
        InvalidCallException.class,
        () -> Dispatcher.create().call(echo, "anInt", "5"),
        "must be int, but is String",
        "convertArguments()");
  }

  @Test
  void ownConverters_comeFirst_andTheirFailureIsTheCause() {
    Dispatcher own =
        Dispatcher.builder()
            .converter(String.class, URI.class, URI::create)
            .converter(String.class, int.class, String::length)
            .build();
    assertEquals(URI.create("a:b"), own.call(echo, "uri", "a:b"));
    assertEquals(3, own.call(echo, "anInt", "100"));
    assertInstanceOf(
        URISyntaxException.class,
        assertThrows(InvalidCallException.class, () -> own.call(echo, "uri", " "))
            .getCause()
            .getCause());
  }
}
