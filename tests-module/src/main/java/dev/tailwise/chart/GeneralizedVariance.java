package dev.tailwise.chart;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.summary.VectorSummary;
import dev.tailwise.text.Digits;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The determinant of a subgroup's covariance matrix, over that of the baseline's. */
final class GeneralizedVariance implements Statistic {
  private record PointKind(int size, boolean inEstimate) {}

  private final Estimate estimate;
  private final double alpha;
  private final Map<PointKind, Limit> limits = new HashMap<>();
  private BitSet lastAbsent = new BitSet();

  /** The same chart without the variables that were last absent. */
  private @Nullable GeneralizedVariance fewer;

  GeneralizedVariance(Estimate estimate, double alpha) {
    this.estimate = estimate;
    this.alpha = alpha;
  }

  @Override
  public Evaluation evaluate(Subgroup subgroup, Role role) {
    estimate.requireDimension(subgroup.dimension());
    BitSet absent = subgroup.absent();
    if (!absent.isEmpty()) {
      if (fewer == null || !absent.equals(lastAbsent)) {
        fewer = new GeneralizedVariance(estimate.without(absent), alpha);
        lastAbsent = absent;
      }
      return fewer.evaluate(subgroup.withoutAbsent(), role);
    } else if (subgroup.size() <= estimate.dimension()) {
      throw tooSmall("the subgroup \"" + subgroup.label() + "\" has " + subgroup.size());
    }
    return Evaluation.of(
        ratio(subgroup.addTo(VectorSummary.empty(estimate.names))),
        limits.computeIfAbsent(
            new PointKind(subgroup.size(), role == Role.IN_ESTIMATE), this::limit));
  }

  @Override
  public double usualLimit(int size) {
    return limit(new PointKind(Math.max(size, estimate.dimension() + 1), false)).value();
  }

  @Override
  public Evaluation evaluate(double[] values) {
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
