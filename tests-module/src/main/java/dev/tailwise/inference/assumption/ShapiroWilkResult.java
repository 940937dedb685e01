package dev.tailwise.inference.assumption;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.PValue;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * The result of a {@link ShapiroWilk} test. The statistic is W, which is near 1 for normal data.
 */
public final class ShapiroWilkResult extends AbstractTestResult {
  private final String noun;
  private final int count;
  private final NormalQuantiles residuals;
  private final double skewness;
  private final double excessKurtosis;

  ShapiroWilkResult(double w, PValue pValue, double[] deviations, String noun) {
    super("Shapiro–Wilk test", "W", w, new double[0], pValue, tieWarnings(deviations));
    this.noun = noun;
    this.residuals = NormalQuantiles.of(deviations);
    this.count = deviations.length;
    double variance = moment(deviations, 2);
    this.skewness = roundedTo12Decimals(moment(deviations, 3) / Math.pow(variance, 1.5));
    this.excessKurtosis = roundedTo12Decimals(moment(deviations, 4) / (variance * variance) - 3);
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
  protected String finding() {
    return "the " + noun + " depart from a normal distribution";
  }

  @Override
  protected String evidence() {
    return "W = " + Digits.fixed(BigDecimal.valueOf(statistic()), 4) + ", p = " + pValue();
  }

  private static double moment(double[] deviations, int power) {
    return Arrays.stream(deviations).map(d -> Math.pow(d, power)).sum() / deviations.length;
  }

  /** Removes rounding error, so that a true value of 0 is reported as 0. */
  private static double roundedTo12Decimals(double shape) {
    return Math.rint(shape * 1e12) / 1e12 + 0.0;
  }

  private static List<String> tieWarnings(double[] deviations) {
    long distinct = Arrays.stream(deviations).distinct().count();
    return 3 * distinct > deviations.length && distinct > 2
        ? List.of()
        : List.of(
            "Only "
                + distinct
                + " of the values are distinct, and coarse rounding alone can make this test reject.");
  }
}
