package dev.tailwise.internal;

import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Decimal arithmetic for the steps between an exact summary and a statistic.
 *
 * <p>The rule: add, subtract and multiply exactly, and divide only once nothing is left to cancel.
 * Decimals also have no overflow, so data near 1e±170 can be squared.
 */
public final class Decimals {
  /** The precision of quotients and roots. */
  public static final MathContext WORKING = new MathContext(50);

  /** Enough precision for a value that goes straight into a double. */
  public static final MathContext NEARLY_DOUBLE = new MathContext(18);

  /** The most significant digits that an observation may have. */
  public static final int MAX_DIGITS = 1000;

  /** Fewer digits than the working precision, which rounds away the order of a sum of quotients. */
  private static final MathContext REPORTED = MathContext.DECIMAL128;

  /** No two decimals of so many digits round to the same normal double. */
  private static final int DISTINCT_DIGITS = 15;

  private static final int SHORT_SCALE = 280;

  private Decimals() {}

  /** {@return the quotient, at working precision} */
  public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, WORKING);
  }

  /** {@return the quotient, at working precision} */
  public static BigDecimal divide(BigDecimal dividend, long divisor) {
    return divide(dividend, BigDecimal.valueOf(divisor));
  }

  /** {@return the exact product} */
  public static BigDecimal times(BigDecimal value, long factor) {
    return value.multiply(BigDecimal.valueOf(factor));
  }

  /** {@return the product with a finite double, at working precision} */
  public static BigDecimal scaled(BigDecimal value, double factor) {
    return value.multiply(new BigDecimal(factor), WORKING);
  }

  /** {@return a mean that keeps working precision beyond every digit of the sum} */
  public static BigDecimal mean(BigDecimal sum, long count) {
    MathContext context = new MathContext(sum.precision() + WORKING.getPrecision());
    return sum.divide(BigDecimal.valueOf(count), context);
  }

  /** {@return the square root, at working precision} */
  public static BigDecimal sqrt(BigDecimal value) {
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    // Two Newton steps from a double: several times faster than BigDecimal.sqrt.
    int half = Digits.exponent(value) / 2;
    BigDecimal reduced = value.scaleByPowerOfTen(-2 * half).round(WORKING);
    BigDecimal root = BigDecimal.valueOf(Math.sqrt(reduced.doubleValue()));
    for (int step = 0; step < 2; step++) {
      root = root.add(divide(reduced, root)).multiply(BigDecimal.valueOf(5, 1), WORKING);
    }
    return root.scaleByPowerOfTen(half);
  }

  /** {@return the natural logarithm of a positive number of any size} */
  public static double log(BigDecimal value) {
    int exponent = Digits.exponent(value);
    if (exponent == 0 || (exponent == -1 && value.doubleValue() > 0.5)) {
      return Math.log1p(value.subtract(BigDecimal.ONE).doubleValue());
    }
    int shift = Math.abs(exponent) < 300 ? 0 : exponent;
    return Math.log(value.scaleByPowerOfTen(-shift).doubleValue()) + shift * Math.log(10);
  }

  /** {@return a computed value cut to the digits that are certain} */
  public static BigDecimal reported(BigDecimal value) {
    return value.round(REPORTED);
  }

  /** {@return the quotient as a double} */
  public static double ratio(BigDecimal dividend, BigDecimal divisor) {
    // Whole numbers that doubles hold need no more than the processor's own division.
    return isShortInteger(dividend) && isShortInteger(divisor) && divisor.signum() > 0
        ? (double) dividend.longValue() / (double) divisor.longValue()
        : divide(dividend, divisor).doubleValue();
  }

  /** {@return 1 − a probability, taken in decimal so that 0.95 leaves 0.05} */
  public static double complement(double probability) {
    return BigDecimal.ONE.subtract(BigDecimal.valueOf(probability)).doubleValue();
  }

  /** {@return the largest absolute value, or 0 if there are none} */
  public static BigDecimal largestMagnitude(BigDecimal[] values) {
    return Arrays.stream(values).map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  /** {@return an array of zeros} */
  public static BigDecimal[] zeros(int length) {
    BigDecimal[] zeros = new BigDecimal[length];
    Arrays.fill(zeros, BigDecimal.ZERO);
    return zeros;
  }

  /** {@return a matrix of zeros} */
  public static BigDecimal[][] zeros(int rows, int columns) {
    return Stream.generate(() -> zeros(columns)).limit(rows).toArray(BigDecimal[][]::new);
  }

  /** {@return the exact inner product, over the length of the first vector} */
  public static BigDecimal dot(BigDecimal[] a, BigDecimal[] b) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < a.length; i++) {
      if (a[i].signum() != 0 && b[i].signum() != 0) {
        sum = sum.add(a[i].multiply(b[i]));
      }
    }
    return sum;
  }

  /** {@return the exact value of a double, which must be finite} */
  public static BigDecimal exact(double value) {
    return new BigDecimal(Require.finite(value, "an observation"));
  }

  /** {@return the exact values of doubles, which must be finite} */
  public static BigDecimal[] exact(double[] values) {
    return Arrays.stream(values).mapToObj(Decimals::exact).toArray(BigDecimal[]::new);
  }

  /** {@return the shortest decimal that prints a double, which must be finite} */
  public static BigDecimal shortest(double value, String name) {
    BigDecimal printed = BigDecimal.valueOf(Require.finite(value, name));
    boolean normal = Math.abs(value) >= Double.MIN_NORMAL;
    if (normal && printed.precision() <= DISTINCT_DIGITS) {
      return printed;
    }
    // Java 17 prints some doubles with more digits than they need, such as 2e23, and some large
    // ones with another last digit than the nearest.
    BigDecimal start = Math.abs(value) < 0x1p53 ? printed : new BigDecimal(value);
    for (int digits = normal ? DISTINCT_DIGITS : 1; digits < start.precision(); digits++) {
      BigDecimal shorter = start.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (shorter.doubleValue() == value) {
        return shorter;
      }
    }
    return start;
  }

  /**
   * Refuses a number so long, large or small that exact arithmetic on it could run away.
   *
   * @return the number, with a zero freed of its exponent
   */
  public static BigDecimal bounded(BigDecimal value) {
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (value.precision() > MAX_DIGITS) {
      throw new IllegalArgumentException("a number may have at most " + MAX_DIGITS + " digits");
    }
    long exponent = (long) value.precision() - value.scale() - 1;
    if (exponent < -324 || exponent > 308 || (exponent == 308 && overflows(value))) {
      throw new IllegalArgumentException(
          "a number other than 0 must lie between 1e-324 and 1.79e308 in size, but one is "
              + value);
    }
    return value;
  }

  /** Returns whether any long's digits at this scale are within the limits of {@link #bounded}. */
  public static boolean isShortScale(int scale) {
    return scale >= -SHORT_SCALE && scale <= SHORT_SCALE;
  }

  private static boolean overflows(BigDecimal value) {
    return Double.isInfinite(value.doubleValue());
  }

  private static boolean isShortInteger(BigDecimal value) {
    return value.scale() == 0 && value.precision() <= DISTINCT_DIGITS;
  }
}
