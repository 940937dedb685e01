package dev.tailwise.chart.statistics;

import dev.tailwise.chart.estimating.Estimate;
import dev.tailwise.chart.estimating.Omissions;
import dev.tailwise.chart.limits.MewmaLimit;
import dev.tailwise.chart.limits.TSquaredDistributions;
import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Point;
import dev.tailwise.chart.points.Role;
import java.util.BitSet;
import java.util.OptionalDouble;

/**
 * The T² of the moving average, taken with its steady-state covariance λ/(2 − λ)·Σ (Lowry, Woodall,
 * Champ and Rigdon, 1992). An absent variable is left out of T², and enters the average where the
 * others predict it.
 */
final class Mewma extends Statistic {
  private final Estimate estimate;
  private final double lambda;
  private final double runLength;
  private final MovingAverage average;
  private final Omissions omissions;
  private final double[] own;
  private final double[] z;
  private double fraction;

  /** The limit for each number of absent variables, or 0 until it is needed. */
  private final double[] limits;

  Mewma(Estimate estimate, double lambda, double runLength) {
    this.estimate = estimate;
    this.lambda = lambda;
    this.runLength = runLength;
    average = new MovingAverage(estimate.dimension(), lambda);
    omissions = new Omissions(estimate);
    own = new double[estimate.dimension()];
    z = new double[own.length];
    limits = new double[estimate.dimension()];
  }

  @Override
  void advance(Frame frame, Role role) {
    BitSet absent = frame.absent();
    double[] whole =
        absent.isEmpty() ? frame.means(own) : omissions.of(absent).completed(frame.means(own));
    average.next(whole, z);
    value =
        orInfinite(
            absent.isEmpty() ? estimate.squaredLength(z) : omissions.of(absent).squaredLength(z));
    limit = limit(absent.cardinality());
    fraction = average.nextVarianceFraction();
    if (role.isRemembered()
        && (value < WILD * limit
            || average.gain() * estimate.squaredLength(whole) < WILD * limit)) {
      average.keep(z);
    }
  }

  @Override
  Evaluation last(Frame frame) {
    double scaled = value / fraction;
    int present = z.length - frame.absent().cardinality();
    return new Evaluation(
        value,
        limit,
        () -> TSquaredDistributions.KNOWN.of(present, 0).pValue(scaled),
        parts(z.clone(), frame.absent()),
        null,
        null);
  }

  @Override
  double[] smallestShifts(int size, double factor) {
    return shifts(estimate.squaredLengths(), limit(0) * factor / size / average.lastingGain());
  }

  /**
   * In the steady state, the average is like the mean of as many observations as its variance says.
   */
  @Override
  OptionalDouble rate(int size, double extent, boolean estimated) {
    int like = (int) Math.min(Integer.MAX_VALUE, Math.round(size * average.lastingGain()));
    return estimated
        ? OptionalDouble.of(
            estimate.distributions(like, false).of(z.length, 0).pValue(limit(0)).value())
        : OptionalDouble.empty();
  }

  @Override
  double usualLimit(int size) {
    return limit(0);
  }

  @Override
  Deviation atMean(int size) {
    return parts(new double[estimate.dimension()], Point.NONE_ABSENT);
  }

  @Override
  double[] memory() {
    return average.memory();
  }

  @Override
  void restore(double[] memory) {
    average.restore(memory);
  }

  private Deviation parts(double[] deviations, BitSet absent) {
    return new Deviation(
        estimate.names,
        estimate,
        deviations,
        absent,
        TSquaredDistributions.KNOWN,
        1 / runLength,
        true);
  }

  private double limit(int absent) {
    if (limits[absent] == 0) {
      limits[absent] = MewmaLimit.of(limits.length - absent, lambda, runLength);
    }
    return limits[absent];
  }
}
