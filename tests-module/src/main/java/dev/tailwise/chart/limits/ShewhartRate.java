package dev.tailwise.chart.limits;

import dev.tailwise.distribution.Normal;
import java.util.SplittableRandom;

/** The share of points in control that signal on a Shewhart chart or its chart of spread. */
public final class ShewhartRate {
  /** This gives a rate of 1% to about half a percent of itself. */
  private static final int SIMULATED_POINTS = 4_000_000;

  /** So many of those points share one error of the estimates. */
  private static final int RUN = 2000;

  private static final int STEPS = 2000;
  private static final int FEWER_STEPS = 40;
  private static final Normal NORMAL = Normal.standard();

  private ShewhartRate() {}

  /** Returns the rate for points of a size, averaged over the error of the estimates. */
  public static double of(Settings chart, Spread spread, int size, EstimateError error) {
    double sigmas = chart.sigmas();
    int measured = spread == Spread.MOVING_RANGE ? 2 : size;
    double upper = measured < 2 ? 0 : spread.mean(measured) + sigmas * spread.deviation(measured);
    double lower =
        measured < 2 ? 0 : Math.max(0, spread.mean(measured) - sigmas * spread.deviation(measured));
    boolean runs = chart.rules().size() > 1;
    if (spread == Spread.MOVING_RANGE) {
      return runs
          ? simulated(chart, lower, upper, error)
          : error.overSigma(
              ratio -> ofIndividuals(sigmas * ratio, lower * ratio, upper * ratio, error));
    }
    // A normal subgroup's mean and spread are independent.
    double ofMean = ofMeans(chart, error);
    double ofSpread =
        measured < 2
            ? 0
            : error.overSigma(
                ratio ->
                    spread.tail(size, upper * ratio, true).value()
                        + (lower == 0 ? 0 : spread.tail(size, lower * ratio, false).value()));
    return ofMean + (1 - ofMean) * ofSpread;
  }

  /** Returns the rate without a chart of spread. */
  public static double ofMeans(Settings chart, EstimateError error) {
    return chart.rules().size() > 1
        ? simulated(chart, 0, Double.POSITIVE_INFINITY, error)
        : error.beyond(chart.sigmas());
  }

  /**
   * Adds, by Simpson's rule, the chance that a point within the limits is too far from the last or
   * too near. The error of the mean does not move a range.
   */
  private static double ofIndividuals(
      double sigmas, double lower, double upper, EstimateError error) {
    int steps = error.meanVariance() == 0 ? STEPS : FEWER_STEPS;
    double sum = 0;
    for (int i = 0; i <= steps; i++) {
      double z = sigmas * (2.0 * i / steps - 1);
      double out =
          NORMAL.sf(z + upper)
              + NORMAL.cdf(z - upper)
              + NORMAL.cdf(z + lower)
              - NORMAL.cdf(z - lower);
      sum += (i == 0 || i == steps ? 1 : i % 2 == 1 ? 4 : 2) * NORMAL.density(z) * out;
    }
    return 2 * NORMAL.sf(sigmas / Math.sqrt(1 + error.meanVariance()))
        + sum * 2 * sigmas / steps / 3;
  }

  /**
   * Rules overlap in too many ways for a formula. The seed is fixed, so the rate is always the
   * same. The errors of the estimates are spread evenly, by the golden ratio's multiples.
   */
  private static double simulated(Settings chart, double lower, double upper, EstimateError error) {
    SplittableRandom random = new SplittableRandom(1);
    RunRule[] rules = chart.rules().toArray(RunRule[]::new);
    double sigmas = chart.sigmas();
    RecentPoints recent = new RecentPoints();
    int runs = SIMULATED_POINTS / RUN / (error.meanVariance() == 0 ? 1 : 4);
    long signals = 0;
    for (int run = 0; run < runs; run++) {
      double ratio = error.ratio(NORMAL.quantile((run + 0.5) / runs));
      double shift =
          Math.sqrt(error.meanVariance())
              * NORMAL.quantile((run + 0.5) * (Math.sqrt(1.25) - 0.5) % 1);
      for (int i = 0; i < RUN; i++) {
        double z = (random.nextGaussian() - shift) / ratio;
        double range = Math.abs(z - recent.last());
        recent.add(z);
        boolean signal = range > upper || range < lower;
        for (RunRule rule : rules) {
          signal |= recent.breaks(rule, sigmas);
        }
        signals += signal ? 1 : 0;
      }
    }
    return Math.max(signals / (double) runs / RUN, 2 * NORMAL.sf(sigmas));
  }
}
