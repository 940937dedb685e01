package dev.tailwise.special;

/**
 * a·b + c with one rounding, also on a processor that has no such instruction. There {@link
 * Math#fma} works in BigDecimal, and is thousands of times slower.
 */
public final class Fused {
  private static final boolean IN_HARDWARE = keepsPayload();

  /** Splits a double into two halves whose products are exact (Veltkamp). */
  private static final double SPLITTER = 0x1p27 + 1;

  private static final double LEAST_PRODUCT = 0x1p-900;
  private static final double GREATEST = 0x1p995;

  /** All of a significand but its first two bits. */
  private static final long LOW_BITS = (1L << 51) - 1;

  /** A term this many binary places below another can only break a tie. */
  private static final int NEGLIGIBLE = 300;

  private Fused() {}

  /** Returns what {@link Math#fma} does. */
  public static double multiplyAdd(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : emulated(a, b, c);
  }

  /** Returns a·b + c with one rounding or with two, whichever is quicker on this processor. */
  public static double quickest(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
  }

  /** Follows Boldo and Melquiond (2008), with the shortcut of Graillat and Muller (2025). */
  static double emulated(double a, double b, double c) {
    double product = a * b;
    double size = Math.abs(product);
    if (!(size > LEAST_PRODUCT && size + Math.abs(a) + Math.abs(b) + Math.abs(c) < GREATEST)) {
      return size == 0 && (a == 0 || b == 0) ? product + c : scaled(a, b, c);
    }
    double aHigh = high(a);
    double bHigh = high(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    double lost = (aHigh * bHigh - product + aHigh * bLow + aLow * bHigh) + aLow * bLow;
    double sum = product + c;
    double lostInSum = Elementary.sumError(product, c, sum);
    double rest = lostInSum + lost;
    // Only a rest of one or two bits can put the result on a tie that the exact value is not on.
    return (Double.doubleToRawLongBits(rest) & LOW_BITS) != 0
        ? sum + rest
        : sum + untied(rest, Elementary.sumError(lostInSum, lost, rest));
  }

  private static double high(double x) {
    double spread = SPLITTER * x;
    return spread - (spread - x);
  }

  private static double untied(double rest, double error) {
    return error == 0 ? rest : Math.nextAfter(rest, Math.copySign(Double.MAX_VALUE, error));
  }

  /** Brings the factors near 1, where nothing overflows or underflows. */
  private static double scaled(double a, double b, double c) {
    if (!Double.isFinite(a) || !Double.isFinite(b)) {
      return a * b + c;
    }
    int exponent = Math.getExponent(a) + Math.getExponent(b);
    int gap = Math.getExponent(c) - exponent;
    if (!Double.isFinite(c) || (c != 0 && gap > NEGLIGIBLE)) {
      return c;
    }
    double near =
        emulated(
            Math.scalb(a, -Math.getExponent(a)),
            Math.scalb(b, -Math.getExponent(b)),
            Math.scalb(c, -exponent + (gap < -NEGLIGIBLE ? -NEGLIGIBLE - gap : 0)));
    double result = Math.scalb(near, exponent);
    // A subnormal result would have been rounded twice, unless it was exact.
    boolean sure =
        Math.abs(result) > Double.MIN_NORMAL
            || near == 0
            || exponent < Double.MIN_EXPONENT - NEGLIGIBLE;
    return sure ? result : Math.fma(a, b, c);
  }

  /**
   * The instruction passes a NaN on as it is, and Java's substitute returns the usual one. A wrong
   * answer would cost only time.
   */
  private static boolean keepsPayload() {
    long marked = Double.doubleToRawLongBits(Double.NaN) + 1;
    return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
  }
}
