package dev.tailwise.chart;

import dev.tailwise.internal.Lazy;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The T² of the leading components, with the squared residual as its companion (Jackson and
 * Mudholkar 1979). Each gets half the false-alarm rate. An absent variable is put where the others
 * predict it.
 */
final class ComponentStatistic implements Statistic {
  private record Limits(Limit scores, FittedTail tail, Limit residual, Whitening combined) {}

  private final ComponentFit fit;
  private final MovingAverage average;
  private final double alpha;

  /** A moving average remembers an absent variable, so its limit stays that of all. */
  private final boolean smoothed;

  private final Limits later;
  private final Lazy<Limits> past;

  ComponentStatistic(ComponentFit fit, ControlChart chart) {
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
  }

  @Override
  public Evaluation evaluate(Subgroup subgroup, Role role) {
    fit.requireDimension(subgroup.dimension());
    Limits limits = role == Role.IN_ESTIMATE ? past.get() : later;
    BitSet absent = subgroup.absent();
    double weight = Math.sqrt(subgroup.size() / (double) fit.size());
    double[] own =
        Arrays.stream(fit.scaling().apply(subgroup.mean()).get(0))
            .map(value -> weight * value)
            .toArray();
    double[] z =
        average.next(
            absent.isEmpty() ? own : new Omission(limits.combined(), absent).completed(own));
    double[] statistics = fit.components().statistics(z);
    Evaluation scores = Evaluation.of(statistics[0], limits.scores());
    Evaluation residual =
        Evaluation.of(
            fit.components().count() == z.length ? 0 : statistics[1],
            absent.isEmpty() || smoothed
                ? limits.residual()
                : Limit.of(
                    limits.tail().part(fit.components().residualShareWithout(absent)), alpha));
    average.keep(z, role);
    return scores.with(parts(z, absent, limits)).withCompanion(residual);
  }

  @Override
  public double usualLimit(int size) {
    return later.scores().value();
  }

  @Override
  public Deviation atMean(int size) {
    return parts(new double[fit.dimension()], Subgroup.NONE_ABSENT, later);
  }

  @Override
  public double[] memory() {
    return average.memory();
  }

  @Override
  public void restore(double[] memory) {
    average.restore(memory);
  }

  private Deviation parts(double[] z, BitSet absent, Limits limits) {
    return new Deviation(
        fit.names(), limits.combined(), z, absent, TSquaredDistributions.KNOWN, alpha, false);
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
