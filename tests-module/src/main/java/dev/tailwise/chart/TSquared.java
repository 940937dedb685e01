package dev.tailwise.chart;

import dev.tailwise.distribution.Beta;
import dev.tailwise.inference.PValue;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** Hotelling's T² = n(x̄ − μ)ᵀS⁻¹(x̄ − μ). */
final class TSquared implements Statistic {
  /** An individual within this share of the largest possible T² gets its p-value in decimals. */
  private static final double NEAR_BOUND = 0.9;

  /** A gap to the largest possible T² that is below the precision of the estimate. */
  private static final double NO_GAP = 1e-25;

  private record Kind(int size, boolean inEstimate) {}

  private record Limit(Laws laws, Law law, double value) {}

  private final Estimate estimate;
  private final double alpha;
  private final Map<Kind, Limit> limits = new HashMap<>();
  private final Limit newIndividual;

  TSquared(Estimate estimate, double alpha) {
    this.estimate = estimate;
    this.alpha = alpha;
    newIndividual = limit(new Kind(1, false));
  }

  @Override
  public ChartPoint.Finding judge(Subgroup subgroup, Standing standing) {
    boolean inEstimate = standing == Standing.IN_ESTIMATE;
    ChartPoint.Finding finding =
        judge(
            estimate.standardised(subgroup),
            limits.computeIfAbsent(new Kind(subgroup.size(), inEstimate), this::limit));
    boolean nearBound =
        inEstimate
            && estimate.source == Estimate.Source.INDIVIDUALS
            && finding.statistic() > NEAR_BOUND * bound().doubleValue();
    return nearBound
        ? new ChartPoint.Finding(
            finding.statistic(),
            finding.limit(),
            () -> pValueNearBound(subgroup),
            finding.contributions())
        : finding;
  }

  @Override
  public ChartPoint.Finding judge(double[] values) {
    return judge(estimate.standardised(values), newIndividual);
  }

  private ChartPoint.Finding judge(double[] z, Limit limit) {
    double[] w = estimate.whitened(z);
    double statistic = Statistic.finite(Estimate.dot(w, w));
    return new ChartPoint.Finding(
        statistic,
        limit.value(),
        () -> limit.law().pValue(statistic),
        () -> Decomposition.of(estimate, z, limit.laws(), alpha));
  }

  private Limit limit(Kind kind) {
    Laws laws = Laws.of(estimate, kind.size(), kind.inEstimate());
    Law law = laws.of(estimate.dimension(), 0);
    return new Limit(laws, law, law.limit(alpha));
  }

  /** Returns (m − 1)²/m, which no individual among m can pass. */
  private BigDecimal bound() {
    return Decimals.divide(BigDecimal.valueOf(estimate.count - 1).pow(2), estimate.count);
  }

  /** A gross outlier's p-value depends on its gap to the bound, which doubles would cancel. */
  private PValue pValueNearBound(Subgroup individual) {
    double gap =
        Decimals.ratio(
            bound().subtract(estimate.covariance.squaredLength(estimate.excess(individual))),
            bound());
    int p = estimate.dimension();
    return PValue.lowerTail(
        Beta.of((estimate.count - p - 1) / 2.0, p / 2.0), gap < NO_GAP ? 0 : gap);
  }
}
