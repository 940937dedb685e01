package dev.tailwise.inference.assumption;

import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Observations;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Levene's (1960) test of whether several groups share one variance: the one-way ANOVA of each
 * value's distance from its group's centre.
 *
 * <p>The distances are exact, and a double counts as the binary number that it is. Every {@code
 * test} method throws {@link IllegalArgumentException} for fewer than two groups, an empty group,
 * or distances that do not vary within any group, as in groups of two. Immutable.
 */
public final class Levene {
  private final boolean onMedian;

  private Levene(boolean onMedian) {
    this.onMedian = onMedian;
  }

  /** {@return the usual test, by Brown and Forsythe (1974), which also suits skewed data} */
  public static Levene medianCentred() {
    return new Levene(true);
  }

  /** {@return the original test, for symmetric data} */
  public static Levene meanCentred() {
    return new Levene(false);
  }

  /** Tests groups of observations, which are labelled 1, 2 and so on. */
  public EqualVarianceResult test(double[]... groups) {
    return test(Groups.numbered(Arrays.stream(groups).map(Observations::exact).toList()));
  }

  /** Tests labelled groups, in the map's order. */
  public EqualVarianceResult test(Map<String, List<BigDecimal>> groups) {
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
    Require.that(
        Groups.withinSumOfSquares(distances.values()).signum() > 0,
        "there is no variation in the distances from each group's "
            + centre
            + ", as in constant groups or groups of 2, so F is undefined");
    AnovaResult anova = OneWayAnova.test(distances);
    return new EqualVarianceResult(
        "Levene's test (" + centre + "-centred)",
        "F",
        anova.statistic(),
        anova.degreesOfFreedom(),
        anova.pValue(),
        summaries);
  }
}
