package dev.fastinvoker.internal.convert;

import dev.fastinvoker.internal.support.Blanks;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites what people type as the standard text that the JDK reads; other text is unchanged. */
final class Spellings {
  private static final Pattern BEFORE_TIME = Pattern.compile("(?<=\\d) ?[Tt ] ?(?=\\d{1,2}:)");
  private static final Pattern SHORT_HOUR = Pattern.compile("(?<=^|T)(?=\\d:)");
  private static final Pattern BEFORE_ZONE = Pattern.compile(" (?=[-+Zz\\[])");
  private static final Pattern SHORT_OFFSET =
      Pattern.compile("(?<=\\d[-+]\\d\\d)(?=\\d\\d(\\[|$))");

  /** A capital M is left out, since it may mean months. */
  private static final Pattern AMOUNT =
      Pattern.compile(" ?(\\d++(?:\\.\\d++)?+) ?((?i:ns|us|ms|min|s|h|d)|[\u00b5\u03bc]s|m)");

  private Spellings() {}

  static String standard(String text, Class<?> type) {
    if (type == Boolean.class) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "yes", "on" -> "true";
        case "no", "off" -> "false";
        default -> text;
      };
    } else if (type == Duration.class) {
      return duration(text);
    } else if (!type.getPackageName().equals("java.time") || type == ZoneId.class) {
      return text;
    }
    String plain = Blanks.collapse(text).replace('\u2212', '-');
    if (plain.indexOf(':') < 0) {
      return plain;
    }
    plain = SHORT_HOUR.matcher(BEFORE_TIME.matcher(plain).replaceFirst("T")).replaceFirst("0");
    return SHORT_OFFSET.matcher(BEFORE_ZONE.matcher(plain).replaceAll("")).replaceFirst(":");
  }

  /** Takes amounts with units, the largest first: {@code 5s}, {@code 1h 30m}, {@code -1.5ms}. */
  private static String duration(String typed) {
    String text = Blanks.collapse(typed);
    Matcher amount = AMOUNT.matcher(text);
    BigDecimal seconds = BigDecimal.ZERO;
    long larger = Long.MAX_VALUE;
    int start = text.startsWith("-") ? 1 : 0;
    for (int at = start; at == start || at < text.length(); at = amount.end()) {
      if (!amount.region(at, text.length()).lookingAt() || nanosOf(amount.group(2)) >= larger) {
        return typed;
      }
      larger = nanosOf(amount.group(2));
      seconds =
          seconds.add(new BigDecimal(amount.group(1)).multiply(BigDecimal.valueOf(larger, 9)));
    }
    return (start == 0 ? "PT" : "-PT") + seconds.stripTrailingZeros().toPlainString() + "S";
  }

  private static long nanosOf(String unit) {
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "ns" -> 1;
      case "ms" -> 1_000_000;
      case "s" -> TimeUnit.SECONDS.toNanos(1);
      case "m", "min" -> TimeUnit.MINUTES.toNanos(1);
      case "h" -> TimeUnit.HOURS.toNanos(1);
      case "d" -> TimeUnit.DAYS.toNanos(1);
      default -> 1_000;
    };
  }
}
