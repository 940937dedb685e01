package dev.tailwise.chart;

import dev.tailwise.distribution.Beta;
import dev.tailwise.inference.PValue;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.BitSet;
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

  private record PointKind(int size, boolean inEstimate, int absent) {}

  private record Limits(TSquaredDistributions terms, Limit whole) {}

  private final Estimate estimate;
  private final double alpha;
  private final Map<PointKind, Limits> limits = new HashMap<>();
  private final Limits newIndividual;
  private final Omissions omissions;

  TSquared(Estimate estimate, double alpha) {
    this.estimate = estimate;
    this.alpha = alpha;
    omissions = new Omissions(estimate);
    newIndividual = limits(new PointKind(1, false, 0));
  }

  @Override
  public Evaluation evaluate(Subgroup subgroup, Role role) {
    boolean inEstimate = role == Role.IN_ESTIMATE;
    BitSet absent = subgroup.absent();
    Evaluation evaluation =
        evaluate(
            estimate.standardised(subgroup),
            absent,
            limits.computeIfAbsent(
                new PointKind(subgroup.size(), inEstimate, absent.cardinality()), this::limits));
    boolean nearBound =
        inEstimate
            && estimate.source == Estimate.Source.INDIVIDUALS
            && evaluation.statistic() > NEAR_BOUND * (estimate.count - 2.0);
    return nearBound
        ? evaluation.withLimit(evaluation.limit(), () -> pValueNearBound(subgroup))
        : evaluation;
  }

  @Override
  public Evaluation evaluate(double[] values) {
    return evaluate(estimate.standardised(values), Subgroup.NONE_ABSENT, newIndividual);
  }

  @Override
  public double usualLimit(int size) {
    return limits(new PointKind(size, false, 0)).whole().value();
  }

  @Override
  public Deviation atMean(int size) {
    return parts(
        new double[estimate.dimension()],
        Subgroup.NONE_ABSENT,
        limits(new PointKind(size, false, 0)));
  }

  private Deviation parts(double[] z, BitSet absent, Limits own) {
    return new Deviation(estimate.names, estimate, z, absent, own.terms(), alpha, true);
  }

  private Evaluation evaluate(double[] z, BitSet absent, Limits own) {
    double[] w = absent.isEmpty() ? estimate.whitened(z) : omissions.of(absent).rest(z);
    return Evaluation.of(Vectors.dot(w, w), own.whole()).with(parts(z, absent, own));
  }

  private Limits limits(PointKind kind) {
    TSquaredDistributions terms =
        TSquaredDistributions.of(estimate, kind.size(), kind.inEstimate());
    return new Limits(terms, Limit.of(terms.of(estimate.dimension() - kind.absent(), 0), alpha));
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
