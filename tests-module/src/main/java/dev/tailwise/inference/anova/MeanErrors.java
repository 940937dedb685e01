package dev.tailwise.inference.anova;

import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** How the errors of some means combine into that of a weighted sum of them. */
interface MeanErrors {
  /** Which error a comparison is judged by. */
  enum Kind {
    /** One variance that all groups share. */
    POOLED,
    /** Each group's own variance. */
    SEPARATE,
    /** The variance of the comparison's own differences within subjects. */
    SUBJECTS,
    /** The variances of the error strata in which the comparison lies. */
    STRATA
  }

  /** An independent part of a variance. */
  record Part(BigDecimal variance, double degreesOfFreedom) {}

  /** Returns the parts of the variance of Σ weight·mean, or none if it cannot be estimated. */
  List<Part> of(Map<Integer, BigDecimal> weights);

  /** Returns the errors of independent groups that share a variance. */
  static MeanErrors pooled(List<Summary> groups, AnovaRow error) {
    List<BigDecimal> variances =
        groups.stream()
            .map(group -> Decimals.divide(error.decimalMeanSquare(), group.count()))
            .toList();
    return weights ->
        List.of(
            new Part(
                weights.entrySet().stream()
                    .map(w -> w.getValue().pow(2).multiply(variances.get(w.getKey())))
                    .reduce(BigDecimal.ZERO, BigDecimal::add),
                (double) error.degreesOfFreedom()));
  }

  /** Returns the errors of independent groups with variances of their own. */
  static MeanErrors separate(List<Summary> groups) {
    List<BigDecimal> variances =
        groups.stream()
            .map(
                group ->
                    group.count() < 2
                        ? BigDecimal.ZERO
                        : Decimals.divide(group.decimalVariance(), group.count()))
            .toList();
    return weights ->
        weights.keySet().stream().anyMatch(i -> groups.get(i).count() < 2)
            ? List.of()
            : weights.entrySet().stream()
                .map(
                    w ->
                        new Part(
                            w.getValue().pow(2).multiply(variances.get(w.getKey())),
                            (double) (groups.get(w.getKey()).count() - 1)))
                .toList();
  }
}
