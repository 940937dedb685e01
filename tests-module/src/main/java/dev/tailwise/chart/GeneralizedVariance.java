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
  private record Kind(int size, boolean inEstimate) {}

  private record Limit(Law law, double value) {}

  private final Estimate estimate;
  private final double alpha;
  private final Map<Kind, Limit> limits = new HashMap<>();

  GeneralizedVariance(Estimate estimate, double alpha) {
    this.estimate = estimate;
    this.alpha = alpha;
  }

  @Override
  public ChartPoint.Finding judge(Subgroup subgroup, Standing standing) {
    if (subgroup.size() <= estimate.dimension()) {
      throw tooSmall("the subgroup \"" + subgroup.label() + "\" has " + subgroup.size());
    }
    VectorSummary summary = subgroup.addTo(VectorSummary.empty(estimate.names));
    Limit limit =
        limits.computeIfAbsent(
            new Kind(subgroup.size(), standing == Standing.IN_ESTIMATE), this::limit);
    double ratio = Statistic.finite(ratio(summary));
    return new ChartPoint.Finding(ratio, limit.value(), () -> limit.law().pValue(ratio), List::of);
  }

  @Override
  public ChartPoint.Finding judge(double[] values) {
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

  private Limit limit(Kind kind) {
    Law law =
        new DeterminantLaw(
            estimate.dimension(), kind.size() - 1, estimate.degreesOfFreedom(), kind.inEstimate());
    return new Limit(law, law.limit(alpha));
  }

  private DegenerateDataException tooSmall(String but) {
    return new DegenerateDataException(
        Reason.TOO_FEW_OBSERVATIONS,
        "the generalized variance of "
            + Digits.count(estimate.dimension(), "variable")
            + " needs subgroups of at least "
            + (estimate.dimension() + 1)
            + ", but "
            + but,
        null);
  }
}
