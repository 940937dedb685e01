package dev.tailwise.inference.anova;

import dev.tailwise.inference.internal.Means;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * The means of a factor's levels under a model, with what it takes to compare them.
 *
 * @param difference gives the mean at one position less that at another, without cancellation
 * @param varianceFactor gives the variance of that difference, in units of the error variance
 * @param sizes the effective size of each level; none if the means are correlated
 */
record LevelMeans(
    List<String> labels,
    List<BigDecimal> means,
    BiFunction<Integer, Integer, BigDecimal> difference,
    BiFunction<Integer, Integer, Double> varianceFactor,
    List<Double> sizes) {

  /** Makes the means of separate groups. */
  static LevelMeans of(Map<String, Summary> groups) {
    List<Summary> summaries = groups.values().stream().map(Summary::copy).toList();
    return independent(
        List.copyOf(groups.keySet()),
        summaries.stream().map(Summary::decimalMean).toList(),
        (i, j) -> Means.difference(summaries.get(i), summaries.get(j)),
        summaries.stream().map(group -> (double) group.count()).toList());
  }

  static LevelMeans independent(
      List<String> labels,
      List<BigDecimal> means,
      BiFunction<Integer, Integer, BigDecimal> difference,
      List<Double> sizes) {
    return new LevelMeans(
        labels, means, difference, (i, j) -> 1 / sizes.get(i) + 1 / sizes.get(j), sizes);
  }
}
