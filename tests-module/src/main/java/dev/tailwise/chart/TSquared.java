package dev.tailwise.chart;

import dev.tailwise.distribution.Beta;
import dev.tailwise.inference.PValue;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** Hotelling's T² = n(x̄ − μ)ᵀS⁻¹(x̄ − μ). */
final class TSquared implements Statistic {
  /**
   * Above this fraction of the largest possible T², an individual's p-value is computed in decimal
   * arithmetic.
   */
  private static final double NEAR_BOUND = 0.9;

  /**
   * A relative distance from the largest possible T² that is smaller than this is rounding error,
   * and is taken as 0.
   */
  private static final double NO_GAP = 1e-25;

  private record PointKind(int size, boolean inEstimate) {}

  private record Limit(TSquaredDistributions terms, NullDistribution distribution, double value) {}

  private final Estimate estimate;
  private final double alpha;
  private final Map<PointKind, Limit> limits = new HashMap<>();
  private final Limit newIndividual;

  TSquared(Estimate estimate, double alpha) {
    this.estimate = estimate;
    this.alpha = alpha;
    newIndividual = limit(new PointKind(1, false));
  }

  @Override
  public ChartPoint.Evaluation evaluate(Subgroup subgroup, Role role) {
    boolean inEstimate = role == Role.IN_ESTIMATE;
    ChartPoint.Evaluation evaluation =
        evaluate(
            estimate.standardised(subgroup),
            limits.computeIfAbsent(new PointKind(subgroup.size(), inEstimate), this::limit));
    boolean nearBound =
        inEstimate
            && estimate.source == Estimate.Source.INDIVIDUALS
            && evaluation.statistic() > NEAR_BOUND * bound().doubleValue();
    return nearBound
        ? new ChartPoint.Evaluation(
            evaluation.statistic(),
            evaluation.limit(),
            () -> pValueNearBound(subgroup),
            evaluation.contributions())
        : evaluation;
  }

  @Override
  public ChartPoint.Evaluation evaluate(double[] values) {
    return evaluate(estimate.standardised(values), newIndividual);
  }

  private ChartPoint.Evaluation evaluate(double[] z, Limit limit) {
    double[] w = estimate.whitened(z);
    double statistic = Statistic.finite(Estimate.dot(w, w));
    return new ChartPoint.Evaluation(
        statistic,
        limit.value(),
        () -> limit.distribution().pValue(statistic),
        () -> Decomposition.of(estimate, z, limit.terms(), alpha));
  }

  private Limit limit(PointKind kind) {
    TSquaredDistributions terms =
        TSquaredDistributions.of(estimate, kind.size(), kind.inEstimate());
    NullDistribution distribution = terms.of(estimate.dimension(), 0);
    return new Limit(terms, distribution, distribution.limit(alpha));
  }

  /** Returns (m − 1)²/m, the largest T² that one of the m individuals in the estimate can have. */
  private BigDecimal bound() {
    return Decimals.divide(BigDecimal.valueOf(estimate.count - 1).pow(2), estimate.count);
  }

  /**
   * A gross outlier's p-value depends on its distance from the bound, which doubles would lose to
   * cancellation.
   */
  private PValue pValueNearBound(Subgroup individual) {
    double gap =
        Decimals.ratio(
            bound()
                .subtract(estimate.covariance.squaredLength(estimate.sumsOfDeviations(individual))),
            bound());
    int p = estimate.dimension();
    return PValue.lowerTail(
        Beta.of((estimate.count - p - 1) / 2.0, p / 2.0), gap < NO_GAP ? 0 : gap);
  }
}
