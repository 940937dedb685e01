package dev.tailwise.special;

/**
 * A number of about 31 digits, held as the sum of two doubles (Dekker 1971).
 *
 * <p>The range is that of a double. Below 1e-292 the low part underflows and the precision falls to
 * that of a double. A result that overflows is an infinity with a low part of zero.
 *
 * @param hi the double nearest the number
 * @param lo what is left
 */
public record DoubleDouble(double hi, double lo) {
  /** Zero. */
  public static final DoubleDouble ZERO = of(0);

  /** One. */
  public static final DoubleDouble ONE = of(1);

  /** The natural logarithm of two. */
  public static final DoubleDouble LOG_TWO =
      new DoubleDouble(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56);

  /** The number π. */
  public static final DoubleDouble PI = new DoubleDouble(Math.PI, 0x1.1a62633145c07p-53);

  /** {@return x} */
  public static DoubleDouble of(double x) {
    return new DoubleDouble(x, 0);
  }

  /** {@return a + b, exactly} */
  public static DoubleDouble sum(double a, double b) {
    double sum = a + b;
    return new DoubleDouble(sum, Double.isFinite(sum) ? Elementary.sumError(a, b, sum) : 0);
  }

  /** {@return a × b, exactly} */
  public static DoubleDouble product(double a, double b) {
    double product = a * b;
    return new DoubleDouble(
        product, Double.isFinite(product) ? Fused.multiplyAdd(a, b, -product) : 0);
  }

  /** {@return a / b} */
  public static DoubleDouble quotient(double a, double b) {
    return of(a).divide(b);
  }

  private static DoubleDouble corrected(double estimate, double correction) {
    double usable = Double.isFinite(correction) ? correction : 0;
    return sum(estimate, usable);
  }

  /** {@return the nearest double} */
  public double doubleValue() {
    return hi;
  }

  /** {@return −this} */
  public DoubleDouble negate() {
    return new DoubleDouble(-hi, -lo);
  }

  /** {@return this + y} */
  public DoubleDouble add(double y) {
    DoubleDouble high = sum(hi, y);
    return sum(high.hi, high.lo + lo);
  }

  /** {@return this + y} */
  public DoubleDouble add(DoubleDouble y) {
    return add(y.hi).add(y.lo);
  }

  /** {@return this − y} */
  public DoubleDouble subtract(double y) {
    return add(-y);
  }

  /** {@return this − y} */
  public DoubleDouble subtract(DoubleDouble y) {
    return add(-y.hi).add(-y.lo);
  }

  /** {@return this × y} */
  public DoubleDouble multiply(double y) {
    double product = hi * y;
    return corrected(product, Fused.quickest(lo, y, Fused.multiplyAdd(hi, y, -product)));
  }

  /** {@return this × y} */
  public DoubleDouble multiply(DoubleDouble y) {
    double product = hi * y.hi;
    return corrected(
        product, Fused.multiplyAdd(hi, y.hi, -product) + Fused.quickest(hi, y.lo, lo * y.hi));
  }

  /** {@return this / y} */
  public DoubleDouble divide(double y) {
    double quotient = hi / y;
    return corrected(quotient, (Fused.multiplyAdd(-quotient, y, hi) + lo) / y);
  }

  /** {@return this / y} */
  public DoubleDouble divide(DoubleDouble y) {
    double quotient = hi / y.hi;
    double remainder = Fused.multiplyAdd(-quotient, y.hi, hi) + Fused.quickest(-quotient, y.lo, lo);
    return corrected(quotient, remainder / y.hi);
  }

  /** {@return this × 2^power} */
  public DoubleDouble scalb(int power) {
    return corrected(Math.scalb(hi, power), Math.scalb(lo, power));
  }

  /** {@return the square root} */
  public DoubleDouble sqrt() {
    double root = Math.sqrt(hi);
    return corrected(root, (Fused.multiplyAdd(-root, root, hi) + lo) / (2 * root));
  }

  /** {@return e to the power of this} */
  public DoubleDouble exp() {
    if (!(Math.abs(hi) < 746)) {
      return of(Math.exp(hi));
    }
    double twos = Math.rint(hi / LOG_TWO.hi);
    DoubleDouble reduced = subtract(product(twos, LOG_TWO.hi)).subtract(product(twos, LOG_TWO.lo));
    return reduced.expm1NearZero().add(1).scalb((int) twos);
  }

  /** {@return exp(this) − 1, with its relative accuracy near zero} */
  public DoubleDouble expm1() {
    return Math.abs(hi) < 0.5 ? expm1NearZero() : exp().subtract(1);
  }

  /** Taylor's series, nested; its 24th term is below 1e-31 for arguments up to 1/2. */
  private DoubleDouble expm1NearZero() {
    DoubleDouble sum = ONE;
    for (int k = 24; k >= 2; k--) {
      sum = sum.multiply(this).divide(k).add(1);
    }
    return sum.multiply(this);
  }

  /** {@return the natural logarithm} */
  public DoubleDouble log() {
    double estimate = Math.log(hi);
    if (!Double.isFinite(estimate)) {
      return of(estimate);
    }
    int twos = (int) Math.rint(estimate / LOG_TWO.hi);
    return scalb(-twos).subtract(1).log1pNearZero().add(LOG_TWO.multiply(twos));
  }

  /** {@return log(1 + this), with its relative accuracy near zero} */
  public DoubleDouble log1p() {
    return Math.abs(hi) < 0.375 ? log1pNearZero() : add(1).log();
  }

  /** One Newton step doubles the digits of the double's answer. */
  private DoubleDouble log1pNearZero() {
    double estimate = Elementary.log1p(hi);
    return sum(estimate, subtract(of(estimate).expm1NearZero()).hi / (1 + hi));
  }
}
