package dev.tailwise.chart.statistics;

import dev.tailwise.chart.estimating.Estimate;
import dev.tailwise.chart.limits.DeterminantRatioDistribution;
import dev.tailwise.chart.limits.Limit;
import dev.tailwise.chart.limits.NullDistribution;
import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Role;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.summary.VectorSummary;
import dev.tailwise.text.Digits;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The determinant of a subgroup's covariance matrix, over that of the baseline's. */
final class GeneralizedVariance extends Statistic {
  private record PointKind(int size, boolean inEstimate) {}

  private final Estimate estimate;
  private final double alpha;
  private final Map<PointKind, Limit> limits = new HashMap<>();
  private BitSet lastAbsent = new BitSet();

  /** The same chart without the variables that were last absent. */
  private @Nullable GeneralizedVariance fewer;

  private @Nullable Limit lastLimit;

  GeneralizedVariance(Estimate estimate, double alpha) {
    this.estimate = estimate;
    this.alpha = alpha;
  }

  @Override
  void require(Frame frame) {
    int present = estimate.dimension() - frame.absent().cardinality();
    if (frame.size() <= present) {
      throw new DegenerateDataException(
          Reason.TOO_FEW_OBSERVATIONS,
          "the generalized variance of "
              + Digits.count(present, "variable")
              + " needs subgroups of at least "
              + (present + 1)
              + ", but "
              + (frame.label() == null
                  ? "an individual has 1"
                  : "the subgroup \"" + frame.label() + "\" has " + frame.size()),
          null);
    }
  }

  @Override
  void advance(Frame frame, Role role) {
    BitSet absent = frame.absent();
    if (!absent.isEmpty() && !absent.equals(lastAbsent)) {
      fewer = new GeneralizedVariance(estimate.without(absent), alpha);
      lastAbsent = absent;
    }
    GeneralizedVariance own = absent.isEmpty() ? this : Objects.requireNonNull(fewer);
    value = own.ratio(frame.charted().summary(own.estimate.names));
    lastLimit =
        own.limits.computeIfAbsent(
            new PointKind(frame.size(), role == Role.IN_ESTIMATE), own::limit);
    limit = lastLimit.value();
  }

  @Override
  double usualLimit(int size) {
    return limit(new PointKind(Math.max(size, estimate.dimension() + 1), false)).value();
  }

  @Override
  Evaluation last(Frame frame) {
    return Evaluation.of(value, Objects.requireNonNull(lastLimit));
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
}
