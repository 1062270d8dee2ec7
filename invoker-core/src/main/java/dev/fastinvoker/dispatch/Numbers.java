package dev.fastinvoker.dispatch;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Converts numbers and number text, without loss and whatever the default locale. */
final class Numbers {
  /** Bounds both the text and the exponent, since exact arithmetic on either can take hours. */
  static final int MOST_DIGITS = 10_000;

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

  private Numbers() {}

  static boolean handles(Class<?> boxed) {
    return TYPES.contains(boxed);
  }

  static Object parse(String typed, Class<?> to) throws Unconvertible {
    if (typed.length() > MOST_DIGITS) {
      throw new Unconvertible("number text may have at most " + MOST_DIGITS + " characters");
    }
    String text = typed.replace('\u2212', '-'); // The typographic minus sign.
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
      return convert(named, to);
    } else if (!SEPARATED.matcher(text).matches() || text.chars().noneMatch(Character::isDigit)) {
      throw new Unconvertible("the text is not a decimal number");
    }
    throw new Unconvertible(
        (text.contains(",")
                ? "the comma is ambiguous: it may mark decimals or thousands"
                : "the text has separators")
            + "; write a point before decimals, and nothing between thousands");
  }

  static Object convert(Number number, Class<?> to) throws Unconvertible {
    boolean binary = number instanceof Float || number instanceof Double;
    if (to == Float.class || to == Double.class) {
      Number nearest =
          to == Float.class ? (Number) number.floatValue() : (Number) number.doubleValue();
      double result = nearest.doubleValue();
      if (binary
          ? Double.compare(result, number.doubleValue()) != 0
          : !stands(nearest, new BigDecimal(number.toString()))) {
        throw new Unconvertible("the number would lose precision");
      }
      return nearest;
    } else if (binary && !Double.isFinite(number.doubleValue())) {
      throw new Unconvertible("the number is not finite");
    }
    // As a decimal, 0.1 is what it prints as; as an integer, a large double is what it holds.
    return exact(
        binary && to != BigDecimal.class
            ? new BigDecimal(number.doubleValue())
            : new BigDecimal(number.toString()),
        to);
  }

  /** Returns whether a float or double is a decimal, or for a fraction, prints as it. */
  private static boolean stands(Number binary, BigDecimal value) {
    return Double.isFinite(binary.doubleValue())
        && (new BigDecimal(binary.doubleValue()).compareTo(value) == 0
            || (value.scale() > 0 && new BigDecimal(binary.toString()).compareTo(value) == 0));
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
