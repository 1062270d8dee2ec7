package dev.fastinvoker.dispatch;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads text as people type it, the same in every default locale. */
final class Texts {
  /** How to read one type, and what to tell someone who wrote it differently. */
  private record Format(Function<String, Object> reader, String expected) {}

  private static final Pattern UUID_FORM =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final String ISO = "ISO 8601 text such as ";

  private static final Map<Class<?>, Format> FORMATS =
      Map.ofEntries(
          format(Boolean.class, Texts::readBoolean, "true or false"),
          format(UUID.class, Texts::readUuid, "a UUID of 8-4-4-4-12 hexadecimal digits"),
          format(Path.class, Path::of, "a valid path"),
          format(
              LocalDate.class,
              LocalDate::parse,
              ISO + "2024-01-31, where day and month are not ambiguous"),
          format(
              LocalTime.class,
              text -> LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text),
              ISO + "13:45"),
          format(
              LocalDateTime.class,
              text -> LocalDateTime.parse(withT(text)),
              ISO + "2024-01-31T13:45"),
          format(OffsetTime.class, OffsetTime::parse, ISO + "13:45+01:00"),
          format(
              OffsetDateTime.class,
              text -> OffsetDateTime.parse(withT(text)),
              ISO + "2024-01-31T13:45+01:00"),
          format(
              ZonedDateTime.class,
              text -> ZonedDateTime.parse(withT(text)),
              ISO + "2024-01-31T13:45+01:00[Europe/Paris]"),
          format(Instant.class, Texts::readInstant, ISO + "2024-01-31T13:45:00Z, with its offset"),
          format(Duration.class, Duration::parse, ISO + "PT1M30S"),
          format(Period.class, Period::parse, ISO + "P1Y2M3D"),
          format(Year.class, Year::parse, ISO + "2024"),
          format(YearMonth.class, YearMonth::parse, ISO + "2024-01"),
          format(MonthDay.class, MonthDay::parse, ISO + "--01-31"),
          format(ZoneId.class, ZoneId::of, "a time zone such as Europe/Paris"),
          format(
              ZoneOffset.class,
              text -> ZoneOffset.of(text.toUpperCase(Locale.ROOT)),
              "an offset such as +01:00"));

  private Texts() {}

  private static Map.Entry<Class<?>, Format> format(
      Class<?> type, Function<String, Object> reader, String expected) {
    return Map.entry(type, new Format(reader, expected));
  }

  static boolean handles(Class<?> boxed) {
    return boxed == String.class
        || boxed == Character.class
        || boxed.isEnum()
        || Numbers.handles(boxed)
        || FORMATS.containsKey(boxed);
  }

  static Object parse(String typed, Class<?> to) throws Unconvertible {
    if (to == String.class) {
      return typed;
    }
    String text = to == Character.class && typed.length() == 1 ? typed : trim(typed);
    Format format = FORMATS.get(to);
    if (text.isEmpty()) {
      throw new Unconvertible("the text is empty");
    } else if (format != null) {
      try {
        return format.reader().apply(text);
      } catch (DateTimeException | IllegalArgumentException e) {
        // The JDK's message would repeat the value.
        throw new Unconvertible("expected " + format.expected());
      }
    } else if (to == Character.class) {
      if (text.length() > 1) {
        throw new Unconvertible("expected one character");
      }
      return text.charAt(0);
    }
    return to.isEnum() ? readConstant(text, to) : Numbers.parse(text, to);
  }

  /** Strips what pasted text brings along: any kind of space, and byte order marks. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  static boolean isBlank(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
  }

  private static Object readBoolean(String text) {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException();
    }
    return Boolean.valueOf(text);
  }

  private static Object readUuid(String text) {
    if (!UUID_FORM.matcher(text).matches()) {
      throw new IllegalArgumentException();
    }
    return UUID.fromString(text);
  }

  private static Object readInstant(String text) {
    try {
      return Instant.parse(withT(text));
    } catch (DateTimeException withoutSeconds) {
      return OffsetDateTime.parse(withT(text)).toInstant();
    }
  }

  private static String withT(String dateAndTime) {
    return dateAndTime.replaceFirst(" ", "T");
  }

  private static Object readConstant(String text, Class<?> type) throws Unconvertible {
    String typed = text.replace('-', '_').replace(' ', '_');
    List<Object> near = new ArrayList<>();
    StringJoiner names = new StringJoiner(", ");
    for (Object constant : type.getEnumConstants()) {
      String name = ((Enum<?>) constant).name();
      if (name.equals(text)) {
        return constant;
      } else if (name.equalsIgnoreCase(typed)) {
        near.add(constant);
      }
      names.add(name);
    }
    if (near.size() != 1) {
      throw new Unconvertible(
          (near.isEmpty() ? "" : "the text is ambiguous in case; ") + "expected one of " + names);
    }
    return near.get(0);
  }
}
