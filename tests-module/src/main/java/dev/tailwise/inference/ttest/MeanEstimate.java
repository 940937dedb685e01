package dev.tailwise.inference.ttest;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A mean or a difference of means, with its standard error. It is held as an exact fraction, so
 * that a null value is subtracted before anything is rounded.
 *
 * @param variance the variance of one observation, pooled if there are two groups
 */
record MeanEstimate(
    BigDecimal numerator,
    BigDecimal denominator,
    BigDecimal standardError,
    double degreesOfFreedom,
    BigDecimal variance,
    List<GroupMean> groups) {

  /** Estimates one mean; the noun is "observation", or "difference" for pairs. */
  static MeanEstimate single(String noun, String label, Summary sample) {
    long n = sample.count();
    Degenerate.unless(
        n >= 2,
        Reason.TOO_FEW_OBSERVATIONS,
        "a t-test needs at least 2 " + noun + "s, but has " + n);
    BigDecimal variance = sample.decimalVariance();
    Degenerate.unless(
        variance.signum() > 0,
        Reason.NO_VARIATION,
        "there is no variation: all " + noun + "s are equal, so t is undefined");
    return new MeanEstimate(
        sample.sum(),
        BigDecimal.valueOf(n),
        Decimals.sqrt(Decimals.divide(variance, n)),
        (double) (n - 1),
        variance,
        List.of(GroupMean.of(label, sample)));
  }

  /** Estimates a difference with each group's own variance, on Satterthwaite's df. */
  static MeanEstimate welch(List<String> labels, Summary first, Summary second) {
    List<GroupMean> groups =
        List.of(GroupMean.of(labels.get(0), first), GroupMean.of(labels.get(1), second));
    BigDecimal pooled = pooledVariance(first, second);
    BigDecimal a = Decimals.divide(first.decimalVariance(), first.count());
    BigDecimal b = Decimals.divide(second.decimalVariance(), second.count());
    BigDecimal sum = a.add(b, Decimals.WORKING);
    return difference(
        first, second, sum, Means.welchDegreesOfFreedom(first, second), pooled, groups);
  }

  /** Estimates a difference with one variance for both groups. */
  static MeanEstimate pooled(List<String> labels, Summary first, Summary second) {
    Groups.requireCount(labels.get(0), first.count(), 1);
    Groups.requireCount(labels.get(1), second.count(), 1);
    BigDecimal pooled = pooledVariance(first, second);
    double df = (double) (first.count() + second.count() - 2);
    return difference(
        first,
        second,
        Decimals.divide(pooled, first.count()).add(Decimals.divide(pooled, second.count())),
        df,
        pooled,
        List.of(
            GroupMean.pooled(labels.get(0), first, pooled, df),
            GroupMean.pooled(labels.get(1), second, pooled, df)));
  }

  /** Returns the estimate, with more digits than the data have. */
  BigDecimal value() {
    return numerator.divide(
        denominator, new MathContext(numerator.precision() + Decimals.WORKING.getPrecision()));
  }

  long count() {
    return groups.stream().mapToLong(GroupMean::count).sum();
  }

  /** Returns the number of standard errors by which the estimate exceeds a value. */
  double t(BigDecimal nullValue) {
    return excess(nullValue, standardError, "t");
  }

  /** Returns the number of standard deviations by which the estimate exceeds a value. */
  double d(BigDecimal nullValue) {
    return excess(nullValue, Decimals.sqrt(variance), "Cohen's d");
  }

  /** Returns the standard error in standard deviations, which is d / t. */
  BigDecimal standardizedError() {
    return Decimals.divide(standardError, Decimals.sqrt(variance));
  }

  Interval interval(Alternative alternative, double confidence) {
    return Means.interval(value(), standardError, degreesOfFreedom, alternative, confidence);
  }

  private double excess(BigDecimal nullValue, BigDecimal unit, String symbol) {
    BigDecimal excess = numerator.subtract(nullValue.multiply(denominator));
    double ratio = Decimals.ratio(excess, denominator.multiply(unit));
    Degenerate.unless(
        Double.isFinite(ratio),
        Reason.OVERFLOW,
        symbol + " is beyond the range of a double: the variation is too small beside the effect");
    return ratio;
  }

  private static BigDecimal pooledVariance(Summary first, Summary second) {
    List<Summary> both = List.of(first, second);
    long df = Groups.pooled(both).count() - 2;
    Degenerate.unless(
        df > 0,
        Reason.TOO_FEW_OBSERVATIONS,
        "each group has one observation, so there is no variation within groups");
    BigDecimal sumOfSquares = Groups.withinSumOfSquares(both);
    Degenerate.unless(
        sumOfSquares.signum() > 0,
        Reason.NO_VARIATION,
        "there is no variation within groups: in each, all values are equal, so t is undefined");
    return Decimals.divide(sumOfSquares, df);
  }

  private static MeanEstimate difference(
      Summary first,
      Summary second,
      BigDecimal squaredError,
      double df,
      BigDecimal pooledVariance,
      List<GroupMean> groups) {
    return new MeanEstimate(
        Decimals.times(first.sum(), second.count())
            .subtract(Decimals.times(second.sum(), first.count())),
        Decimals.times(BigDecimal.valueOf(first.count()), second.count()),
        Decimals.sqrt(squaredError),
        df,
        pooledVariance,
        groups);
  }
}
