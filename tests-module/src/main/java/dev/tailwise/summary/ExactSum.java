package dev.tailwise.summary;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A sum of products without rounding. Doubles and short decimals are added without allocating. */
final class ExactSum implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int FRACTION_BITS = 52;

  private @Nullable WideSums decimal;
  private @Nullable WideSums binary;
  private BigDecimal rest = BigDecimal.ZERO;

  /** Adds a·b·10^−scale. */
  void addProduct(long a, long b, int scale) {
    WideSums sums = decimal;
    if (sums == null) {
      sums = new WideSums(-scale);
      decimal = sums;
    }
    sums.addProduct(a, b, -scale);
  }

  /** Adds the product of two finite doubles. */
  void addProduct(double a, double b) {
    if (a == 0 || b == 0) {
      return;
    }
    int exponentA = unitExponent(a);
    int exponentB = unitExponent(b);
    WideSums sums = binary;
    if (sums == null) {
      sums = new WideSums(exponentA + exponentB);
      binary = sums;
    }
    sums.addProduct(significand(a), significand(b), exponentA + exponentB);
  }

  void add(BigDecimal value) {
    rest = rest.add(value);
  }

  void addAll(ExactSum other) {
    decimal = merged(decimal, other.decimal);
    binary = merged(binary, other.binary);
    add(other.rest);
  }

  BigDecimal value() {
    BigDecimal value = rest;
    if (decimal != null) {
      value = value.add(new BigDecimal(decimal.total(BigInteger.TEN), -decimal.lowestExponent()));
    }
    if (binary != null) {
      value = value.add(timesPowerOfTwo(binary.total(BigInteger.TWO), binary.lowestExponent()));
    }
    return value;
  }

  private static @Nullable WideSums merged(@Nullable WideSums sums, @Nullable WideSums more) {
    if (more == null) {
      return sums;
    }
    WideSums all = sums == null ? new WideSums(more.lowestExponent()) : sums;
    all.addAll(more);
    return all;
  }

  private static int unitExponent(double value) {
    return Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - FRACTION_BITS;
  }

  private static long significand(double value) {
    long fraction = Double.doubleToRawLongBits(value) & ((1L << FRACTION_BITS) - 1);
    long whole = Math.abs(value) < Double.MIN_NORMAL ? fraction : fraction | (1L << FRACTION_BITS);
    return value < 0 ? -whole : whole;
  }

  private static BigDecimal timesPowerOfTwo(BigInteger units, int exponent) {
    if (units.signum() == 0) {
      return BigDecimal.ZERO;
    }
    BigInteger odd = units.shiftRight(units.getLowestSetBit());
    int power = exponent + units.getLowestSetBit();
    return power >= 0
        ? new BigDecimal(odd.shiftLeft(power))
        : new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-power)), -power);
  }
}
