package dev.tailwise.inference.counts;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;

/** One cell's observed count beside the count that the null hypothesis expects. Immutable. */
public final class CellCount {
  /** Below this relative excess, the logarithm would cancel against the excess itself. */
  private static final double SMALL_EXCESS = 0.25;

  private static final int SERIES_TERMS = 30;

  private final List<String> labels;
  private final long observed;
  private final long total;
  private final BigDecimal expected;
  private final BigDecimal excess;
  private final BigDecimal varianceFactor;

  /**
   * Takes the cell's probability as share / whole, so that observed − expected is exact until it is
   * divided.
   *
   * @param varianceFactor the variance of the Pearson residual
   */
  CellCount(
      List<String> labels,
      long observed,
      long total,
      BigDecimal share,
      BigDecimal whole,
      BigDecimal varianceFactor) {
    BigDecimal scaled = Decimals.times(share, total);
    this.labels = labels;
    this.observed = observed;
    this.total = total;
    this.expected = Decimals.divide(scaled, whole);
    this.excess = Decimals.divide(Decimals.times(whole, observed).subtract(scaled), whole);
    this.varianceFactor = varianceFactor;
  }

  /** {@return the category; in a contingency table, the row and the column} */
  public List<String> labels() {
    return labels;
  }

  /** {@return the observed count} */
  public long observed() {
    return observed;
  }

  /** {@return the expected count} */
  public double expected() {
    return expected.doubleValue();
  }

  /** {@return Pearson's residual, (observed − expected) / √expected} */
  public double residual() {
    return Decimals.ratio(excess, Decimals.sqrt(expected));
  }

  /**
   * {@return Haberman's adjusted residual, which is about standard normal under the null
   * hypothesis} It is Pearson's residual over √(1 − p) for a category of probability p, or over
   * √((1 − r)(1 − c)) in a table, where r and c are the proportions of the cell's row and column.
   */
  public double adjustedResidual() {
    return excess.signum() == 0
        ? 0
        : Decimals.ratio(excess, Decimals.sqrt(expected.multiply(varianceFactor)));
  }

  /** {@return the cell's share of all observations} */
  public double proportion() {
    return (double) observed / total;
  }

  /**
   * {@return the Clopper–Pearson interval of {@link #proportion}}
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval interval(double confidence) {
    return ClopperPearson.interval(observed, total, Alternative.TWO_SIDED, confidence);
  }

  @Override
  public String toString() {
    return String.join(", ", labels)
        + ": observed "
        + observed
        + ", expected "
        + Digits.significant(expected, 4);
  }

  /**
   * Returns (|O − E| − correction)² / E, where the difference in brackets is taken as 0 if it is
   * negative.
   */
  BigDecimal pearsonTerm(BigDecimal correction) {
    return Decimals.divide(excess.abs().subtract(correction).max(BigDecimal.ZERO).pow(2), expected);
  }

  /** Returns 2(O·log(O/E) − (O − E)). These terms sum to G, and none is negative. */
  BigDecimal likelihoodRatioTerm() {
    double r = Decimals.ratio(excess, expected);
    if (Math.abs(r) < SMALL_EXCESS) {
      // (1 + r)·log(1 + r) − r = r²·Σ (−r)^k / ((k + 1)(k + 2))
      double series = 0;
      for (int k = SERIES_TERMS; k >= 0; k--) {
        series = 1 / ((k + 1.0) * (k + 2)) - r * series;
      }
      return Decimals.scaled(pearsonTerm(BigDecimal.ZERO), 2 * series);
    }
    BigDecimal count = BigDecimal.valueOf(observed);
    double log = observed == 0 ? 0 : Decimals.log(Decimals.divide(count, expected));
    return Decimals.times(Decimals.scaled(count, log).subtract(excess), 2);
  }
}
