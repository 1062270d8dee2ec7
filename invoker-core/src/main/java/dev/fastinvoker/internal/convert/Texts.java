package dev.fastinvoker.internal.convert;

import dev.fastinvoker.internal.support.Blanks;
import java.io.File;
import java.net.URI;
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
import java.time.format.DateTimeParseException;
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
          format(Boolean.class, Texts::readBoolean, "true or false, yes or no, on or off"),
          format(UUID.class, Texts::readUuid, "a UUID of 8-4-4-4-12 hexadecimal digits"),
          format(URI.class, URI::create, "a URI, with any space written as %20"),
          format(File.class, File::new, "a file name"),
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
          format(
              Duration.class,
              Duration::parse,
              "a number with its unit, such as 5s or 500ms, or " + ISO + "PT1M30S"),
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

  static boolean handles(Class<?> boxed, Conversions conversions) {
    return boxed == String.class
        || boxed == Character.class
        || boxed.isEnum()
        || Numbers.handles(boxed)
        || (FORMATS.containsKey(boxed)
            && (conversions.lenient || (boxed != URI.class && boxed != File.class)));
  }

  static Object parse(String typed, Class<?> to, Conversions conversions) throws Unconvertible {
    if (to == String.class) {
      return typed;
    }
    String text = to == Character.class && typed.length() == 1 ? typed : Blanks.trim(typed);
    Format format = FORMATS.get(to);
    if (text.isEmpty()) {
      throw new Unconvertible("the text is empty");
    } else if (text.length() > Numbers.MOST_DIGITS
        && to != Path.class
        && to != File.class
        && to != URI.class) {
      throw new Unconvertible("the text may have at most " + Numbers.MOST_DIGITS + " characters");
    } else if (format != null) {
      return read(format, conversions.lenient ? Spellings.standard(text, to) : text);
    } else if (to == Character.class) {
      if (text.length() > 1) {
        throw new Unconvertible("expected one character");
      }
      return text.charAt(0);
    }
    return to.isEnum()
        ? readConstant(text, to, conversions.lenient)
        : Numbers.parse(text, to, conversions);
  }

  /** The JDK's message would repeat the value, so it is only looked at. */
  private static Object read(Format format, String text) throws Unconvertible {
    try {
      return format.reader().apply(text);
    } catch (DateTimeException | IllegalArgumentException | ArithmeticException e) {
      Throwable cause = e instanceof DateTimeParseException ? e.getCause() : e;
      String detail = cause instanceof DateTimeException ? String.valueOf(cause.getMessage()) : "";
      if (cause instanceof ArithmeticException || cause instanceof NumberFormatException) {
        throw new Unconvertible("the amount is out of range");
      } else if (detail.startsWith("Invalid date") || detail.contains("value for DayOfMonth")) {
        throw new Unconvertible("there is no such day");
      }
      boolean noTime = detail.matches("Invalid value for (Hour|Minute|Second).*");
      throw new Unconvertible(
          (noTime ? "there is no such time; " : "") + "expected " + format.expected());
    }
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

  private static Object readConstant(String text, Class<?> type, boolean lenient)
      throws Unconvertible {
    String typed = (lenient ? Blanks.collapse(text) : text).replace('-', '_').replace(' ', '_');
    List<Object> near = new ArrayList<>();
    StringJoiner names = new StringJoiner(", ");
    for (Object constant : type.getEnumConstants()) {
      String name = ((Enum<?>) constant).name();
      if (name.equals(text)) {
        return constant;
      } else if (name.equalsIgnoreCase(typed)
          || name.equalsIgnoreCase(text.replace('-', '_').replace(' ', '_'))) {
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
