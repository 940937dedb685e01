package dev.tailwise.inference;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;

/** The size, mean and standard deviation of one group in a test. Immutable. */
public final class GroupMean {
  private final String label;
  private final Summary summary;
  private final BigDecimal errorVariance;
  private final double errorDegreesOfFreedom;

  private GroupMean(String label, Summary summary, BigDecimal variance, double degreesOfFreedom) {
    requireCount(label, summary, 1);
    this.label = label;
    this.summary = summary.copy();
    this.errorVariance = variance;
    this.errorDegreesOfFreedom = degreesOfFreedom;
  }

  /**
   * {@return a group whose interval uses its own variance, on n − 1 degrees of freedom}
   *
   * @param label the group's name
   * @param summary its observations, which are copied
   * @throws DegenerateDataException if there are fewer than 2
   */
  public static GroupMean of(String label, Summary summary) {
    requireCount(label, summary, 2);
    return new GroupMean(label, summary, summary.decimalVariance(), (double) (summary.count() - 1));
  }

  /**
   * {@return a group whose interval uses a variance pooled over all groups}
   *
   * @param label the group's name
   * @param summary its observations, which are copied
   * @param variance the pooled variance of one observation, which must not be negative
   * @param degreesOfFreedom the degrees of freedom of that variance, which must be positive
   * @throws DegenerateDataException if the group is empty
   * @throws IllegalArgumentException if the variance or its degrees of freedom are out of range
   */
  public static GroupMean pooled(
      String label, Summary summary, BigDecimal variance, double degreesOfFreedom) {
    Require.that(variance.signum() >= 0, "the pooled variance must not be negative");
    Require.that(
        degreesOfFreedom > 0,
        "the degrees of freedom must be positive, but are " + degreesOfFreedom);
    return new GroupMean(label, summary, variance, degreesOfFreedom);
  }

  /** {@return the group's name} */
  public String label() {
    return label;
  }

  /** {@return the number of observations} */
  public long count() {
    return summary.count();
  }

  /** {@return the mean} */
  public double mean() {
    return summary.mean();
  }

  /** {@return the mean, for data with more digits than a double} */
  public BigDecimal decimalMean() {
    return summary.decimalMean();
  }

  /** {@return the group's own standard deviation, unless it has a single observation} */
  public OptionalDouble standardDeviation() {
    return count() < 2 ? OptionalDouble.empty() : OptionalDouble.of(summary.standardDeviation());
  }

  /**
   * {@return the two-sided interval mean ± t·√(s²/n)} Here s² is the group's own variance or the
   * pooled one, and t is Student's quantile on its degrees of freedom.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval interval(double confidence) {
    BigDecimal standardError = Decimals.sqrt(Decimals.divide(errorVariance, count()));
    return Interval.ofMean(decimalMean(), standardError, errorDegreesOfFreedom, confidence);
  }

  @Override
  public String toString() {
    return label + ": " + summary;
  }

  private static void requireCount(String label, Summary summary, int minimum) {
    if (summary.count() < minimum) {
      throw new DegenerateDataException(
          DegenerateDataException.Reason.TOO_FEW_OBSERVATIONS,
          "the group \""
              + label
              + "\" needs at least "
              + Digits.count(minimum, "observation")
              + ", but has "
              + summary.count(),
          null);
    }
  }

  /** {@return whether the other has the same label, summary and intervals} */
  @Override
  public boolean equals(Object other) {
    return other instanceof GroupMean that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<?> state() {
    return List.of(label, summary, errorVariance.stripTrailingZeros(), errorDegreesOfFreedom);
  }
}
