package dev.tailwise.distribution;

import dev.tailwise.special.LogIntegral;

/** The range of k standard normals, by log-concave integrals over the smallest of them, z. */
final class NormalRange implements LargestContrast {
  private static final Normal NORMAL = Normal.standard();
  private static final double PEAK_WIDTH = 0.7;

  private final int k;
  private final double typicalMaximum;

  NormalRange(int k) {
    this.k = k;
    this.typicalMaximum = NORMAL.upperQuantile(1 / (k + 1.0));
  }

  @Override
  public double count() {
    return k * (k - 1.0) / 2;
  }

  @Override
  public int rank() {
    return k - 1;
  }

  @Override
  public double standardDeviation() {
    return Math.sqrt(2);
  }

  /** The bound's relative error is about k exp(−w²/12), which is below 1e-27 here. */
  @Override
  public double bonferroniFrom() {
    return 32;
  }

  /** k ∫ φ(z) (Φ(z + w) − Φ(z))^(k−1) dz. */
  @Override
  public double logCdf(double w) {
    return LogIntegral.ofPeak(
        z -> Math.log(k) + NORMAL.logDensity(z) + (k - 1) * NormalInterval.logMass(z, w),
        -Math.min(w / 2, typicalMaximum),
        PEAK_WIDTH,
        0);
  }

  /** k ∫ φ(z) Q(z)^(k−1) (1 − (1 − Q(z + w) / Q(z))^(k−1)) dz, where Q = 1 − Φ. */
  @Override
  public double logSf(double w) {
    return LogIntegral.ofPeak(
        z -> {
          double logAbove = NORMAL.logSf(z);
          double beyond = Math.min(1, Math.exp(NORMAL.logSf(z + w) - logAbove));
          double anyBeyond = -Math.expm1((k - 1) * Math.log1p(-beyond));
          return NORMAL.logDensity(z) + (k - 1) * logAbove + Math.log(k * anyBeyond);
        },
        -Math.max(w / 2, typicalMaximum),
        PEAK_WIDTH,
        0);
  }

  /** k (k − 1) ∫ φ(z) φ(z + w) (Φ(z + w) − Φ(z))^(k−2) dz. */
  @Override
  public double logDensity(double w) {
    return LogIntegral.ofPeak(
        z ->
            Math.log(2 * count())
                + NORMAL.logDensity(z)
                + NORMAL.logDensity(z + w)
                + (k - 2) * NormalInterval.logMass(z, w),
        -w / 2,
        PEAK_WIDTH,
        0);
  }
}
