package dev.tailwise.chart.statistics;

import dev.tailwise.chart.estimating.Estimate;
import dev.tailwise.chart.estimating.Omissions;
import dev.tailwise.chart.limits.Limit;
import dev.tailwise.chart.limits.TSquaredDistributions;
import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Point;
import dev.tailwise.chart.points.Role;
import dev.tailwise.distribution.Beta;
import dev.tailwise.inference.PValue;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Hotelling's T² = n(x̄ − μ)ᵀS⁻¹(x̄ − μ). */
final class TSquared extends Statistic {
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

  private record Limits(
      int size, boolean inEstimate, int absent, TSquaredDistributions terms, Limit whole) {}

  private final Estimate estimate;
  private final double alpha;
  private final Map<List<Integer>, Limits> known = new HashMap<>();
  private final Omissions omissions;
  private final double[] z;

  /** Those of the last point, which usually serve the next. */
  private @Nullable Limits limits;

  TSquared(Estimate estimate, double alpha) {
    this.estimate = estimate;
    this.alpha = alpha;
    omissions = new Omissions(estimate);
    z = new double[estimate.dimension()];
  }

  @Override
  void advance(Frame frame, Role role) {
    BitSet absent = frame.absent();
    int lacking = absent.isEmpty() ? 0 : absent.cardinality();
    boolean inEstimate = role == Role.IN_ESTIMATE;
    if (limits == null
        || limits.size() != frame.size()
        || limits.inEstimate() != inEstimate
        || limits.absent() != lacking) {
      limits = limits(frame.size(), inEstimate, lacking);
    }
    frame.means(z);
    value =
        orInfinite(
            lacking == 0 ? estimate.squaredLength(z) : omissions.of(absent).squaredLength(z));
    limit = limits.whole().value();
  }

  @Override
  Evaluation last(Frame frame) {
    Limits own = Objects.requireNonNull(limits);
    Evaluation evaluation =
        Evaluation.of(value, own.whole()).with(parts(z.clone(), frame.absent(), own));
    if (own.inEstimate()
        && estimate.source == Estimate.Source.INDIVIDUALS
        && value > NEAR_BOUND * (estimate.count - 2.0)) {
      Point individual = frame.charted();
      return evaluation.withLimit(limit, () -> pValueNearBound(individual));
    }
    return evaluation;
  }

  @Override
  double usualLimit(int size) {
    return limits(size, false, 0).whole().value();
  }

  @Override
  double[] smallestShifts(int size, double factor) {
    return shifts(estimate.squaredLengths(), usualLimit(size) * factor / size);
  }

  @Override
  Deviation atMean(int size) {
    return parts(new double[z.length], Point.NONE_ABSENT, limits(size, false, 0));
  }

  private Deviation parts(double[] deviations, BitSet absent, Limits own) {
    return new Deviation(estimate.names, estimate, deviations, absent, own.terms(), alpha, true);
  }

  private Limits limits(int size, boolean inEstimate, int absent) {
    return known.computeIfAbsent(
        List.of(size, inEstimate ? 1 : 0, absent),
        key -> {
          TSquaredDistributions terms = estimate.distributions(size, inEstimate);
          return new Limits(
              size, inEstimate, absent, terms, Limit.of(terms.of(z.length - absent, 0), alpha));
        });
  }

  /** Returns (m − 1)²/m, the largest T² that one of the m individuals in the estimate can have. */
  private BigDecimal bound() {
    return Decimals.divide(BigDecimal.valueOf(estimate.count - 1).pow(2), estimate.count);
  }

  /**
   * A gross outlier's p-value depends on its distance from the bound, which doubles would lose to
   * cancellation.
   */
  private PValue pValueNearBound(Point individual) {
    BigDecimal[] deviations =
        IntStream.range(0, z.length)
            .mapToObj(i -> individual.mean(i).subtract(estimate.mean(i)))
            .toArray(BigDecimal[]::new);
    double gap =
        Decimals.ratio(bound().subtract(estimate.covariance.squaredLength(deviations)), bound());
    int p = estimate.dimension();
    return PValue.lowerTail(
        Beta.of((estimate.count - p - 1) / 2.0, p / 2.0), gap < NO_GAP ? 0 : gap);
  }
}
