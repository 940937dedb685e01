package dev.tailwise.chart;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.summary.VectorSummary;
import dev.tailwise.text.Digits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The determinant of a subgroup's covariance matrix, over that of the baseline's. */
final class GeneralizedVariance implements Statistic {
  private record PointKind(int size, boolean inEstimate) {}

  private record Limit(NullDistribution distribution, double value) {}

  private final Estimate estimate;
  private final double alpha;
  private final Map<PointKind, Limit> limits = new HashMap<>();

  GeneralizedVariance(Estimate estimate, double alpha) {
    this.estimate = estimate;
    this.alpha = alpha;
  }

  @Override
  public ChartPoint.Evaluation evaluate(Subgroup subgroup, Role role) {
    if (subgroup.size() <= estimate.dimension()) {
      throw tooSmall("the subgroup \"" + subgroup.label() + "\" has " + subgroup.size());
    }
    VectorSummary summary = subgroup.addTo(VectorSummary.empty(estimate.names));
    Limit limit =
        limits.computeIfAbsent(
            new PointKind(subgroup.size(), role == Role.IN_ESTIMATE), this::limit);
    double ratio = Statistic.finite(ratio(summary));
    return new ChartPoint.Evaluation(
        ratio, limit.value(), () -> limit.distribution().pValue(ratio), List::of);
  }

  @Override
  public ChartPoint.Evaluation evaluate(double[] values) {
    throw tooSmall("an individual has 1");
  }

  private double ratio(VectorSummary subgroup) {
    try {
      return Math.exp(
          Covariance.pooled(List.of(subgroup), "").logDeterminantRatio(estimate.covariance));
    } catch (DegenerateDataException singular) {
      // A subgroup that is constant in some direction has the determinant 0.
      return 0;
    }
  }

  private Limit limit(PointKind kind) {
    NullDistribution distribution =
        new DeterminantRatioDistribution(
            estimate.dimension(), kind.size() - 1, estimate.degreesOfFreedom(), kind.inEstimate());
    return new Limit(distribution, distribution.limit(alpha));
  }

  private DegenerateDataException tooSmall(String actualSize) {
    return new DegenerateDataException(
        Reason.TOO_FEW_OBSERVATIONS,
        "the generalized variance of "
            + Digits.count(estimate.dimension(), "variable")
            + " needs subgroups of at least "
            + (estimate.dimension() + 1)
            + ", but "
            + actualSize,
        null);
  }
}
