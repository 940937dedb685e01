package dev.tailwise.inference;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.internal.Require;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** A probability that keeps its logarithm, so that it is never lost to underflow. Immutable. */
public final class PValue implements Comparable<PValue> {
  private static final double LN_10 = Math.log(10);

  /** The digits of a tail's logarithm that the distributions guarantee. */
  private static final int LOG_DIGITS = 13;

  /** Two probabilities that agree this closely differ by rounding alone. */
  private static final double ROUNDING = 1e-13;

  private final double value;

  /** Gives the logarithm when it is asked for. It is null where that is simply the value's. */
  private final @Nullable DoubleSupplier log;

  private PValue(double value, @Nullable DoubleSupplier log) {
    this.value = value + 0.0; // Adding zero turns −0.0 into 0.0.
    this.log = log;
  }

  /**
   * {@return the probability with this value}
   *
   * @param value from 0 to 1
   * @throws IllegalArgumentException if the value is out of range or NaN
   */
  public static PValue of(double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException("a probability lies from 0 to 1, but one is " + value);
    }
    return new PValue(value, null);
  }

  /**
   * {@return the probability with this natural logarithm}
   *
   * @param log at most 0; negative infinity gives the probability 0
   * @throws IllegalArgumentException if the logarithm is positive or NaN
   */
  public static PValue ofLog(double log) {
    if (!(log <= 0)) {
      throw new IllegalArgumentException(
          "the logarithm of a probability is at most 0, but one is " + log);
    }
    return new PValue(Math.exp(log), () -> log);
  }

  /**
   * {@return P(X &gt; x)}
   *
   * @param distribution the distribution of X
   * @param x the observed statistic
   * @throws IllegalArgumentException if x is NaN
   */
  public static PValue upperTail(Distribution distribution, double x) {
    double tail = distribution.sf(x);
    return new PValue(tail, determinesLog(tail) ? null : () -> distribution.logSf(x));
  }

  /**
   * {@return P(X ≤ x)}
   *
   * @param distribution the distribution of X
   * @param x the observed statistic
   * @throws IllegalArgumentException if x is NaN
   */
  public static PValue lowerTail(Distribution distribution, double x) {
    double tail = distribution.cdf(x);
    return new PValue(tail, determinesLog(tail) ? null : () -> distribution.logCdf(x));
  }

  /** {@return the probability, which is 0 only below the range of a double} */
  public double value() {
    return value;
  }

  /** {@return the natural logarithm} */
  public double log() {
    return (log == null ? Math.log(value) : log.getAsDouble()) + 0.0;
  }

  /** {@return the decimal logarithm} */
  public double log10() {
    return determinesLog(value) ? Math.log10(value) : log() / LN_10;
  }

  /**
   * {@return whether this is less than a significance level} A probability that agrees with the
   * level to 13 digits counts as equal to it, so that the last bit of a sum decides no verdict.
   *
   * @param alpha the level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public boolean isBelow(double alpha) {
    return value < Require.level(alpha, "the significance level") && !isAt(alpha);
  }

  /**
   * {@return min(1, factor·p)}
   *
   * @param factor positive and finite
   * @throws IllegalArgumentException if the factor is out of range
   */
  public PValue times(double factor) {
    Require.that(factor > 0 && Double.isFinite(factor), "the factor must be positive and finite");
    if (factor == 1) {
      return this;
    }
    double product = value * factor;
    return Math.min(value, product) >= Double.MIN_NORMAL
        ? of(Math.min(1, product))
        : ofLog(Math.min(0, log() + Math.log(factor)));
  }

  @Override
  public int compareTo(PValue other) {
    int byValue = Double.compare(value, other.value);
    return byValue != 0 ? byValue : Double.compare(log(), other.log());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PValue that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }

  /** {@return three significant digits, or two with an exponent: 0.0159, 2.2e-1343} */
  @Override
  public String toString() {
    return toString(usualDigits());
  }

  /**
   * Writes the probability as {@link #toString()} does, but with as many digits as it takes to show
   * on which side of a level it lies: 0.04997 beside 0.05.
   *
   * @param alpha the level, strictly between 0 and 1
   * @return the text
   * @throws IllegalArgumentException if the level is out of range
   */
  public String toStringBeside(double alpha) {
    int digits = usualDigits();
    BigDecimal level = BigDecimal.valueOf(Require.level(alpha, "the significance level"));
    if (value >= Double.MIN_NORMAL && !isAt(alpha)) {
      int side = Double.compare(value, alpha);
      while (new BigDecimal(toString(digits)).compareTo(level) != side) {
        digits++;
      }
    }
    return toString(digits);
  }

  /**
   * Writes the probability to a number of significant digits. Far below the range of a double the
   * exponent uses up digits of the logarithm, and then fewer are written, down to the exponent
   * alone, as in 10^(-2.17e19).
   *
   * @param digits from 1 to 17
   * @return the text
   * @throws IllegalArgumentException if the number of digits is out of range
   */
  public String toString(int digits) {
    Require.that(digits >= 1 && digits <= 17, "digits must be from 1 to 17, but is " + digits);
    if (value >= Double.MIN_NORMAL || log() == Double.NEGATIVE_INFINITY) {
      return Digits.significant(value, digits);
    }
    int known = Math.min(digits, LOG_DIGITS - (int) Math.ceil(Math.log10(-log())));
    double log10 = log10();
    if (known < 1) {
      return "10^(" + Digits.significant(log10, Math.min(Math.max(digits, 3), LOG_DIGITS)) + ")";
    }
    long exponent = (long) Math.floor(log10);
    BigDecimal mantissa = BigDecimal.valueOf(Math.pow(10, log10 - (double) exponent));
    BigDecimal rounded = mantissa.round(new MathContext(known));
    int carry = Digits.exponent(rounded);
    return Digits.fixed(rounded.movePointLeft(carry), known - 1) + "e" + (exponent + carry);
  }

  /**
   * Returns whether log(tail) is accurate, which it is not for a tail near 1 or a subnormal one.
   */
  private static boolean determinesLog(double tail) {
    return tail >= Double.MIN_NORMAL && tail <= 0.5;
  }

  private int usualDigits() {
    return value >= 1e-4 ? 3 : 2;
  }

  private boolean isAt(double alpha) {
    return Math.abs(value - alpha) <= ROUNDING * alpha;
  }
}
