package dev.tailwise.chart.statistics;

import dev.tailwise.chart.estimating.Estimate;
import dev.tailwise.chart.limits.EstimateError;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.limits.ShewhartRate;
import dev.tailwise.chart.limits.Spread;
import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Role;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.internal.SymmetricTails;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.OptionalDouble;

/**
 * The mean of one variable between limits at so many standard errors, with a chart of its spread.
 */
final class Shewhart extends Statistic {
  /** A value further out than this may have been brought nearer. */
  private static final double FARTHEST = 1e290;

  private final Estimate estimate;
  private final Settings chart;
  private final Spread spread;
  private final double sigma;
  private final double sigmas;
  private final Patterns patterns;
  private final double[] z = new double[1];

  /** The last point's spread in units of σ, or NaN; and the number of values that it is of. */
  private double measure;

  private int measured;

  /** The centre and the distance of the limits for that many values. */
  private double centre;

  private double margin;

  Shewhart(Estimate estimate, Settings chart, Spread spread) {
    this.estimate = estimate;
    this.chart = chart;
    this.spread = spread;
    sigma = estimate.scaling().unit()[0];
    sigmas = chart.sigmas();
    patterns = new Patterns(chart);
  }

  @Override
  void require(Frame frame) {
    Require.that(
        spread != Spread.MOVING_RANGE || frame.size() == 1,
        "a chart of individuals takes no subgroups");
  }

  @Override
  void advance(Frame frame, Role role) {
    frame.means(z);
    int size = spread == Spread.MOVING_RANGE ? 2 : frame.size();
    measure =
        spread == Spread.MOVING_RANGE
            ? Math.abs(z[0] - patterns.last())
            : size > 1 ? spread.of(frame.rows(), size) : Double.NaN;
    if (size > 1 && size != measured) {
      measured = size;
      centre = spread.mean(size);
      margin = sigmas * spread.deviation(size);
    }
    patterns.add(z[0], z[0] > sigmas, z[0] < -sigmas, role);
  }

  @Override
  boolean isOut(double factor) {
    return patterns.isBroken() || measure > centre + margin || measure < centre - margin;
  }

  @Override
  Evaluation last(Frame frame) {
    double score = z[0];
    double error = sigma / Math.sqrt(frame.size());
    double distance =
        Math.abs(score) < FARTHEST
            ? score * error
            : frame.charted().mean(0).subtract(estimate.mean(0)).doubleValue();
    return new Evaluation(
        Scaling.bounded(distance, Double.MAX_VALUE),
        sigmas * error,
        () -> SymmetricTails.pValue(Normal.standard(), score, Alternative.TWO_SIDED),
        null,
        Double.isNaN(measure)
            ? null
            : ofSpread(
                frame.size() > 1
                    ? spread.of(frame.charted().values(0)).doubleValue()
                    : measure * sigma),
        patterns.band(estimate.names.get(0), estimate.mean(0), 0, -sigmas * error));
  }

  @Override
  double usualLimit(int size) {
    return sigmas * sigma / Math.sqrt(size);
  }

  @Override
  double[] smallestShifts(int size, double factor) {
    return new double[] {sigmas / Math.sqrt(size)};
  }

  @Override
  OptionalDouble rate(int size, double extent, boolean estimated) {
    EstimateError error = estimate.error(size);
    return OptionalDouble.of(
        ShewhartRate.of(chart, spread, size, estimated ? error : EstimateError.NONE));
  }

  @Override
  double[] memory() {
    return patterns.memory();
  }

  @Override
  void restore(double[] memory) {
    patterns.restore(memory);
  }

  private Evaluation ofSpread(double inUnits) {
    int size = measured;
    double own = Math.min(measure, Scaling.GROSS);
    return new Evaluation(
        Math.min(inUnits, Double.MAX_VALUE),
        centre * sigma + margin * sigma,
        () -> spread.tail(size, own, true),
        null,
        null,
        new Band(
            estimate.names.get(0),
            BigDecimal.ZERO,
            centre * sigma,
            Math.max(0, centre * sigma - margin * sigma),
            Band.Breach.ofLimits(measure > centre + margin, measure < centre - margin),
            "has a " + spread.title,
            breach -> breach.high() ? "above its upper limit" : "below its lower limit"));
  }
}
