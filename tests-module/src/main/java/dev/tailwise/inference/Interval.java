package dev.tailwise.inference;

import dev.tailwise.distribution.StudentT;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A confidence interval. An open end is infinite. Immutable. */
public final class Interval {
  private final @Nullable BigDecimal lower;
  private final @Nullable BigDecimal upper;
  private final double confidence;

  private Interval(@Nullable BigDecimal lower, @Nullable BigDecimal upper, double confidence) {
    this.lower = lower;
    this.upper = upper;
    this.confidence = confidence;
  }

  /** {@return the interval between two ends, which may be infinite} */
  public static Interval of(double lower, double upper, double confidence) {
    Require.that(lower <= upper, "an interval cannot run from " + lower + " to " + upper);
    return new Interval(finite(lower), finite(upper), reached(confidence));
  }

  /** {@return the interval between two ends, less the end that a one-sided alternative opens} */
  public static Interval of(
      BigDecimal lower, BigDecimal upper, Alternative alternative, double confidence) {
    Require.that(
        alternative != Alternative.TWO_SIDED || lower.compareTo(upper) <= 0,
        "an interval cannot end below its start");
    return new Interval(
        alternative == Alternative.LESS ? null : lower,
        alternative == Alternative.GREATER ? null : upper,
        reached(confidence));
  }

  /** Returns the two-sided t interval around an estimate. */
  static Interval ofMean(
      BigDecimal estimate, BigDecimal standardError, double degreesOfFreedom, double confidence) {
    BigDecimal margin =
        Decimals.scaled(
            standardError,
            StudentT.of(degreesOfFreedom)
                .upperQuantile(
                    Decimals.complement(Require.level(confidence, "the confidence level")) / 2));
    return of(estimate.subtract(margin), estimate.add(margin), Alternative.TWO_SIDED, confidence);
  }

  /** {@return the lower end} */
  public double lower() {
    return lower == null ? Double.NEGATIVE_INFINITY : lower.doubleValue();
  }

  /** {@return the upper end} */
  public double upper() {
    return upper == null ? Double.POSITIVE_INFINITY : upper.doubleValue();
  }

  /** {@return the lower end, unless it is open, for data with more digits than a double} */
  public Optional<BigDecimal> decimalLower() {
    return Optional.ofNullable(lower);
  }

  /** {@return the upper end, unless it is open, for data with more digits than a double} */
  public Optional<BigDecimal> decimalUpper() {
    return Optional.ofNullable(upper);
  }

  /** {@return the confidence level, such as 0.95} */
  public double confidence() {
    return confidence;
  }

  @Override
  public String toString() {
    return "[" + lower() + ", " + upper() + "]";
  }

  private static @Nullable BigDecimal finite(double end) {
    return Double.isInfinite(end) ? null : BigDecimal.valueOf(end);
  }

  private static double reached(double confidence) {
    Require.that(confidence >= 0 && confidence <= 1, "a confidence level lies from 0 to 1");
    return confidence;
  }

  /** {@return whether the other has the same ends and level} */
  @Override
  public boolean equals(Object other) {
    return other instanceof Interval that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<?> state() {
    return List.of(
        decimalLower().map(BigDecimal::stripTrailingZeros),
        decimalUpper().map(BigDecimal::stripTrailingZeros),
        confidence);
  }
}
