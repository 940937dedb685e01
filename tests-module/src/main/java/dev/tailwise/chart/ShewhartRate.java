package dev.tailwise.chart;

import dev.tailwise.distribution.Normal;
import java.util.SplittableRandom;

/**
 * The share of points in control that signal on a Shewhart chart or its chart of spread, for a
 * known mean and σ.
 */
final class ShewhartRate {
  /** This gives a rate of 1% to about half a percent of itself. */
  private static final int SIMULATED_POINTS = 4_000_000;

  private static final int STEPS = 2000;
  private static final Normal NORMAL = Normal.standard();

  private ShewhartRate() {}

  static double of(ControlChart chart, Spread spread, int size) {
    double sigmas = chart.sigmas();
    int measured = spread == Spread.MOVING_RANGE ? 2 : size;
    double upper = measured < 2 ? 0 : spread.mean(measured) + sigmas * spread.deviation(measured);
    double lower =
        measured < 2 ? 0 : Math.max(0, spread.mean(measured) - sigmas * spread.deviation(measured));
    boolean runs = chart.rules().size() > 1;
    if (spread == Spread.MOVING_RANGE) {
      return runs ? simulated(chart, lower, upper) : ofIndividuals(sigmas, lower, upper);
    }
    // A normal subgroup's mean and spread are independent.
    double ofMean = runs ? simulated(chart, 0, Double.POSITIVE_INFINITY) : 2 * NORMAL.sf(sigmas);
    double ofSpread =
        measured < 2
            ? 0
            : spread.tail(size, upper, true).value() + spread.tail(size, lower, false).value();
    return ofMean + (1 - ofMean) * ofSpread;
  }

  /**
   * Adds, by Simpson's rule, the chance that a point within the limits is too far from the last or
   * too near.
   */
  private static double ofIndividuals(double sigmas, double lower, double upper) {
    double sum = 0;
    for (int i = 0; i <= STEPS; i++) {
      double z = sigmas * (2.0 * i / STEPS - 1);
      double out =
          NORMAL.sf(z + upper)
              + NORMAL.cdf(z - upper)
              + NORMAL.cdf(z + lower)
              - NORMAL.cdf(z - lower);
      sum += (i == 0 || i == STEPS ? 1 : i % 2 == 1 ? 4 : 2) * NORMAL.density(z) * out;
    }
    return 2 * NORMAL.sf(sigmas) + sum * 2 * sigmas / STEPS / 3;
  }

  /**
   * Rules overlap in too many ways for a formula. The seed is fixed, so the rate is always the
   * same.
   */
  private static double simulated(ControlChart chart, double lower, double upper) {
    SplittableRandom random = new SplittableRandom(1);
    Rule[] rules = chart.rules().toArray(Rule[]::new);
    double sigmas = chart.sigmas();
    RecentPoints recent = new RecentPoints();
    long signals = 0;
    for (int i = 0; i < SIMULATED_POINTS; i++) {
      double z = random.nextGaussian();
      double range = Math.abs(z - recent.last());
      recent.add(z);
      boolean signal = range > upper || range < lower;
      for (Rule rule : rules) {
        signal |= recent.breaks(rule, sigmas);
      }
      signals += signal ? 1 : 0;
    }
    return Math.max(signals / (double) SIMULATED_POINTS, 2 * NORMAL.sf(sigmas));
  }
}
