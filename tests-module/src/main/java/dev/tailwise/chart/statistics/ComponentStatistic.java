package dev.tailwise.chart.statistics;

import dev.tailwise.chart.estimating.ComponentFit;
import dev.tailwise.chart.estimating.Omission;
import dev.tailwise.chart.estimating.Whitening;
import dev.tailwise.chart.limits.FittedTail;
import dev.tailwise.chart.limits.Limit;
import dev.tailwise.chart.limits.MewmaLimit;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.limits.TSquaredDistributions;
import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Point;
import dev.tailwise.chart.points.Role;
import dev.tailwise.internal.Lazy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The T² of the leading components, with the squared residual as its companion (Jackson and
 * Mudholkar 1979). Each gets half the false-alarm rate. An absent variable is put where the others
 * predict it.
 */
final class ComponentStatistic extends Statistic {
  private record Limits(Limit scores, FittedTail tail, Limit residual, Whitening combined) {}

  private final ComponentFit fit;
  private final MovingAverage average;
  private final double alpha;

  /** A moving average remembers an absent variable, so its limit stays that of all. */
  private final boolean smoothed;

  private final Limits later;
  private final Lazy<Limits> past;

  /**
   * The last point's own deviations and their average, and its squared residual, with their limits.
   */
  private final double[] own;

  private final double[] z;
  private double residual;
  private Limits limits;
  private Limit residualLimit;

  ComponentStatistic(ComponentFit fit, Settings chart) {
    own = new double[fit.dimension()];
    z = new double[own.length];
    this.fit = fit;
    alpha = chart.alpha() / 2;
    smoothed = chart.lambda() < 1;
    average = new MovingAverage(fit.dimension(), chart.lambda());
    int k = fit.components().count();
    Limit averaged =
        chart.lambda() < 1
            ? new Limit(
                TSquaredDistributions.KNOWN.of(k, 0), MewmaLimit.of(k, chart.lambda(), 1 / alpha))
            : null;
    later =
        limits(
            averaged != null
                ? averaged
                : Limit.of(
                    TSquaredDistributions.ofNew((double) fit.points(), fit.points() - 1.0, 1)
                        .of(k, 0),
                    alpha),
            fit.later());
    past =
        new Lazy<>(
            () ->
                limits(
                    averaged != null
                        ? averaged
                        : Limit.of(
                            TSquaredDistributions.ofPast((double) fit.points()).of(k, 0), alpha),
                    fit.past()));
    limits = later;
    residualLimit = later.residual();
  }

  @Override
  void advance(Frame frame, Role role) {
    limits = role == Role.IN_ESTIMATE ? past.get() : later;
    BitSet absent = frame.absent();
    frame.means(own);
    Arrays.setAll(own, i -> own[i] / Math.sqrt(fit.size()));
    double[] whole =
        absent.isEmpty() ? own : new Omission(limits.combined(), absent).completed(own);
    double[] statistics = statistics(average.next(whole, z));
    value = statistics[0];
    residual = statistics[1];
    limit = limits.scores().value();
    residualLimit =
        absent.isEmpty() || smoothed
            ? limits.residual()
            : Limit.of(limits.tail().part(fit.components().residualShareWithout(absent)), alpha);
    if (role.isRemembered()
        && (!isWild(statistics, 1) || !isWild(statistics(whole), average.gain()))) {
      average.keep(z);
    }
  }

  @Override
  boolean isOut(double factor) {
    return super.isOut(factor) || residual > residualLimit.value();
  }

  @Override
  Evaluation last(Frame frame) {
    return Evaluation.of(value, limits.scores())
        .with(parts(z.clone(), frame.absent(), limits))
        .withCompanion(Evaluation.of(residual, residualLimit));
  }

  /** A shift signals by its scores or by its residual, whichever it takes to the limit first. */
  @Override
  double[] smallestShifts(int size, double factor) {
    double gain = average.lastingGain() * size / fit.size();
    return IntStream.range(0, z.length)
        .mapToDouble(
            variable -> {
              double[] unit = new double[z.length];
              unit[variable] = 1;
              double[] each = statistics(unit);
              return Math.sqrt(
                  Math.min(
                          later.scores().value() * factor / each[0],
                          later.residual().value() / each[1])
                      / gain);
            })
        .toArray();
  }

  private double[] statistics(double[] deviations) {
    double[] both = fit.components().statistics(deviations);
    return new double[] {
      orInfinite(both[0]), fit.componentCount() == z.length ? 0 : orInfinite(both[1])
    };
  }

  private boolean isWild(double[] statistics, double gain) {
    return gain * statistics[0] > WILD * limit
        || gain * statistics[1] > WILD * residualLimit.value();
  }

  @Override
  double usualLimit(int size) {
    return later.scores().value();
  }

  @Override
  Deviation atMean(int size) {
    return parts(new double[fit.dimension()], Point.NONE_ABSENT, later);
  }

  @Override
  double[] memory() {
    return average.memory();
  }

  @Override
  void restore(double[] memory) {
    average.restore(memory);
  }

  private Deviation parts(double[] deviations, BitSet absent, Limits of) {
    return new Deviation(
        fit.names(), of.combined(), deviations, absent, TSquaredDistributions.KNOWN, alpha, false);
  }

  /**
   * The weights make each term of the combined statistic about a chi-square of one degree of
   * freedom.
   */
  private Limits limits(Limit scores, FittedTail tail) {
    int left = fit.dimension() - fit.components().count();
    double each = tail.scale() * tail.degreesOfFreedom() / Math.max(1, left);
    return new Limits(
        scores,
        tail,
        Limit.of(tail, alpha),
        fit.components().combined(1, left == 0 ? 1 : 1 / Math.max(each, 1e-10)));
  }
}
