package dev.tailwise.data.workbook;

import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The decimal that a stored double stands for. */
final class Numbers {
  private static final MathContext EXCEL_DIGITS = new MathContext(15, RoundingMode.HALF_UP);

  /** Below this, every whole number is a double, so none of its digits is rounding error. */
  static final double EXACT_WHOLE = 0x1p53;

  /** A constant this near to a decimal this short is a result that was pasted as a value. */
  private static final int NOISE_ULPS = 4;

  private static final int SHORT_DIGITS = 12;

  private static final int SMALLEST_PLAIN_EXPONENT = -7;
  private static final int LARGEST_PLAIN_EXPONENT = 20;

  private Numbers() {}

  /**
   * Returns a formula's result at the 15 digits that Excel shows, so that 0.1 + 0.2 is 0.3. A
   * constant is the shortest decimal that gives its double: 4.17, and not 4.1699999999999999.
   */
  static String text(double value, boolean computed) {
    if (value == Math.rint(value) && Math.abs(value) < EXACT_WHOLE) {
      return Long.toString((long) value);
    }
    BigDecimal shortest = Decimals.shortest(value, "a cell");
    if (shortest.precision() <= EXCEL_DIGITS.getPrecision()) {
      return text(shortest);
    }
    BigDecimal shown = shortest.round(EXCEL_DIGITS).stripTrailingZeros();
    boolean noise =
        shown.precision() <= SHORT_DIGITS
            && Math.abs(shown.doubleValue() - value) <= NOISE_ULPS * Math.ulp(value);
    return text(computed || noise ? shown : shortest);
  }

  /** Returns every digit of a number, without trailing zeros. */
  static String text(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    long exponent = stripped.precision() - 1L - stripped.scale();
    return exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT
        ? stripped.toPlainString()
        : stripped.toString().replace("+", "").replace('E', 'e');
  }
}
