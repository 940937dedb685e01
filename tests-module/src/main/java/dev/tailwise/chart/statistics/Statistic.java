package dev.tailwise.chart.statistics;

import dev.tailwise.chart.estimating.ProcessFit;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Role;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a chart computes for each point. It may remember earlier points. Judging a point makes no
 * objects; only telling of it does.
 */
abstract class Statistic {
  /**
   * A point that by itself takes a moving average's square to so many times its limit signals, and
   * is not remembered. One code such as −9999 would otherwise hold the alarm for hundreds of
   * points.
   */
  static final double WILD = 40;

  /** The last point's statistic and upper limit. */
  double value;

  double limit;

  static Statistic of(ProcessFit fit, Settings chart) {
    return fit.<Statistic>match(
        estimate ->
            switch (chart.kind()) {
              case T2 -> new TSquared(estimate, chart.alpha());
              case MEWMA -> new Mewma(estimate, chart.lambda(), 1 / chart.alpha());
              case GENERALIZED_VARIANCE -> new GeneralizedVariance(estimate, chart.alpha());
              case EWMA -> new Ewma(estimate, chart);
              default -> new Shewhart(estimate, chart, chart.kind().spread().orElseThrow());
            },
        components -> new ComponentStatistic(components, chart),
        counts -> new CountStatistic(counts, chart));
  }

  /** Refuses a point that this cannot judge, before anything is changed. */
  void require(Frame frame) {}

  /** Judges the next point. */
  abstract void advance(Frame frame, Role role);

  /** Returns whether that point signals, with its limit times a factor. */
  boolean isOut(double factor) {
    return value > limit * factor;
  }

  /** Returns all that is known of that point, which is still in the frame. */
  abstract Evaluation last(Frame frame);

  /** Returns the limit for a new point of this size that has every variable. */
  abstract double usualLimit(int size);

  /**
   * Returns the least lasting shift of each variable alone that takes points of this size to the
   * limit times a factor, in the units of the fit's scaling; or none, if shifts are not what it
   * sees.
   */
  double[] smallestShifts(int size, double factor) {
    return new double[0];
  }

  /**
   * Returns the share of such points that signal in control, if that is not alpha.
   *
   * @param estimated whether to allow for the error of the estimates
   */
  OptionalDouble rate(int size, double extent, boolean estimated) {
    return OptionalDouble.empty();
  }

  /**
   * Returns the parts of a new point of this size that lies at the mean, if the statistic has a
   * part for each variable. They hold all that it takes to explain a signal of that size.
   */
  @Nullable Deviation atMean(int size) {
    return null;
  }

  /** Returns what this remembers of earlier points. */
  double[] memory() {
    return new double[0];
  }

  /** Goes on from what another of the same chart remembered. */
  void restore(double[] memory) {}

  /** Returns a sum of squares, which is infinite however it overflowed. */
  static double orInfinite(double squares) {
    return Double.isNaN(squares) ? Double.POSITIVE_INFINITY : squares;
  }

  /** Returns the shifts that give a quadratic form, with these diagonal entries, a value. */
  static double[] shifts(double[] diagonal, double value) {
    return Arrays.stream(diagonal).map(entry -> Math.sqrt(value / entry)).toArray();
  }
}
