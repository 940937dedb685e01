package dev.tailwise.summary;

import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** A change of scale for measurements. */
public enum Transform {
  /** The natural logarithm, of values above 0. */
  LOG,
  /** The logarithm to base 10, of values above 0. */
  LOG10,
  /** The square root, of values from 0 up. */
  SQRT,
  /** log(x / (1 − x)), of proportions strictly between 0 and 1. */
  LOGIT;

  /** The digits that a transformed value has beyond those of the original. */
  private static final int GUARD_DIGITS = 17;

  /** A round number may stand among long ones that differ from it only in their last digits. */
  private static final int FEWEST_DIGITS = 40;

  /**
   * {@return whether a value can be transformed}
   *
   * @param value the value on the original scale
   */
  public boolean accepts(BigDecimal value) {
    return this == SQRT
        ? value.signum() >= 0
        : value.signum() > 0 && (this != LOGIT || value.compareTo(BigDecimal.ONE) < 0);
  }

  /**
   * {@return a value on this scale} It has 17 more digits than the original, and at least 40, so
   * that values which differ only in their last digits still give an accurate difference.
   *
   * @param value the value on the original scale
   * @throws IllegalArgumentException unless it is {@linkplain #accepts accepted}
   */
  public BigDecimal apply(BigDecimal value) {
    if (!accepts(value)) {
      throw new IllegalArgumentException("the " + this + " of " + value + " is undefined");
    }
    BigDecimal x = Decimals.bounded(value).stripTrailingZeros();
    MathContext digits = new MathContext(Math.max(x.precision() + GUARD_DIGITS, FEWEST_DIGITS));
    return switch (this) {
      case LOG -> Logarithm.of(x, digits);
      case LOG10 -> Logarithm.of(x, digits).divide(Logarithm.of(BigDecimal.TEN, digits), digits);
      case SQRT -> x.sqrt(digits);
      case LOGIT ->
          Logarithm.of(x, digits).subtract(Logarithm.of(BigDecimal.ONE.subtract(x), digits));
    };
  }

  /**
   * {@return a value on this scale, in doubles} It is NaN or infinite if the value is not accepted.
   *
   * @param value the value on the original scale
   */
  public double apply(double value) {
    return switch (this) {
      case LOG -> StrictMath.log(value);
      case LOG10 -> StrictMath.log10(value);
      case SQRT -> Math.sqrt(value);
      case LOGIT -> StrictMath.log(value / (1 - value));
    };
  }

  /**
   * {@return a value on the original scale} After a logarithm, a mean becomes the geometric mean,
   * and a difference of means their ratio.
   *
   * @param value the value on this scale
   */
  public double invert(double value) {
    return switch (this) {
      case LOG -> Math.exp(value);
      case LOG10 -> Math.pow(10, value);
      case SQRT -> value * value;
      case LOGIT -> 1 / (1 + Math.exp(-value));
    };
  }

  /** {@return whether this is {@link #LOG} or {@link #LOG10}} */
  public boolean isLogarithm() {
    return this == LOG || this == LOG10;
  }

  /** {@return the name in lower case} */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
