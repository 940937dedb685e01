package dev.tailwise.inference.assumption;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * Bartlett's (1937) test of whether several normal groups share one variance: K² = Σνᵢ·ln(s²/sᵢ²) /
 * C, with C = 1 + (Σ1/νᵢ − 1/ν) / (3(k − 1)), against χ² on k − 1 degrees of freedom. Here νᵢ = nᵢ
 * − 1, ν = Σνᵢ, and s² is the pooled variance.
 *
 * <p>It rejects too often if the data have long tails; {@link Levene}'s test does not.
 */
public final class Bartlett {
  private static final double SERIES_RADIUS = 0.25;
  private static final int SERIES_TERMS = 30;

  private Bartlett() {}

  /**
   * Tests groups of observations, which are labelled 1, 2 and so on.
   *
   * @param groups the observations of each group
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, or a group has fewer than 2
   *     different values
   * @throws IllegalArgumentException if a value is not finite
   */
  public static EqualVarianceResult test(double[]... groups) {
    return run(Groups.data(groups));
  }

  /**
   * Tests summarised groups, which are labelled 1, 2 and so on.
   *
   * @param groups the summary of each group
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, or a group has fewer than 2
   *     different values
   */
  public static EqualVarianceResult test(Summary... groups) {
    return test(Groups.numbered(List.of(groups)));
  }

  /**
   * Tests labelled groups, in the map's order.
   *
   * @param groups the summaries, by label
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, or a group has fewer than 2
   *     different values
   */
  public static EqualVarianceResult test(Map<String, Summary> groups) {
    return run(Groups.data(groups));
  }

  private static EqualVarianceResult run(GroupedData data) {
    Map<String, Summary> groups = data.summaries();
    Groups.requireSeveral(groups, 2);
    long withinDf = Groups.pooled(groups.values()).count() - groups.size();
    BigDecimal pooled = Decimals.divide(Groups.withinSumOfSquares(groups.values()), withinDf);
    double sum = 0;
    double reciprocals = -1 / (double) withinDf;
    for (Map.Entry<String, Summary> group : groups.entrySet()) {
      BigDecimal variance = group.getValue().decimalVariance();
      Degenerate.unless(
          variance.signum() > 0,
          Reason.NO_VARIATION,
          "the group \""
              + group.getKey()
              + "\" has no variation: its values are equal, so K² is undefined");
      double df = (double) (group.getValue().count() - 1);
      sum += df * divergence(Decimals.reported(Decimals.divide(variance, pooled)));
      reciprocals += 1 / df;
    }
    double df = groups.size() - 1;
    double statistic = sum / (1 + reciprocals / (3 * df));
    return new EqualVarianceResult(
        "Bartlett's test",
        "K²",
        statistic,
        new double[] {df},
        PValue.upperTail(ChiSquared.of(df), statistic),
        data,
        List.of(
            Note.of("This test trusts the data to be normal.")
                .withAdvice(
                    groups.values().stream().allMatch(group -> group.count() > Levene.TOO_SMALL)
                        ? Advice.LEVENE
                        : null)));
  }

  /**
   * Tests grouped data.
   *
   * @param data the groups; their summaries are enough
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, or a group has fewer than 2
   *     different values
   */
  public static EqualVarianceResult test(GroupedData data) {
    return run(data.copy());
  }

  /**
   * Returns r − 1 − ln r. The terms νᵢ(rᵢ − 1) add up to 0, so including them leaves K² unchanged.
   * They make every term non-negative, which avoids cancellation when the variances are nearly
   * equal.
   */
  private static double divergence(BigDecimal ratio) {
    double excess = ratio.subtract(BigDecimal.ONE).doubleValue();
    if (Math.abs(excess) > SERIES_RADIUS) {
      return excess - Decimals.log(ratio);
    }
    double series = 0;
    for (int power = SERIES_TERMS; power >= 2; power--) {
      series = 1.0 / power - excess * series;
    }
    return excess * excess * series;
  }
}
