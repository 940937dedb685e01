package dev.tailwise.inference.internal;

import dev.tailwise.distribution.StudentT;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;

/** Differences of means and their intervals, free of cancellation. */
public final class Means {
  private Means() {}

  /** {@return the first mean less the second, subtracted exactly before the one division} */
  public static BigDecimal difference(Summary first, Summary second) {
    BigDecimal cross =
        Decimals.times(first.sum(), second.count())
            .subtract(Decimals.times(second.sum(), first.count()));
    return Decimals.divide(
        cross, Decimals.times(BigDecimal.valueOf(first.count()), second.count()));
  }

  /** {@return the mean less a constant, subtracted exactly before the one division} */
  public static BigDecimal difference(Summary summary, BigDecimal constant) {
    BigDecimal excess = summary.sum().subtract(Decimals.times(constant, summary.count()));
    return Decimals.divide(excess, summary.count());
  }

  /** {@return Welch and Satterthwaite's degrees of freedom for a difference of two means} */
  public static double welchDegreesOfFreedom(Summary first, Summary second) {
    BigDecimal a = Decimals.divide(first.decimalVariance(), first.count());
    BigDecimal b = Decimals.divide(second.decimalVariance(), second.count());
    return Decimals.ratio(
        a.add(b).pow(2),
        Decimals.divide(a.pow(2), first.count() - 1)
            .add(Decimals.divide(b.pow(2), second.count() - 1)));
  }

  /** {@return 1 − confidence, taken in decimal so that 0.95 leaves 0.05} */
  public static double missRate(double confidence) {
    return Decimals.complement(Require.level(confidence, "the confidence level"));
  }

  /** {@return the probability beyond each closed end of an interval} */
  public static double tailOutside(Alternative alternative, double confidence) {
    return missRate(confidence) / (alternative == Alternative.TWO_SIDED ? 2 : 1);
  }

  /** {@return the t interval around an estimate} */
  public static Interval interval(
      BigDecimal estimate,
      BigDecimal standardError,
      double degreesOfFreedom,
      Alternative alternative,
      double confidence) {
    double critical =
        StudentT.of(degreesOfFreedom).upperQuantile(tailOutside(alternative, confidence));
    return interval(estimate, Decimals.scaled(standardError, critical), alternative, confidence);
  }

  /** {@return the interval estimate ± margin, with one end open for a one-sided alternative} */
  public static Interval interval(
      BigDecimal estimate, BigDecimal margin, Alternative alternative, double confidence) {
    return Interval.of(estimate.subtract(margin), estimate.add(margin), alternative, confidence);
  }
}
