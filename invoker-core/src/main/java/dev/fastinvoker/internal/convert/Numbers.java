package dev.fastinvoker.internal.convert;

import dev.fastinvoker.internal.support.Blanks;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts numbers and number text, without loss and whatever the default locale. */
public final class Numbers {
  /** Bounds both the text and the exponent, since exact arithmetic on either can take hours. */
  static final int MOST_DIGITS = 10_000;

  /** Bounds a big number that is to be narrowed: 20,000 digits. */
  private static final int MOST_BITS = 66_439;

  /** A float holds every whole number up to here. */
  private static final int EXACT_IN_FLOAT = 1 << 24;

  /** A long holds this many digits, and a double both them and their power of ten. */
  private static final int FEW_DIGITS = 15;

  private static final Set<Class<?>> TYPES =
      Set.of(
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class);
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern SEPARATED = Pattern.compile("[+-]?+[\\d,.'_\\h]++");

  private static final Pattern HEXADECIMAL = Pattern.compile("([+-]?+)0[xX](\\p{XDigit}++)");
  private static final Pattern UNDERSCORES = Pattern.compile("(?<=\\d)_++(?=\\d)");
  private static final Pattern HEX_UNDERSCORES =
      Pattern.compile("(?<=\\p{XDigit})_++(?=\\p{XDigit})");

  private Numbers() {}

  /** Converts the usual values to int, long and double at little cost; null for any other. */
  static @Nullable Object quickly(Object value, Class<?> to) {
    if (value instanceof Long number) {
      return whole(number, to);
    } else if (value instanceof Integer number) {
      return whole(number, to);
    }
    return value instanceof String text ? quickly(text, to) : null;
  }

