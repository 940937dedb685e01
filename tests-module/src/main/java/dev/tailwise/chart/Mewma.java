package dev.tailwise.chart;

/**
 * The T² of the moving average Z = λx + (1 − λ)Z, taken with its steady-state covariance λ/(2 −
 * λ)·Σ (Lowry, Woodall, Champ and Rigdon, 1992). The average starts at the mean.
 */
final class Mewma implements Statistic {
  private final Estimate estimate;
  private final double lambda;
  private final double runLength;
  private final double limit;

  /** The average so far, in units of its steady-state standard deviation. */
  private double[] average;

  /**
   * The variance of the average as a fraction of its steady-state value: 1 − (1 − λ)²ⁱ after i
   * points.
   */
  private double varianceFraction;

  Mewma(Estimate estimate, double lambda, double runLength) {
    this.estimate = estimate;
    this.lambda = lambda;
    this.runLength = runLength;
    limit = MewmaLimit.of(estimate.dimension(), lambda, runLength);
    average = new double[estimate.dimension()];
  }

  @Override
  public ChartPoint.Evaluation evaluate(Subgroup subgroup, Role role) {
    return advance(estimate.standardised(subgroup), role != Role.EXCLUDED);
  }

  @Override
  public ChartPoint.Evaluation evaluate(double[] values) {
    return advance(estimate.standardised(values), true);
  }

  private ChartPoint.Evaluation advance(double[] z, boolean updateState) {
    double gain = lambda * (2 - lambda);
    double weight = Math.sqrt(gain);
    for (int i = 0; i < z.length; i++) {
      z[i] = weight * z[i] + (1 - lambda) * average[i];
    }
    double[] w = estimate.whitened(z);
    double statistic = Statistic.finite(Estimate.dot(w, w));
    double nextFraction = gain + (1 - gain) * varianceFraction;
    if (updateState) {
      average = z;
      varianceFraction = nextFraction;
    }
    return new ChartPoint.Evaluation(
        statistic,
        limit,
        () -> TSquaredDistributions.KNOWN.of(z.length, 0).pValue(statistic / nextFraction),
        () -> Decomposition.of(estimate, z, TSquaredDistributions.KNOWN, 1 / runLength));
  }
}
