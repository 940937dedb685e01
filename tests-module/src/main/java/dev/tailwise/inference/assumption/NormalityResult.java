package dev.tailwise.inference.assumption;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.PValue;
import java.util.Arrays;

/** The result of a test of normality, with the shape of the values that it saw. */
abstract sealed class NormalityResult extends AbstractTestResult
    permits AndersonDarlingResult, ShapiroWilkResult {
  private final String noun;
  private final int count;
  private final NormalQuantiles residuals;
  private final double skewness;
  private final double excessKurtosis;

  NormalityResult(String name, String symbol, double statistic, PValue pValue, Deviations tested) {
    super(name, symbol, statistic, new double[0], pValue, tested.tieWarnings());
    double[] deviations = tested.sorted();
    noun = tested.noun();
    residuals = NormalQuantiles.of(deviations);
    count = deviations.length;
    double variance = moment(deviations, 2);
    skewness = roundedTo12Decimals(moment(deviations, 3) / Math.pow(variance, 1.5));
    excessKurtosis = roundedTo12Decimals(moment(deviations, 4) / (variance * variance) - 3);
  }

  /** {@return the number of values or residuals} */
  public long count() {
    return count;
  }

  /** {@return m₃ / m₂^1.5 to 12 decimals, which is positive if the upper tail is the longer} */
  public double skewness() {
    return skewness;
  }

  /**
   * {@return m₄ / m₂² − 3 to 12 decimals, which is positive if the tails are longer than normal}
   */
  public double excessKurtosis() {
    return excessKurtosis;
  }

  /** {@return the standardised deviations beside their normal scores} */
  public NormalQuantiles residuals() {
    return residuals;
  }

  @Override
  protected Finding describe(Finding plain) {
    return plain
        .withEvidence(test())
        .withDescription(alpha -> "departure from normality")
        .withCount(count, noun);
  }

  abstract Evidence test();

  @Override
  protected String finding() {
    return "the " + noun + "s depart from a normal distribution";
  }

  private static double moment(double[] deviations, int power) {
    return Arrays.stream(deviations).map(d -> Math.pow(d, power)).sum() / deviations.length;
  }

  /** Removes rounding error, so that a true value of 0 is reported as 0. */
  private static double roundedTo12Decimals(double shape) {
    return Math.rint(shape * 1e12) / 1e12 + 0.0;
  }
}
