package dev.tailwise.inference.assumption;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Observations;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Levene's (1960) test of whether several groups share one variance: the one-way ANOVA of each
 * value's distance from its group's centre.
 *
 * <p>The distances are exact, and a double counts as the binary number that it is. Immutable.
 */
public final class Levene {
  static final int TOO_SMALL = 3;

  /**
   * The largest F possible when every group has three values, since one of the three distances from
   * a median is always 0.
   */
  private static final double MAX_F_FOR_GROUPS_OF_THREE = 4;

  private final boolean onMedian;

  private Levene(boolean onMedian) {
    this.onMedian = onMedian;
  }

  /**
   * {@return Brown and Forsythe's (1974) test, on distances from the medians, which also suits
   * skewed data}
   */
  public static Levene medianCentred() {
    return new Levene(true);
  }

  /** {@return the original test, on distances from the means, for symmetric data} */
  public static Levene meanCentred() {
    return new Levene(false);
  }

  /**
   * Tests groups of observations, which are labelled 1, 2 and so on.
   *
   * @param groups the observations of each group
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, one is empty, or the
   *     distances vary within no group, as in groups of two
   * @throws IllegalArgumentException if a value is not finite
   */
  public EqualVarianceResult test(double[]... groups) {
    return test(Groups.numbered(Arrays.stream(groups).map(Observations::exact).toList()));
  }

  /**
   * Tests labelled groups, in the map's order.
   *
   * @param groups the observations, by label
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, one is empty, or the
   *     distances vary within no group, as in groups of two
   * @throws IllegalArgumentException if a value is beyond the limits of a {@link Summary}
   */
  public EqualVarianceResult test(Map<String, List<BigDecimal>> groups) {
    return run(Groups.ofValues(groups));
  }

  private EqualVarianceResult run(GroupedData data) {
    Map<String, List<BigDecimal>> groups = Groups.values(data);
    Groups.requireSeveral(groups.keySet());
    Map<String, Summary> summaries = new LinkedHashMap<>();
    Map<String, Summary> distances = new LinkedHashMap<>();
    groups.forEach(
        (label, group) -> {
          Groups.requireCount(label, group.size(), 1);
          BigDecimal[] values = onMedian ? Observations.sorted(group) : Observations.checked(group);
          Summary summary = Summary.of(values);
          BigDecimal centre = onMedian ? Observations.median(values) : summary.decimalMean();
          Arrays.setAll(values, i -> values[i].subtract(centre).abs());
          summaries.put(label, summary);
          distances.put(label, Summary.of(values));
        });
    String centre = onMedian ? "median" : "mean";
    Degenerate.unless(
        Groups.withinSumOfSquares(distances.values()).signum() > 0,
        Reason.NO_VARIATION,
        "there is no variation in the distances from each group's "
            + centre
            + ", as in constant groups or groups of 2, so F is undefined");
    long withinDf = Groups.pooled(distances.values()).count() - groups.size();
    double[] df = {groups.size() - 1, (double) withinDf};
    double f =
        Decimals.ratio(
            Decimals.times(Groups.betweenSumOfSquares(distances.values()), withinDf),
            Decimals.times(Groups.withinSumOfSquares(distances.values()), groups.size() - 1));
    return new EqualVarianceResult(
        "Levene's test (" + centre + "-centred)",
        "F",
        f,
        df,
        PValue.upperTail(FisherF.of(df[0], df[1]), f),
        data,
        smallGroups(summaries.values()));
  }

  /**
   * Tests grouped data, which must have kept their values.
   *
   * @param data the groups
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, one is empty, or the
   *     distances vary within no group, as in groups of two
   * @throws IllegalArgumentException if only summaries were kept
   */
  public EqualVarianceResult test(GroupedData data) {
    return run(data.copy());
  }

  private List<Note> smallGroups(Collection<Summary> groups) {
    long small = groups.stream().filter(group -> group.count() <= TOO_SMALL).count();
    if (small == 0) {
      return List.of();
    }
    String text;
    if (onMedian && groups.stream().allMatch(group -> group.count() == TOO_SMALL)) {
      PValue least =
          PValue.upperTail(
              FisherF.of(groups.size() - 1, 2.0 * groups.size()), MAX_F_FOR_GROUPS_OF_THREE);
      text =
          "With 3 values in each group this test can hardly reject: however the variances differ, p is at least "
              + least
              + ".";
    } else {
      text =
          "This test does not keep its level where a group has 3 values or fewer, as "
              + small
              + " of these "
              + groups.size()
              + (small == 1 ? " has." : " have.");
    }
    boolean allVary =
        groups.stream().allMatch(group -> group.sumOfSquaredDeviations().signum() > 0);
    return List.of(Note.warning(text).withAdvice(allVary ? Advice.BARTLETT : null));
  }
}
