package dev.tailwise.internal;

import dev.tailwise.special.Elementary;
import dev.tailwise.special.Fused;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A number known to about 30 digits or fewer, as hi + lo, with a bound on its error. A statistic is
 * first tried in this arithmetic. If the bound leaves no doubt which double is nearest, that is the
 * double that exact arithmetic would give; otherwise exact arithmetic must decide.
 */
public record Enclosure(double hi, double lo, double error) {
  public static final Enclosure ZERO = of(0);
  public static final Enclosure UNKNOWN = new Enclosure(Double.NaN, 0, Double.NaN);

  /** More than one operation's relative rounding error, which is a few times 2^−106. */
  private static final double ROUNDING = 0x1p-100;

  /** More than an underflow can lose. */
  private static final double UNDERFLOW = 0x1p-1000;

  /** A divisor must be known at least this closely. */
  private static final double CLEAR = 0x1p-20;

  /** Allows for the rounding of the bounds themselves. */
  private static final double SAFETY = 1.001;

  /** Takes a double as exact. */
  public static Enclosure of(double value) {
    return new Enclosure(value, 0, 0);
  }

  public static Enclosure of(BigDecimal value) {
    if (value.signum() == 0) {
      return ZERO;
    }
    double hi = value.doubleValue();
    return Double.isFinite(hi)
        ? ofSum(hi, value.subtract(new BigDecimal(hi)).doubleValue(), 0)
        : UNKNOWN;
  }

  public static Enclosure of(BigInteger value) {
    int dropped = Math.max(0, value.bitLength() - 52);
    BigInteger head = value.shiftRight(dropped);
    double rest = value.subtract(head.shiftLeft(dropped)).doubleValue();
    return ofSum(Math.scalb(head.doubleValue(), dropped), rest, 0);
  }

  /**
   * Returns a + b, which is itself off by at most the error, and by the rounding of one operation.
   */
  public static Enclosure ofSum(double a, double b, double error) {
    double sum = a + b;
    return new Enclosure(
        sum, Elementary.sumError(a, b, sum), error + Math.abs(sum) * ROUNDING + UNDERFLOW);
  }

  public Enclosure plus(Enclosure y) {
    double sum = hi + y.hi;
    return ofSum(
        sum,
        Elementary.sumError(hi, y.hi, sum) + (lo + y.lo),
        error + y.error + Math.abs(hi) * ROUNDING);
  }

  public Enclosure minus(Enclosure y) {
    return plus(new Enclosure(-y.hi, -y.lo, y.error));
  }

  public Enclosure times(Enclosure y) {
    double product = hi * y.hi;
    return ofSum(
        product,
        Fused.multiplyAdd(hi, y.hi, -product) + (hi * y.lo + lo * y.hi),
        error * (Math.abs(y.hi) + y.error) + y.error * Math.abs(hi));
  }

  public Enclosure times(double exact) {
    return times(of(exact));
  }

  public Enclosure squared() {
    return times(this);
  }

  /** The quotient is unknown unless the divisor is clearly not 0. */
  public Enclosure over(Enclosure y) {
    double reciprocal = 1 / y.hi;
    double quotient = hi * reciprocal;
    double remainder = Fused.multiplyAdd(-quotient, y.hi, hi) + (lo - quotient * y.lo);
    double size = Math.abs(reciprocal);
    return ofSum(
        quotient,
        remainder * reciprocal,
        y.error * size < CLEAR && size > UNDERFLOW
            ? (error + UNDERFLOW + Math.abs(quotient) * y.error) * size * (1 + 2 * CLEAR)
            : Double.NaN);
  }

  public Enclosure over(double exact) {
    return over(of(exact));
  }

  /** The root is unknown unless this number is clearly positive. */
  public Enclosure sqrt() {
    double root = Math.sqrt(hi);
    return ofSum(
        root,
        (Fused.multiplyAdd(-root, root, hi) + lo) / (2 * root),
        hi > 2 * error ? (error + UNDERFLOW) / root : Double.NaN);
  }

  /** Returns the nearest double, or NaN if the error leaves that in doubt. */
  public double rounded() {
    double reach = (Math.abs(lo) + error * SAFETY) * (1 + 0x1p-50);
    return hi + reach == hi && hi - reach == hi && Double.isFinite(hi) ? hi : Double.NaN;
  }
}
