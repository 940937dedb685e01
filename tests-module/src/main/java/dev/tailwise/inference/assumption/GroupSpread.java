package dev.tailwise.inference.assumption;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;

/** The size and standard deviation of a group of two or more. Immutable. */
public final class GroupSpread {
  private final String label;
  private final long count;
  private final BigDecimal standardDeviation;

  GroupSpread(String label, Summary summary) {
    this.label = label;
    this.count = summary.count();
    this.standardDeviation = Decimals.reported(Decimals.sqrt(summary.decimalVariance()));
  }

  /** {@return the group's name} */
  public String label() {
    return label;
  }

  /** {@return the number of observations} */
  public long count() {
    return count;
  }

  /** {@return the standard deviation, with divisor n − 1} */
  public double standardDeviation() {
    return standardDeviation.doubleValue();
  }

  /**
   * {@return the standard deviation as a decimal, which holds it beyond the range of a double too}
   */
  public BigDecimal decimalStandardDeviation() {
    return standardDeviation;
  }

  /**
   * {@return the χ² interval of the standard deviation, which holds only for normal data} Its ends
   * are s·√((n − 1)/q), where q is each of the two chi-square quantiles on n − 1 degrees of
   * freedom.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval interval(double confidence) {
    double tail = Means.missRate(confidence) / 2;
    double df = (double) (count - 1);
    ChiSquared chiSquared = ChiSquared.of(df);
    double low = Math.sqrt(df / chiSquared.upperQuantile(tail));
    double high = Math.max(low, Math.sqrt(df / chiSquared.quantile(tail)));
    return Interval.of(
        Decimals.scaled(standardDeviation, low),
        Decimals.scaled(standardDeviation, high),
        Alternative.TWO_SIDED,
        confidence);
  }

  @Override
  public String toString() {
    return label + ": n = " + count + ", SD = " + Digits.significant(standardDeviation, 4);
  }
}
