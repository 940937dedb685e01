package dev.tailwise.inference.anova;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Enclosure;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.QuickMoments;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Fisher's test of whether several groups share one mean: F = MSB / MSW, on k − 1 and N − k degrees
 * of freedom. For N observations in k groups, MSB = Σnᵢ(meanᵢ − mean)²/(k − 1) and MSW = Σ(nᵢ −
 * 1)sᵢ²/(N − k).
 *
 * <p>It assumes independent, roughly normal observations with one variance, and the result's {@link
 * AnovaResult#notes notes} check that.
 */
public final class OneWayAnova {
  private static final String BETWEEN = "Groups";

  private OneWayAnova() {}

  /**
   * Tests groups of observations, which are labelled 1, 2 and so on.
   *
   * @param groups the observations of each group
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, one is empty, or no group has
   *     2 different values
   * @throws IllegalArgumentException if a value is not finite
   */
  public static AnovaResult test(double[]... groups) {
    long count = 0;
    for (double[] group : groups) {
      count += group.length;
    }
    double quick = quickF(groups, count, QuickMoments.Care.QUICK);
    double f = Double.isNaN(quick) ? quickF(groups, count, QuickMoments.Care.CLOSE) : quick;
    if (Double.isNaN(f)) {
      return test(Groups.data(groups));
    }
    // The exact sums wait until they are asked for.
    double[][] kept = new double[groups.length][];
    Arrays.setAll(kept, i -> groups[i].clone());
    return new AnovaResult(
        f, groups.length - 1, count - groups.length, new Lazy<>(() -> table(Groups.data(kept))));
  }

  /**
   * Tests summarised groups, which are labelled 1, 2 and so on.
   *
   * @param groups the summary of each group
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, one is empty, or no group has
   *     2 different values
   */
  public static AnovaResult test(Summary... groups) {
    return test(Groups.numbered(List.of(groups)));
  }

  /**
   * Tests labelled groups, in the map's order.
   *
   * @param groups the summaries, by label
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, one is empty, or no group has
   *     2 different values
   */
  public static AnovaResult test(Map<String, Summary> groups) {
    return test(Groups.data(groups));
  }

  /**
   * Tests grouped data. With several factors, each cell is a group.
   *
   * @param data the groups; the check of normality needs their values, and the test does not
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, one is empty, or no group has
   *     2 different values
   */
  public static AnovaResult test(GroupedData data) {
    return new AnovaResult(table(data.copy()));
  }

  /** Returns F, or NaN if rounding leaves it in doubt or the data have none. */
  private static double quickF(double[][] values, long count, QuickMoments.Care care) {
    QuickMoments[] groups = new QuickMoments[values.length];
    Arrays.setAll(groups, i -> QuickMoments.of(values[i], care));
    Enclosure total = Enclosure.ZERO;
    Enclosure within = Enclosure.ZERO;
    for (QuickMoments group : groups) {
      total = total.plus(group.mean().times(group.count()));
      within = within.plus(group.sumOfSquares());
    }
    Enclosure grandMean = total.over((double) count);
    Enclosure between = Enclosure.ZERO;
    for (QuickMoments group : groups) {
      between = between.plus(group.mean().minus(grandMean).squared().times(group.count()));
    }
    return between
        .times((double) (count - groups.length))
        .over(within.times(groups.length - 1))
        .rounded();
  }

  private static AnovaResult.Sums table(GroupedData data) {
    Map<String, Summary> groups = data.summaries();
    Groups.requireSeveral(groups, 1);
    long df = Groups.pooled(groups.values()).count() - groups.size();
    Degenerate.unless(
        df > 0,
        Reason.TOO_FEW_OBSERVATIONS,
        "every group has one observation, so there is no variation within groups");
    AnovaRow within = AnovaRow.residual(df, Groups.withinSumOfSquares(groups.values()));
    Degenerate.unless(
        within.decimalSumOfSquares().signum() > 0,
        Reason.NO_VARIATION,
        "there is no variation within groups: in each, all values are equal, so F is undefined");
    BigDecimal sumOfSquares = Groups.betweenSumOfSquares(groups.values());
    AnovaRow between = AnovaRow.effect(BETWEEN, groups.size() - 1, sumOfSquares, within);
    return new AnovaResult.Sums(between, within, data);
  }

  /**
   * Tests from a published table's mean squares and their degrees of freedom.
   *
   * @param between MSB, at least 0
   * @param within MSW, above 0
   * @param betweenDf k − 1, at least 1
   * @param withinDf N − k, at least 1
   * @return the result, which has no groups and no checks of assumptions
   * @throws IllegalArgumentException if an argument is out of range, or beyond the range of a
   *     double
   */
  public static AnovaResult testMeanSquares(
      double between, double within, long betweenDf, long withinDf) {
    return testMeanSquares(
        new BigDecimal(Require.finite(between, "the mean square between groups")),
        new BigDecimal(Require.finite(within, "the mean square within groups")),
        betweenDf,
        withinDf);
  }

  /**
   * Tests from a published table's mean squares and their degrees of freedom.
   *
   * @param between MSB, at least 0
   * @param within MSW, above 0
   * @param betweenDf k − 1, at least 1
   * @param withinDf N − k, at least 1
   * @return the result, which has no groups and no checks of assumptions
   * @throws IllegalArgumentException if an argument is out of range, or beyond the range of a
   *     double
   */
  public static AnovaResult testMeanSquares(
      BigDecimal between, BigDecimal within, long betweenDf, long withinDf) {
    Require.that(between.signum() >= 0, "the mean square between groups cannot be negative");
    Require.that(within.signum() > 0, "the mean square within groups must be positive");
    Require.that(betweenDf >= 1 && withinDf >= 1, "degrees of freedom must be at least 1");
    Require.that(betweenDf < Long.MAX_VALUE - withinDf, "the degrees of freedom are too large");
    AnovaRow error =
        AnovaRow.residual(withinDf, Decimals.times(Decimals.bounded(within), withinDf));
    BigDecimal sumOfSquares = Decimals.times(Decimals.bounded(between), betweenDf);
    return new AnovaResult(
        new AnovaResult.Sums(
            AnovaRow.effect(BETWEEN, betweenDf, sumOfSquares, error), error, GroupedData.empty()));
  }
}
