package dev.tailwise.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers for people, the same in every locale, and never pads with a wrong digit. */
public final class Digits {
  private static final int SMALLEST_PLAIN_EXPONENT = -4;
  private static final int LARGEST_PLAIN_EXPONENT = 8;

  private Digits() {}

  /** {@return whether a number is of a size that reads well without an exponent} */
  public static boolean isPlain(BigDecimal value) {
    int exponent = exponent(value);
    return exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT;
  }

  /** {@return the number to so many significant digits, or to its units where it has more} */
  public static String significant(BigDecimal value, int digits) {
    if (value.signum() == 0) {
      return "0";
    }
    BigDecimal rounded = value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    return isPlain(rounded)
        ? fixed(value, Math.max(0, digits - 1 - exponent(rounded)))
        : scientific(value, digits);
  }

  /** {@return the number to so many significant digits, or to its units where it has more} */
  public static String significant(double value, int digits) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "∞" : "-∞";
    }
    return significant(BigDecimal.valueOf(value), digits);
  }

  /** {@return the number with so many decimals} */
  public static String fixed(BigDecimal value, int decimals) {
    return value.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** {@return the number with an exponent, as in 1.25e-7} */
  public static String scientific(BigDecimal value, int digits) {
    BigDecimal rounded = value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    int exponent = exponent(rounded);
    return fixed(rounded.scaleByPowerOfTen(-exponent), digits - 1) + "e" + exponent;
  }

  /** {@return every digit of a number that the user gave, without trailing zeros} */
  public static String given(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    int exponent = exponent(stripped);
    return exponent >= -7 && exponent <= 20
        ? stripped.toPlainString()
        : scientific(stripped, stripped.precision());
  }

  /** {@return degrees of freedom: whole as they are, otherwise to four digits} */
  public static String degreesOfFreedom(double value) {
    return value == Math.rint(value) && value < 1e15
        ? Long.toString((long) value)
        : significant(value, 4);
  }

  /** {@return a level as a percentage: 0.05 is "5%"} */
  public static String percent(double level) {
    return given(BigDecimal.valueOf(level).movePointRight(2)) + "%";
  }

  /** {@return a count with its regular noun: "1 row", "30 rows"} */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** {@return the power of ten of the leading digit: 2 for 345, and 0 for zero} */
  public static int exponent(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
  }
}
