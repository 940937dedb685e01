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

  /** The share of its steady-state variance that the average has reached. */
  private double variance;

  Mewma(Estimate estimate, double lambda, double runLength) {
    this.estimate = estimate;
    this.lambda = lambda;
    this.runLength = runLength;
    limit = MewmaLimit.of(estimate.dimension(), lambda, runLength);
    average = new double[estimate.dimension()];
  }

  @Override
  public ChartPoint.Finding judge(Subgroup subgroup, Standing standing) {
    return advance(estimate.standardised(subgroup), standing != Standing.EXCLUDED);
  }

  @Override
  public ChartPoint.Finding judge(double[] values) {
    return advance(estimate.standardised(values), true);
  }

  private ChartPoint.Finding advance(double[] z, boolean remember) {
    double gain = lambda * (2 - lambda);
    double weight = Math.sqrt(gain);
    for (int i = 0; i < z.length; i++) {
      z[i] = weight * z[i] + (1 - lambda) * average[i];
    }
    double[] w = estimate.whitened(z);
    double statistic = Statistic.finite(Estimate.dot(w, w));
    double reached = gain + (1 - gain) * variance;
    if (remember) {
      average = z;
      variance = reached;
    }
    return new ChartPoint.Finding(
        statistic,
        limit,
        () -> Laws.KNOWN.of(z.length, 0).pValue(statistic / reached),
        () -> Decomposition.of(estimate, z, Laws.KNOWN, 1 / runLength));
  }
}
