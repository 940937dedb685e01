package dev.tailwise.chart.statistics;

import dev.tailwise.chart.estimating.CountFit;
import dev.tailwise.chart.limits.CountLimits;
import dev.tailwise.chart.limits.EstimateError;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.limits.ShewhartRate;
import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Role;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.NormalSpread;
import dev.tailwise.inference.internal.SymmetricTails;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A count, or its share of what it was counted among: the p, np, c and u charts. */
final class CountStatistic extends Statistic {
  private final CountFit fit;
  private final Settings chart;
  private final double rate;
  private final Patterns patterns;

  /** The last point's extent, and its limits. */
  private double extent = Double.NaN;

  private @Nullable CountLimits limits;

  CountStatistic(CountFit fit, Settings chart) {
    this.fit = fit;
    this.chart = chart;
    rate = fit.rate().doubleValue();
    patterns = new Patterns(chart);
  }

  @Override
  void require(Frame frame) {
    value = CountFit.count(frame, fit.names().get(0), fit.binomial());
    if (limits == null || frame.extent() != extent) {
      limits = limits(rate, frame.extent());
      extent = frame.extent();
    }
  }

  @Override
  void advance(Frame frame, Role role) {
    CountLimits own = Objects.requireNonNull(limits);
    patterns.add(
        (value - own.centre()) / own.deviation(), value > own.upper(), value < own.lower(), role);
  }

  @Override
  boolean isOut(double factor) {
    return patterns.isBroken();
  }

  @Override
  Evaluation last(Frame frame) {
    CountLimits own = Objects.requireNonNull(limits);
    double count = value;
    double among = extent;
    boolean shares = chart.kind().isOfShares();
    double divisor = shares ? among : 1;
    return new Evaluation(
        count / divisor,
        own.upper() / divisor,
        () -> pValue(count, among, own),
        null,
        null,
        patterns.band(
            fit.names().get(0),
            BigDecimal.ZERO,
            shares ? rate : own.centre(),
            own.lower() / divisor));
  }

  @Override
  double usualLimit(int size) {
    return limits(rate, usualExtent()).upper();
  }

  @Override
  double[] smallestShifts(int size, double factor) {
    return new double[] {usualLimit(size) / usualExtent() - rate};
  }

  /** The estimate of the rate errs, and moves the limits with it. */
  @Override
  OptionalDouble rate(int size, double among, boolean estimated) {
    if (fit.dispersion() > 0) {
      return OptionalDouble.of(
          ShewhartRate.ofMeans(
              chart,
              estimated
                  ? new EstimateError(
                      among / fit.extent(),
                      NormalSpread.movingRangeDegreesOfFreedom(fit.points() - 1))
                  : EstimateError.NONE));
    }
    Distribution counts = CountLimits.distribution(chart.kind(), rate, among);
    CountLimits own = limits(rate, among);
    double error = Math.sqrt(fit.covariance(0, 0).doubleValue() / fit.extent());
    double added =
        !estimated
            ? 0
            : EstimateError.overNormal(
                    0.25,
                    z ->
                        limits(
                                Math.max(
                                    rate / 100,
                                    Math.min(
                                        rate + z * error,
                                        fit.binomial() ? (99 + rate) / 100 : Double.MAX_VALUE)),
                                among)
                            .rate(counts))
                - own.rate(counts);
    return OptionalDouble.of(own.rate(counts, chart) + added);
  }

  @Override
  double[] memory() {
    return patterns.memory();
  }

  @Override
  void restore(double[] memory) {
    patterns.restore(memory);
  }

  private double usualExtent() {
    double mean = fit.extent() / (double) fit.points();
    return fit.binomial() ? Math.rint(mean) : mean;
  }

  private CountLimits limits(double at, double among) {
    return CountLimits.of(chart, at, fit.dispersion(), among);
  }

  /** Returns twice the smaller tail. */
  private PValue pValue(double count, double among, CountLimits own) {
    if (fit.dispersion() > 0) {
      return SymmetricTails.pValue(
          Normal.standard(), (count - own.centre()) / own.deviation(), Alternative.TWO_SIDED);
    }
    Distribution counts = CountLimits.distribution(chart.kind(), rate, among);
    return Collections.min(
            List.of(PValue.lowerTail(counts, count), PValue.upperTail(counts, count - 1)))
        .times(2);
  }
}
