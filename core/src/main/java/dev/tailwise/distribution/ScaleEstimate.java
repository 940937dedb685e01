package dev.tailwise.distribution;

import dev.tailwise.special.ExpRemainder;
import dev.tailwise.special.LogGamma;
import dev.tailwise.special.LogIntegral;
import dev.tailwise.special.NearlyGaussian;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * S, an estimated standard deviation over the true one: df × S² is chi-square. A studentized
 * statistic is W / S, so its tails are means over S of those of W. With infinite df, S is 1.
 */
record ScaleEstimate(double df) {
  /** From about these degrees of freedom, log S is normal enough for the trapezoidal rule. */
  private static final double NEARLY_NORMAL = 3000;

  /** Checks the degrees of freedom, which may be infinite. */
  static ScaleEstimate of(double df) {
    if (!(df > 0)) {
      throw Arguments.refusal("the degrees of freedom", "positive", df);
    }
    return new ScaleEstimate(
        df == Double.POSITIVE_INFINITY ? df : Arguments.shape("the degrees of freedom", df));
  }

  boolean isExact() {
    return df == Double.POSITIVE_INFINITY;
  }

  double roughMedian() {
    return Math.exp(-1 / (3 * df));
  }

  /**
   * Returns the s at which s φ(ts − shift) times the density of log S peaks: the S most likely to
   * have brought a normal with mean {@code shift} to t.
   */
  double conditionalMode(double t, double shift) {
    if (isExact()) {
      return 1;
    }
    double norm = Math.hypot(Math.sqrt(df), t);
    double half = t / norm * shift / 2;
    double root = Math.hypot(half, Math.sqrt(df + 1));
    double s = (half > 0 ? root + half : (df + 1) / (root - half)) / norm;
    // With huge df, the rounding error of s is many standard deviations of S.
    return Math.abs(s - 1) < 1e-14 ? 1 : Math.max(s, Double.MIN_VALUE);
  }

  /**
   * Returns log E[g(S)], by an integral over v = log(S / centre).
   *
   * @param logG log g as a function of v
   * @param centre near the peak of the integrand, where v then resolves the finest detail
   * @param steepness roughly the reciprocal of the distance in v over which g changes
   */
  double logMean(DoubleUnaryOperator logG, double centre, double steepness) {
    if (isExact()) {
      return logG.applyAsDouble(0);
    }
    double shape = df / 2;
    double logCentre = Math.log(centre);
    double logConstant = Math.log(df * LogGamma.stirlingFactor(shape));
    DoubleUnaryOperator logIntegrand =
        v -> logConstant - shape * ExpRemainder.of(2 * (logCentre + v)) + logG.applyAsDouble(v);
    double width = 1 / Math.sqrt(2 * df + 1 + steepness * steepness);
    OptionalDouble quick =
        df > NEARLY_NORMAL
            ? NearlyGaussian.logIntegral(logIntegrand, width)
            : OptionalDouble.empty();
    return quick.orElseGet(() -> LogIntegral.ofPeak(logIntegrand, 0, width, 1 / df));
  }

  /** Returns the mean of W / S for an independent W, given df &gt; 1. */
  double meanOfRatio(double mean) {
    return mean * Math.exp(logMeanOfReciprocal());
  }

  /** Returns the variance of W / S for an independent W. */
  double varianceOfRatio(double mean, double variance) {
    if (df <= 2) {
      return df > 1 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    double excess = 2 / (df - 2);
    double spread = -Math.expm1(2 * logMeanOfReciprocal() - Math.log1p(excess));
    return (1 + excess) * (variance + mean * mean * spread);
  }

  /** log E[1/S] = log(√a Γ(a − 1/2) / Γ(a)) with a = df/2, with its relative accuracy near 0. */
  private double logMeanOfReciprocal() {
    if (isExact()) {
      return 0;
    }
    double sum = 0;
    double n = df;
    for (; n < 200; n += 2) {
      sum += Math.log1p(1 / (n - 1)) - Math.log1p(2 / n) / 2;
    }
    // Stirling's series for the ratio, in m = n − 1.
    double r = 1 / (n - 1);
    double square = r * r;
    double series = 1.0 / 4 - square * (1.0 / 24 - square * (1.0 / 20 - square * 17 / 112));
    return sum + Math.log1p(r) / 2 + r * series;
  }
}
