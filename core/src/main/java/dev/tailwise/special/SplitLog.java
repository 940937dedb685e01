package dev.tailwise.special;

/**
 * A quick logarithm in two parts: log x = head(x) + rest(x) within 4e-21, for finite x &gt; 0.
 *
 * <p>A head is a multiple of 2^−42, so the difference of two is exact; a rest is below 2^−16. With
 * x = 2^k m and r from a table such that m r is near 1, log x = k log 2 − log r + log(m r) (Tang
 * 1990).
 */
final class SplitLog {
  private static final double LOG_TWO_HEAD = 0x1.62e42fefa4p-1;
  private static final double LOG_TWO_REST = -0x1.8432a1b0e2634p-43;

  /** Adding and subtracting this rounds a small number to a multiple of 2^−42. */
  private static final double ROUNDER = 0x1.8p10;

  private static final long FRACTION_BITS = (1L << 52) - 1;
  private static final long BITS_OF_ONE = 1023L << 52;

  private SplitLog() {}

  static double head(double x) {
    long bits = normalisedBits(x);
    int row = row(bits);
    double excess = Fused.multiplyAdd(significand(bits), LogTable.ROWS[row], -1);
    return Fused.quickest(exponent(bits), LOG_TWO_HEAD, LogTable.ROWS[row + 1]) + rounded(excess);
  }

  static double rest(double x) {
    long bits = normalisedBits(x);
    int row = row(bits);
    double u = Fused.multiplyAdd(significand(bits), LogTable.ROWS[row], -1);
    double linear = Fused.multiplyAdd(significand(bits), LogTable.ROWS[row], -1 - rounded(u));
    double square = u * u;
    double high = Fused.quickest(square, -1.0 / 8, Fused.quickest(u, 1.0 / 7, -1.0 / 6));
    double middle = Fused.quickest(square, high, Fused.quickest(u, 1.0 / 5, -1.0 / 4));
    double curve = Fused.quickest(square, middle, Fused.quickest(u, 1.0 / 3, -1.0 / 2));
    return Fused.quickest(
        square,
        curve,
        Fused.quickest(exponent(bits), LOG_TWO_REST, LogTable.ROWS[row + 2]) + linear);
  }

  /** The bits of x; a subnormal gets a leading one and an exponent field below zero. */
  private static long normalisedBits(double x) {
    return x >= Double.MIN_NORMAL
        ? Double.doubleToRawLongBits(x)
        : Double.doubleToRawLongBits(x * 0x1p64) - (64L << 52);
  }

  private static double exponent(long bits) {
    return (int) (bits >> 52) - 1023;
  }

  private static double significand(long bits) {
    return Double.longBitsToDouble((bits & FRACTION_BITS) | BITS_OF_ONE);
  }

  private static int row(long bits) {
    return 3 * ((((int) (bits >> 44) & 0xff) + 1) >> 1);
  }

  private static double rounded(double u) {
    return (u + ROUNDER) - ROUNDER;
  }
}
