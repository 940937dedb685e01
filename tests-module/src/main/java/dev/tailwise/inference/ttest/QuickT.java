package dev.tailwise.inference.ttest;

import dev.tailwise.internal.Enclosure;
import dev.tailwise.internal.QuickMoments;
import java.math.BigDecimal;
import java.util.function.Function;

/**
 * The statistic and the degrees of freedom, straight from arrays. Either is NaN if it is in doubt.
 */
record QuickT(double statistic, double degreesOfFreedom) {
  /** Up to here, Cohen's d is within the range of a double too. */
  static final double GREATEST = 1e100;

  /** Tries with more and more care, until the result is sure or nothing quick is left. */
  static QuickT find(Function<QuickMoments.Care, QuickT> attempt) {
    QuickT quick = attempt.apply(QuickMoments.Care.QUICK);
    return quick.isSure() ? quick : attempt.apply(QuickMoments.Care.CLOSE);
  }

  static QuickT single(QuickMoments sample, BigDecimal nullValue) {
    return of(sample.mean(), nullValue, sample.squaredError(), sample.count() - 1);
  }

  static QuickT welch(QuickMoments first, QuickMoments second, BigDecimal nullValue) {
    Enclosure a = first.squaredError();
    Enclosure b = second.squaredError();
    Enclosure both = a.plus(b);
    Enclosure df =
        both.squared()
            .over(a.squared().over(first.count() - 1).plus(b.squared().over(second.count() - 1)));
    return of(first.mean().minus(second.mean()), nullValue, both, df.rounded());
  }

  static QuickT pooled(QuickMoments first, QuickMoments second, BigDecimal nullValue) {
    double df = (double) first.count() + second.count() - 2;
    Enclosure variance = first.sumOfSquares().plus(second.sumOfSquares()).over(df);
    return of(
        first.mean().minus(second.mean()),
        nullValue,
        variance.over(first.count()).plus(variance.over(second.count())),
        df);
  }

  boolean isSure() {
    return Math.abs(statistic) < GREATEST && degreesOfFreedom > 0;
  }

  private static QuickT of(
      Enclosure estimate, BigDecimal nullValue, Enclosure squaredError, double df) {
    return new QuickT(
        (nullValue.signum() == 0 ? estimate : estimate.minus(Enclosure.of(nullValue)))
            .over(squaredError.sqrt())
            .rounded(),
        df);
  }
}
