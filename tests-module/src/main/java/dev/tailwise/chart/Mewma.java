package dev.tailwise.chart;

import java.util.BitSet;

/**
 * The T² of the moving average, taken with its steady-state covariance λ/(2 − λ)·Σ (Lowry, Woodall,
 * Champ and Rigdon, 1992). An absent variable is left out of T², and enters the average where the
 * others predict it.
 */
final class Mewma implements Statistic {
  private final Estimate estimate;
  private final double lambda;
  private final double runLength;
  private final MovingAverage average;
  private final Omissions omissions;

  /** The limit for each number of absent variables, or 0 until it is needed. */
  private final double[] limits;

  Mewma(Estimate estimate, double lambda, double runLength) {
    this.estimate = estimate;
    this.lambda = lambda;
    this.runLength = runLength;
    average = new MovingAverage(estimate.dimension(), lambda);
    omissions = new Omissions(estimate);
    limits = new double[estimate.dimension()];
  }

  @Override
  public Evaluation evaluate(Subgroup subgroup, Role role) {
    return advance(estimate.standardised(subgroup), subgroup.absent(), role);
  }

  @Override
  public Evaluation evaluate(double[] values) {
    return advance(estimate.standardised(values), Subgroup.NONE_ABSENT, Role.NEW);
  }

  @Override
  public double usualLimit(int size) {
    return limit(0);
  }

  @Override
  public Deviation atMean(int size) {
    return parts(new double[estimate.dimension()], Subgroup.NONE_ABSENT);
  }

  @Override
  public double[] memory() {
    return average.memory();
  }

  @Override
  public void restore(double[] memory) {
    average.restore(memory);
  }

  private Evaluation advance(double[] own, BitSet absent, Role role) {
    double[] z = average.next(absent.isEmpty() ? own : omissions.of(absent).completed(own));
    double[] w = absent.isEmpty() ? estimate.whitened(z) : omissions.of(absent).rest(z);
    double statistic = Statistic.finite(Vectors.dot(w, w));
    double fraction = average.nextVarianceFraction();
    average.keep(z, role);
    int missing = absent.cardinality();
    return new Evaluation(
        statistic,
        limit(missing),
        () -> TSquaredDistributions.KNOWN.of(z.length - missing, 0).pValue(statistic / fraction),
        parts(z, absent),
        null,
        null);
  }

  private Deviation parts(double[] z, BitSet absent) {
    return new Deviation(
        estimate.names, estimate, z, absent, TSquaredDistributions.KNOWN, 1 / runLength, true);
  }

  private double limit(int absent) {
    if (limits[absent] == 0) {
      limits[absent] = MewmaLimit.of(limits.length - absent, lambda, runLength);
    }
    return limits[absent];
  }
}