  /**
   * Converts a small Long, or a few digits, to an Integer; null for any other value. It is small
   * enough to be inlined.
   */
  public static @Nullable Object quickInt(@Nullable Object value) {
    if (value instanceof Long number) {
      return number == number.intValue() ? (Object) number.intValue() : null;
    }
    if (!(value instanceof String text) || text.isEmpty() || text.length() > 9) {
      return null;
    }
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return null;
      }
      digits = 10 * digits + digit;
    }
    return digits;
  }

  private static @Nullable Object whole(long value, Class<?> to) {
    if (to == Long.class) {
      return value;
    } else if (value != (int) value) {
      return null;
    } else if (to == Integer.class) {
      return (int) value;
    }
    return to == Double.class ? (Object) (double) value : null;
  }

  private static @Nullable Object quickly(String text, Class<?> to) {
    int length = text.length();
    int start = length > 1 && text.charAt(0) == '-' ? 1 : 0;
    if (length == 0 || length > FEW_DIGITS) {
      return null;
    }
    long digits = 0;
    long divisor = 0;
    for (int i = start; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + c - '0';
        divisor *= 10;
      } else if (c == '.' && divisor == 0 && i > start && to == Double.class) {
        divisor = 1;
      } else {
        return null;
      }
    }
    if (to == Double.class) {
      double magnitude = (double) digits / (double) Math.max(1, divisor);
      return start == 0 ? magnitude : -magnitude;
    }
    return whole(start == 0 ? digits : -digits, to);
  }

  /** Returns whether a value is written as a whole number, and is small enough for any float. */
  public static boolean isSmallWhole(Object value) {
    Object whole =
        value instanceof BigInteger big && big.bitLength() < Integer.SIZE
            ? (Object) big.longValue()
            : quickly(
                value instanceof CharSequence
                    ? Blanks.trim(value.toString().replace('+', ' '))
                    : value,
                Long.class);
    return whole instanceof Long number && number >= -EXACT_IN_FLOAT && number <= EXACT_IN_FLOAT;
  }

  /** Tells the conversions if primitive widening loses digits of a whole number. */
  static void noteWidening(Object value, Class<?> to, Conversions conversions) {
    if (value instanceof Integer || value instanceof Long) {
      Number number = (Number) value;
      conversions.noteRounding(nearest(number, to), BigDecimal.valueOf(number.longValue()));
    }
  }

  private static Number nearest(Number number, Class<?> to) {
    return to == Float.class ? (Number) number.floatValue() : (Number) number.doubleValue();
  }

  static boolean handles(Class<?> boxed) {
    return TYPES.contains(boxed);
  }

  static Object parse(String typed, Class<?> to, Conversions conversions) throws Unconvertible {
    String text = typed.replace('\u2212', '-'); // The typographic minus sign.
    if (conversions.lenient) {
      Matcher hexadecimal = HEXADECIMAL.matcher(HEX_UNDERSCORES.matcher(text).replaceAll(""));
      if (hexadecimal.matches()) {
        return convert(
            new BigInteger(hexadecimal.group(1) + hexadecimal.group(2), 16), to, conversions);
      }
      text = UNDERSCORES.matcher(text).replaceAll("");
    }
    boolean binary = to == Float.class || to == Double.class;
    if (!DECIMAL.matcher(text).matches()) {
      return special(text, to, binary);
    } else if (!binary && to != BigDecimal.class && THOUSANDS.matcher(text).matches()) {
      throw new Unconvertible(
          "the point is ambiguous: it may mark decimals or thousands; leave it out");
    }
    BigDecimal value;
    try {
      value = new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new Unconvertible("the exponent is out of range");
    }
    if (!binary) {
      return exact(value, to);
    }
    // Decimal text rounds to the nearest binary fraction, as a literal does.
    Number nearest =
        to == Float.class ? (Number) Float.valueOf(text) : (Number) Double.valueOf(text);
    if (Double.isInfinite(nearest.doubleValue())
        || (nearest.doubleValue() == 0 && value.signum() != 0)) {
      throw new Unconvertible("the number is out of range");
    }
    conversions.noteRounding(nearest, value);
    return nearest;
  }

  private static Object special(String text, Class<?> to, boolean binary) throws Unconvertible {
    Double named =
        switch (text.toLowerCase(Locale.ROOT)) {
          case "nan" -> Double.NaN;
          case "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
          case "-infinity" -> Double.NEGATIVE_INFINITY;
          default -> null;
        };
    if (named != null && binary) {
      return nearest(named, to);
    } else if (!SEPARATED.matcher(text).matches() || text.chars().noneMatch(Character::isDigit)) {
      throw new Unconvertible("the text is not a decimal number");
    }
    throw new Unconvertible(
        (text.contains(",")
                ? "the comma is ambiguous: it may mark decimals or thousands"
                : "the text has separators")
            + "; write a point before decimals, and nothing between thousands");
  }

  static Object convert(Number number, Class<?> to, Conversions conversions) throws Unconvertible {
    boolean binary = number instanceof Float || number instanceof Double;
    if (binary && (to == Float.class || to == Double.class)) {
      Number nearest = nearest(number, to);
      if (Double.compare(nearest.doubleValue(), number.doubleValue()) != 0
          && !(conversions.lenient
              && Double.parseDouble(nearest.toString()) == number.doubleValue())) {
        throw new Unconvertible("the number would lose precision");
      }
      return nearest;
    } else if (binary && !Double.isFinite(number.doubleValue())) {
      throw new Unconvertible("the number is not finite");
    }
    BigDecimal value = decimal(number, to);
    if (to != BigDecimal.class
        && value.unscaledValue().bitLength() > MOST_BITS
        && (to != BigInteger.class || value.scale() != 0)) {
      throw new Unconvertible(
          "the number is out of range: it may have at most " + 2 * MOST_DIGITS + " digits");
    } else if (to != Float.class && to != Double.class) {
      return exact(value, to);
    }
    Number nearest = nearest(number, to);
    if (!Conversions.holds(nearest, value, value.scale() > 0)) {
      throw new Unconvertible("the number would lose precision");
    }
    return nearest;
  }

  /** As a decimal, 0.1 is what it prints as; as an integer, a large double is what it holds. */
  private static BigDecimal decimal(Number number, Class<?> to) {
    if (number instanceof Float || number instanceof Double) {
      return to == BigDecimal.class
          ? new BigDecimal(number.toString())
          : new BigDecimal(number.doubleValue());
    } else if (number instanceof BigInteger whole) {
      return new BigDecimal(whole);
    }
    return number instanceof BigDecimal same ? same : BigDecimal.valueOf(number.longValue());
  }

  private static Object exact(BigDecimal value, Class<?> to) throws Unconvertible {
    if (Math.abs((long) value.scale()) > MOST_DIGITS) {
      throw new Unconvertible("the exponent may be at most " + MOST_DIGITS);
    } else if (to == BigDecimal.class) {
      return value;
    }
    BigInteger whole;
    try {
      whole = value.toBigIntegerExact();
    } catch (ArithmeticException e) {
      throw new Unconvertible("the number has a fraction");
    }
    try {
      if (to == Integer.class) {
        return whole.intValueExact();
      } else if (to == Long.class) {
        return whole.longValueExact();
      } else if (to == Short.class) {
        return whole.shortValueExact();
      }
      return to == Byte.class ? (Object) whole.byteValueExact() : whole;
    } catch (ArithmeticException e) {
      throw new Unconvertible("the number is out of range");
    }
  }
}
