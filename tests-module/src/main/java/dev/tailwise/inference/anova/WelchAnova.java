package dev.tailwise.inference.anova;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Welch's (1951) test of whether several groups share one mean, for variances that may differ.
 *
 * <p>With weights wᵢ = nᵢ/sᵢ², their sum W and Λ = Σ(1 − wᵢ/W)²/(nᵢ − 1), the statistic is
 * Σwᵢ(meanᵢ − mean)²/(k − 1) divided by 1 + 2(k − 2)Λ/(k² − 1). It is referred to F on k − 1 and
 * (k² − 1)/(3Λ) degrees of freedom. The mean is the weighted one, Σwᵢ·meanᵢ/W.
 */
public final class WelchAnova {
  private WelchAnova() {}

  /**
   * Tests groups of observations, which are labelled 1, 2 and so on.
   *
   * @param groups the observations of each group
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, or a group has fewer than 2
   *     different values
   * @throws IllegalArgumentException if a value is not finite
   */
  public static WelchAnovaResult test(double[]... groups) {
    return test(Groups.data(groups));
  }

  /**
   * Tests summarised groups, which are labelled 1, 2 and so on.
   *
   * @param groups the summary of each group
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, or a group has fewer than 2
   *     different values
   */
  public static WelchAnovaResult test(Summary... groups) {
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
  public static WelchAnovaResult test(Map<String, Summary> groups) {
    return test(Groups.data(groups));
  }

  /**
   * Tests grouped data. With several factors, each cell is a group.
   *
   * @param data the groups; the check of normality needs their values, and the test does not
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, or a group has fewer than 2
   *     different values
   */
  public static WelchAnovaResult test(GroupedData data) {
    Map<String, Summary> groups = data.summaries();
    Groups.requireSeveral(groups, 2);
    groups.forEach(
        (label, group) ->
            Degenerate.unless(
                group.decimalVariance().signum() > 0,
                Reason.NO_VARIATION,
                "there is no variation within the group \""
                    + label
                    + "\", so Welch's test cannot weight it"));
    List<Summary> summaries = List.copyOf(groups.values());
    Summary reference = Collections.max(summaries, Comparator.comparing(WelchAnova::weight));
    BigDecimal total = BigDecimal.ZERO;
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal squares = BigDecimal.ZERO;
    for (Summary group : summaries) {
      // Deviations from the mean with the largest weight limit cancellation to a factor of k.
      BigDecimal deviation = Means.difference(group, reference);
      BigDecimal weight = weight(group);
      total = total.add(weight);
      sum = sum.add(weight.multiply(deviation));
      squares = squares.add(weight.multiply(deviation.pow(2)));
    }
    BigDecimal lambda = BigDecimal.ZERO;
    for (Summary group : summaries) {
      BigDecimal others = Decimals.divide(total.subtract(weight(group)), total);
      lambda = lambda.add(Decimals.divide(others.pow(2), group.count() - 1));
    }
    long k = summaries.size();
    BigDecimal between =
        Decimals.divide(squares.subtract(Decimals.divide(sum.pow(2), total)), k - 1);
    BigDecimal share = Decimals.divide(lambda, k * k - 1);
    return new WelchAnovaResult(
        Decimals.ratio(between, BigDecimal.ONE.add(Decimals.times(share, 2 * (k - 2)))),
        Decimals.ratio(BigDecimal.ONE, Decimals.times(share, 3)),
        data.copy());
  }

  private static BigDecimal weight(Summary group) {
    return Decimals.divide(BigDecimal.valueOf(group.count()), group.decimalVariance());
  }
}
