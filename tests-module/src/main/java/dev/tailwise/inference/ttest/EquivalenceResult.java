package dev.tailwise.inference.ttest;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Note;
import java.math.BigDecimal;
import java.util.List;

/**
 * Schuirmann's (1987) two one-sided tests of whether a mean or difference lies between two bounds.
 * Both must reject, so the statistic and the p-value are those of the test with the larger p-value.
 */
public final class EquivalenceResult extends AbstractTestResult {
  private final TTestResult aboveLower;
  private final TTestResult belowUpper;

  private final TTestResult difference;

  private EquivalenceResult(
      TTestResult difference, TTestResult aboveLower, TTestResult belowUpper, TTestResult weaker) {
    super(
        weaker.name() + " of equivalence",
        "t",
        weaker.statistic(),
        weaker.degreesOfFreedom(),
        weaker.pValue(),
        List.of());
    this.difference = difference;
    this.aboveLower = aboveLower;
    this.belowUpper = belowUpper;
  }

  static EquivalenceResult of(
      TTestResult difference, TTestResult aboveLower, TTestResult belowUpper) {
    boolean lowerIsWeaker = aboveLower.statistic() <= -belowUpper.statistic();
    return new EquivalenceResult(
        difference, aboveLower, belowUpper, lowerIsWeaker ? aboveLower : belowUpper);
  }

  /** {@return the test of whether the mean or difference is greater than the lower bound} */
  public TTestResult aboveLower() {
    return aboveLower;
  }

  /** {@return the t-test that this was made from, with the estimate and its effect size} */
  public TTestResult difference() {
    return difference;
  }

  /** {@return the test of whether the mean or difference is less than the upper bound} */
  public TTestResult belowUpper() {
    return belowUpper;
  }

  /** {@return the lower bound} */
  public BigDecimal decimalLowerBound() {
    return aboveLower.nullValue().exact();
  }

  /** {@return the upper bound} */
  public BigDecimal decimalUpperBound() {
    return belowUpper.nullValue().exact();
  }

  /**
   * Returns the two-sided interval of the estimate. At the confidence 1 − 2α it lies between the
   * bounds just when the test rejects at the level α.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval interval(double confidence) {
    return aboveLower.meanEstimate().interval(Alternative.TWO_SIDED, confidence);
  }

  @Override
  protected Finding describe(Finding plain) {
    Finding finding = difference.describe(plain, "equivalence", this::interval);
    String bounds =
        ", within bounds of " + aboveLower.nullValue() + " and " + belowUpper.nullValue() + ",";
    return finding.withDescription(alpha -> finding.description(alpha) + bounds);
  }

  @Override
  protected String finding() {
    return aboveLower.quantity()
        + " lies between "
        + aboveLower.nullValue()
        + " and "
        + belowUpper.nullValue();
  }

  @Override
  protected List<Note> diagnose() {
    return aboveLower.diagnose(false);
  }
}
