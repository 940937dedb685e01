package dev.tailwise.inference;

import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;

/** One group's size, mean and spread, as a test saw them. Immutable. */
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

  /** {@return a group of two or more whose interval rests on its own variance} */
  public static GroupMean of(String label, Summary summary) {
    requireCount(label, summary, 2);
    return new GroupMean(label, summary, summary.decimalVariance(), (double) (summary.count() - 1));
  }

  /** {@return a group whose interval rests on a variance pooled over all groups} */
  public static GroupMean pooled(
      String label, Summary summary, BigDecimal variance, double degreesOfFreedom) {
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

  /** {@return the two-sided t interval for the mean} */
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
