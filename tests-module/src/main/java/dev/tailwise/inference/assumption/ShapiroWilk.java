package dev.tailwise.inference.assumption;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Observations;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Shapiro and Wilk's (1965) test of normality, by Royston's (1992, 1995) approximations. W is the
 * squared correlation of the ordered values with weights close to the normal scores.
 *
 * <p>The mean is subtracted exactly, and a double counts as the binary number that it is. For 3
 * values the p-value is exact.
 */
public final class ShapiroWilk {
  /** The most values for which the approximations were fitted. */
  public static final int MAX_COUNT = 5000;

  private ShapiroWilk() {}

  /**
   * Tests one sample.
   *
   * @param sample the observations, in any order
   * @return the result
   * @throws DegenerateDataException if there are fewer than 3 or more than 5,000, or all are equal
   * @throws IllegalArgumentException if a value is not finite
   */
  public static ShapiroWilkResult test(double[] sample) {
    return test(Observations.exact(sample));
  }

  /**
   * Tests one sample.
   *
   * @param sample the observations, in any order
   * @return the result
   * @throws DegenerateDataException if there are fewer than 3 or more than 5,000, or all are equal
   * @throws IllegalArgumentException if a value is beyond the limits of a {@link
   *     dev.tailwise.summary.Summary}
   */
  public static ShapiroWilkResult test(List<BigDecimal> sample) {
    return testResiduals(Map.of("1", sample));
  }

  /**
   * Tests the deviations of all values from their own group's mean, as after an ANOVA.
   *
   * @param groups the observations of each group
   * @return the result
   * @throws DegenerateDataException if there are fewer than 3 or more than 5,000 residuals, or all
   *     are 0
   * @throws IllegalArgumentException if a value is not finite
   */
  public static ShapiroWilkResult testResiduals(double[]... groups) {
    return testResiduals(Groups.numbered(Arrays.stream(groups).map(Observations::exact).toList()));
  }

  /**
   * Tests the deviations of all values from their own group's mean, as after an ANOVA. A group of
   * one has no deviation, and is left out.
   *
   * @param groups the observations, by label
   * @return the result
   * @throws DegenerateDataException if there are fewer than 3 or more than 5,000 residuals, or all
   *     are 0
   * @throws IllegalArgumentException if a value is beyond the limits of a {@link
   *     dev.tailwise.summary.Summary}
   */
  public static ShapiroWilkResult testResiduals(Map<String, List<BigDecimal>> groups) {
    Deviations deviations = new Deviations(groups);
    long n = deviations.count();
    Degenerate.unless(
        n >= 3 && n <= MAX_COUNT,
        n < 3 ? Reason.TOO_FEW_OBSERVATIONS : Reason.TOO_LARGE,
        "the Shapiro–Wilk test needs from 3 to "
            + MAX_COUNT
            + " "
            + deviations.noun()
            + "s, but has "
            + n,
        n < 3 ? null : Advice.ANDERSON_DARLING);
    double[] sorted = deviations.sorted();
    if (n == 3) {
      double angle = angle(Observations.sorted(deviations.groups().get(0)));
      double w = Math.pow(Math.cos(Math.PI / 6 - angle), 2);
      return new ShapiroWilkResult(w, PValue.of(Math.min(1, 6 * angle / Math.PI)), deviations);
    }
    double oneMinusW = oneMinusW(sorted, Royston.weights(sorted.length));
    return new ShapiroWilkResult(
        1 - oneMinusW, Royston.pValue(sorted.length, oneMinusW), deviations);
  }

  /**
   * Tests the deviations from the groups' means of data that kept their values.
   *
   * @param data the groups
   * @return the result
   * @throws DegenerateDataException if there are fewer than 3 or more than 5,000 residuals, or all
   *     are 0
   * @throws IllegalArgumentException if only summaries were kept
   */
  public static ShapiroWilkResult testResiduals(GroupedData data) {
    return testResiduals(Groups.values(data));
  }

  /**
   * Returns 1 − W as the residual over the total sum of squares in the regression on the weights,
   * which avoids cancellation when W is near 1.
   */
  private static double oneMinusW(double[] sorted, double[] weights) {
    double slope = IntStream.range(0, sorted.length).mapToDouble(i -> weights[i] * sorted[i]).sum();
    double residual =
        IntStream.range(0, sorted.length)
            .mapToDouble(i -> Math.pow(sorted[i] - slope * weights[i], 2))
            .sum();
    return residual / (residual + slope * slope);
  }

  /**
   * Returns the angle between three centred values and the nearest three with a tie. Under the null
   * hypothesis it is uniform from 0 to π/6, which gives the exact p-value.
   */
  private static double angle(BigDecimal[] sorted) {
    BigDecimal lowerGap = sorted[1].subtract(sorted[0]);
    BigDecimal upperGap = sorted[2].subtract(sorted[1]);
    BigDecimal narrow = lowerGap.min(upperGap);
    BigDecimal wide = lowerGap.max(upperGap);
    return Math.atan(Math.sqrt(3) * Decimals.ratio(narrow, Decimals.times(wide, 2).add(narrow)));
  }
}
