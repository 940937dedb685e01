package dev.tailwise.quality;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;

/**
 * A capability index: the room that a specification leaves, in units of three standard deviations.
 * Immutable.
 */
public final class CapabilityIndex {
  private final String name;
  private final double value;
  private final double degreesOfFreedom;

  /** The number of observations behind the mean, or 0 for an index that does not depend on it. */
  private final long count;

  CapabilityIndex(
      String name, BigDecimal room, BigDecimal sigma, double degreesOfFreedom, long count) {
    this.name = name;
    this.degreesOfFreedom = degreesOfFreedom;
    this.count = count;
    value = Decimals.ratio(room, Decimals.times(sigma, 3));
    Degenerate.unless(
        Math.abs(value) < 1e150,
        Reason.OVERFLOW,
        "the limits are too far from the data for " + name + " to be computed");
  }

  /** {@return "Cp", "Cpk", "Pp", "Ppk" or "Cpm"} */
  public String name() {
    return name;
  }

  /** {@return the estimate} */
  public double value() {
    return value;
  }

  /**
   * {@return the two-sided interval, for normal data} It is the chi-square interval for Cp and Pp,
   * Bissell's (1990) for Cpk and Ppk, and Boyles's (1991) for Cpm.
   *
   * @param confidence the level, strictly between 0 and 1
   * @throws IllegalArgumentException if it is out of range
   */
  public Interval interval(double confidence) {
    double tail = Means.missRate(confidence) / 2;
    if (count == 0) {
      ChiSquared variance = ChiSquared.of(degreesOfFreedom);
      return Interval.of(
          value * Math.sqrt(variance.quantile(tail) / degreesOfFreedom),
          value * Math.sqrt(variance.upperQuantile(tail) / degreesOfFreedom),
          confidence);
    }
    double margin =
        Normal.standard().upperQuantile(tail)
            * Math.sqrt(1 / (9.0 * count) + value * value / (2 * degreesOfFreedom));
    return Interval.of(value - margin, value + margin, confidence);
  }

  @Override
  public String toString() {
    return name + " = " + Digits.significant(value, 3);
  }
}
