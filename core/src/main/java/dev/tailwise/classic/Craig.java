package dev.tailwise.classic;

import java.util.stream.IntStream;

/** Craig's normal family (1984): Strecok's normal, Hill and Pike's chi-square, Dorrer's F. */
final class Craig {
  /** The weights exp(−(n/5)²) / n of Strecok's 37 sines. */
  private static final double[] STRECOK_WEIGHTS =
      IntStream.rangeClosed(1, 37).mapToDouble(n -> Math.exp(-n * n / 25.0) / n).toArray();

  /** Strecok's sum is periodic; beyond this point Craig sets the tail to 0. */
  private static final double LAST_NORMAL = 8.3;

  /** Beyond this e^(−x/2) underflowed on Craig's machine. */
  private static final double LARGE_CHI_SQUARED = 174.99646;

  private Craig() {}

  static Tails normal(double z) {
    double size = Math.abs(z);
    return Tails.ofLower(size > LAST_NORMAL ? 1 : erf(size / Math.sqrt(2))).unfolded(z);
  }

  static Tails chiSquared(int df, double x) {
    double oddPart = df % 2 == 0 ? 0 : 2 * normal(Math.sqrt(x)).upper();
    double series =
        x > LARGE_CHI_SQUARED ? Elderton.seriesByLogarithms(df, x) : Elderton.series(df, x);
    return Tails.ofUpper(oddPart + series);
  }

  static Tails fisherF(int m, int n, double f) {
    return Tails.ofLower(Dorrer.cdf(m, n, BetaPoint.ofF(m, n, f)));
  }

  static Tails studentT(int df, double t) {
    return fisherF(1, df, t * t).unfolded(t);
  }

  /** Strecok (1968): erf y ≈ (2/π) [y/5 + Σ exp(−(n/5)²) sin(2ny/5) / n] for |y| ≤ 5π/2. */
  private static double erf(double y) {
    double sum = 0;
    for (int n = STRECOK_WEIGHTS.length; n >= 1; n--) {
      sum += STRECOK_WEIGHTS[n - 1] * Math.sin(2 * n * y / 5);
    }
    return 2 * (y / 5 + sum) / Math.PI;
  }
}
